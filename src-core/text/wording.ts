/** `Ana`, `Ana and Ben`, `Ana, Ben and Cy`. */
export function listOf(phrases: readonly string[]): string {
  return phrases.length < 2
    ? phrases.join('')
    : `${phrases.slice(0, -1).join(', ')} and ${phrases.at(-1) ?? ''}`;
}

export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

export const possessive = (name: string): string => `${name}’s`;

export const quoted = (name: string): string => `“${name}”`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
