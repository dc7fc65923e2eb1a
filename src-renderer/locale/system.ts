/** What the main process says at launch, before anything is drawn. */
export const system: { locale: string | undefined; version: string } = { locale: undefined, version: '' };
