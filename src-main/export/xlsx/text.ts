// What the format allows in each place where a user's text can stand.

export const LONGEST_CELL = 32_767;
const LONGEST_SHEET_NAME = 31;
/** Excel allows 255 characters in a header or footer, its codes included. */
const LONGEST_MARGIN_TEXT = 200;

const LONE_SURROGATE = /\p{Surrogate}/gu;
const UNPRINTABLE = /[\p{Control}\p{Surrogate}\uFFFE\uFFFF]/gu;
// A reader takes `_x000D_` for a character's code. The closing `_` may also be the start of the next character's code.
const NEEDS_A_CODE = /_(?=x[\da-f]{1,4}[_\p{Control}\uFFFE\uFFFF])|[\uFFFE\uFFFF]/giu;

/** At most `length` UTF-16 units, with no character cut in half. */
function shortened(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/\p{Surrogate}$/u, '')}…`;
}

const oneLine = (text: string): string => text.replace(UNPRINTABLE, ' ');
const codeOf = (character: string): string =>
  `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;

/** The writer gives codes to control characters, but not to these. */
const withCodes = (text: string): string => text.replace(NEEDS_A_CODE, codeOf);

export function cellText(text: string): string {
  return withCodes(shortened(text.replace(LONE_SURROGATE, '\uFFFD'), LONGEST_CELL));
}

export const propertyText = (text: string): string => shortened(oneLine(text), LONGEST_MARGIN_TEXT);

/** For a printed page's header or footer, in which `&` starts a code. */
export function marginText(text: string): string {
  const doubled = withCodes(oneLine(text)).replaceAll('&', '&&');
  // The cut may have left half of a pair.
  return shortened(doubled, LONGEST_MARGIN_TEXT).replace(/(?<!&)((?:&&)*)&…$/, '$1…');
}

/** Names that Excel accepts, and that differ in more than case. */
export function sheetNames(wanted: readonly string[]): string[] {
  // Excel keeps this name for itself.
  const taken = new Set(['history']);
  return wanted.map((name) => {
    const allowed = oneLine(name).replace(/[[\]:*?/\\]|_(?=x[\da-f]{1,4}_)/gi, ' ');
    const stem = allowed.replace(/^[\s']+|[\s']+$/g, '') || 'Sheet';
    for (let copy = 1; ; copy++) {
      const suffix = copy === 1 ? '' : ` (${copy})`;
      const candidate = shortened(stem, LONGEST_SHEET_NAME - suffix.length) + suffix;
      if (taken.has(candidate.toLowerCase())) continue;
      taken.add(candidate.toLowerCase());
      return candidate;
    }
  });
}
