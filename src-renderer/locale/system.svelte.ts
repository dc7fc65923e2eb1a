import type { Locales } from '../../src-main/contract/contract.ts';

/** What the main process says before anything is drawn, and again when the settings may have changed. */
export const system: Partial<Locales> & { version: string } = $state({ version: '' });
