import { eastAsianWidth } from 'get-east-asian-width';
import stringWidth from 'string-width';

/** Without the soft hyphen, which has no width. */
const LATIN = /^[ -~\u00a0-\u00ac\u00ae-\u02ff]*$/;
/** What joins a character or has no width: accents, controls, the parts of an emoji or of a Korean syllable. */
const JOINER = /[\p{M}\p{C}\p{DI}\p{RI}\p{Emoji_Modifier}\u1160-\u11ff]/u;
const CLUSTER = new RegExp(`\\p{RI}{2}|.(?:\\u200d.|(?!\\p{RI})${JOINER.source})*`, 'gsu');

const clusterWidths = new Map<string, number>();

function widthOfCluster(cluster: string): number {
  const width = clusterWidths.get(cluster) ?? stringWidth(cluster);
  clusterWidths.set(cluster, width);
  return width;
}

/**
 * How many columns of a terminal the text takes. string-width needs about 10 µs for each letter beyond ASCII,
 * so it is asked once about each cluster, and letters that stand alone are looked up in its table.
 */
export function columnsOf(text: string): number {
  if (LATIN.test(text)) return text.length;
  let columns = 0;
  if (JOINER.test(text)) for (const cluster of text.match(CLUSTER) ?? []) columns += widthOfCluster(cluster);
  else for (const letter of text) columns += eastAsianWidth(letter.codePointAt(0) ?? 0);
  return columns;
}
