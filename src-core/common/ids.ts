/** Random, so that an old scenario never takes a new entry for one that was removed. */
export function newId(prefix: string): string {
  return `${prefix}-${crypto.randomUUID().replaceAll('-', '').slice(0, 12)}`;
}

/** The two nameless parties that a new case starts with. */
export function blankParties(): { id: string; name: string }[] {
  return [newId('party'), newId('party')].map((id) => ({ id, name: '' }));
}
