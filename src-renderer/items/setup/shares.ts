import { sum } from '../../../src-core/basics/index.ts';
import { forgottenShares, readShares, type PartyEntry } from '../../../src-core/items/case/index.ts';
import { decimalMarkOf } from '../../../src-core/money/index.ts';
import { asPercent } from '../../../src-core/text/index.ts';
import { keptAsTyped } from '../../locale/amounts.ts';

/** As a file writes it: "33 1/3" for that, "33⅓" or "33-1/3". */
function fractionIn(typed: string): string | undefined {
  const spelledOut = typed.replace(/[¼-¾⅐-⅞]/u, (glyph) => ` ${glyph.normalize('NFKC')}`).trim();
  const match = /^(?:(\d+)[\s-]+)?(\d+)\s*[/⁄]\s*(\d+)$/.exec(spelledOut);
  return match ? `${match.at(1) ?? ''} ${match[2]}/${match[3]}`.trim() : undefined;
}

/** Takes fractions, "33,5" and "60%" too. "1,250" is kept as typed where its mark could be grouping thousands. */
export function storedShare(text: string, locale: string | undefined): string | undefined {
  const typed = text.replace(/%\s*$/, '').trim();
  if (typed === '') return undefined;
  const match = /^(\d*)(?:([.,])(\d+))?$/.exec(typed);
  if (!match) return fractionIn(typed) ?? keptAsTyped(text);
  const [, whole, mark = '', fraction = ''] = match;
  if (mark !== decimalMarkOf(locale) && fraction.length === 3 && Number(whole) > 0) return keptAsTyped(text);
  return (whole || '0') + (mark && `.${fraction}`);
}

export function editableShare(stored: string | undefined, locale: string | undefined): string {
  return /^\d+\.\d+$/.test(stored ?? '')
    ? (stored ?? '').replace('.', decimalMarkOf(locale))
    : (stored?.trim() ?? '');
}

/** Undefined while some share is missing or cannot be read. */
export function percentages(
  parties: readonly PartyEntry[],
  locale: string | undefined,
): string[] | undefined {
  const read = readShares(parties);
  if ('faults' in read || forgottenShares(parties).length > 0) return undefined;
  return read.shares.map((share) => asPercent(share / sum(read.shares), locale));
}
