/** Replaces what a terminal would obey instead of showing: control codes and direction overrides. */
export function harmless(text: string): string {
  return text.replace(/[\t\r]/g, ' ').replace(/[^\P{Cc}\n]|[\u202a-\u202e\u2066-\u2069]/gu, '\uFFFD');
}
