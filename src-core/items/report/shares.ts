import { parseDecimal } from '../../money/amount.ts';
import { SHARE_DIGITS } from '../case/model.ts';
import type { Lot } from '../explain/lot-types.ts';
import { shareText } from '../explain/lots.ts';

/** In millionths. */
export function shareOf({ share }: Lot): number {
  const parsed = parseDecimal(share, SHARE_DIGITS);
  if (!('amount' in parsed)) throw new RangeError(`Expected a share, not "${share}".`);
  return parsed.amount;
}

/** As a plain decimal. */
export function shareSum(lots: readonly Lot[]): string {
  return shareText(lots.reduce((total, lot) => total + BigInt(shareOf(lot)), 0n));
}
