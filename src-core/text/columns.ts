import { eastAsianWidth } from 'get-east-asian-width';
import { sum } from '../basics/numbers.ts';

/** How many columns of a terminal a text takes. */
export type Measure = (text: string) => number;

/** Without the soft hyphen, which has no width. */
const LATIN = /^[ -~\u00a0-\u00ac\u00ae-\u02ff]*$/;
/** What joins a character or has no width: accents, controls, the parts of an emoji or of a Korean syllable. */
const JOINER = /[\p{M}\p{C}\p{DI}\p{RI}\p{Emoji_Modifier}\u1160-\u11ff]/u;
const CLUSTER = new RegExp(`\\p{RI}{2}|.(?:\\u200d.|(?!\\p{RI})${JOINER.source})*`, 'gsu');

/** For text in which each letter stands alone. This is the table that string-width itself uses. */
function columnsOfLetters(text: string): number {
  if (LATIN.test(text)) return text.length;
  let columns = 0;
  for (const letter of text) columns += eastAsianWidth(letter.codePointAt(0) ?? 0);
  return columns;
}

/**
 * A measure for any part of `whole`. string-width takes 20 ms to load and 10 µs for each letter beyond ASCII,
 * so it is loaded only where letters join, and asked once about each cluster.
 */
export async function measureFor(whole: string): Promise<Measure> {
  if (!JOINER.test(whole)) return columnsOfLetters;
  const { default: stringWidth } = await import('string-width');
  const widths = new Map<string, number>();
  const columnsOfCluster = (cluster: string): number => {
    const width = widths.get(cluster) ?? stringWidth(cluster);
    widths.set(cluster, width);
    return width;
  };
  return (text) =>
    JOINER.test(text) ? sum((text.match(CLUSTER) ?? []).map(columnsOfCluster)) : columnsOfLetters(text);
}
