import { SHARE_DIGITS } from '../../src-core/case/model.ts';
import type { PartyEntry } from '../../src-core/case/schema.ts';
import { parseDecimal } from '../../src-core/money/amount.ts';
import { decimalMarkOf } from '../../src-core/money/typed.ts';
import { sum } from '../../src-core/numbers.ts';
import { asPercent } from '../../src-core/text/number-format.ts';
import { keptAsTyped } from '../amounts.ts';

/** Takes "33,5" and "60%" too. "1,250" is kept as typed where its mark could be grouping thousands. */
export function storedShare(text: string, locale: string | undefined): string | undefined {
  const typed = text.replace(/%\s*$/, '').trim();
  if (typed === '') return undefined;
  const match = /^(\d*)(?:([.,])(\d+))?$/.exec(typed);
  if (!match) return keptAsTyped(text);
  const [, whole, mark = '', fraction = ''] = match;
  if (mark !== decimalMarkOf(locale) && fraction.length === 3 && Number(whole) > 0) return keptAsTyped(text);
  return (whole || '0') + (mark && `.${fraction}`);
}

export function editableShare(stored: string | undefined, locale: string | undefined): string {
  return /^\d+\.\d+$/.test(stored ?? '')
    ? (stored ?? '').replace('.', decimalMarkOf(locale))
    : (stored?.trim() ?? '');
}

/** Undefined while some share cannot be read. */
export function percentages(
  parties: readonly PartyEntry[],
  locale: string | undefined,
): string[] | undefined {
  const shares = parties.map(({ share = '1' }) => {
    const parsed = parseDecimal(share, SHARE_DIGITS);
    return 'amount' in parsed ? parsed.amount : 0;
  });
  if (shares.some((share) => share <= 0)) return undefined;
  return shares.map((share) => asPercent(share / sum(shares), locale));
}
