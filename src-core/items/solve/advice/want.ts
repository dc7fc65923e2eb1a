import { range, sum } from '../../../basics/numbers.ts';
import type { Amount } from '../../../money/amount.ts';
import { shortfallOf } from '../../accounts/dues.ts';
import { mayHold, SOLD } from '../../case/division.ts';
import type { Firm } from '../../case/model.ts';
import type { Certificate } from '../../fairness/certificate.ts';

/** The harm that a lack of cash can do to a division. */
export interface Want {
  /** What the parties lack of their dues, in all. */
  readonly short: Amount;
  /** The items sold below their agreed value although a party who may take them would give the price. */
  readonly forcedSales: readonly number[];
  /** The shortfall, and the loss on those sales. */
  readonly total: Amount;
}

export function wantOf({ items, parties, agreed }: Firm, { accounts, division }: Certificate): Want {
  if (!accounts || !agreed) return { short: 0, forcedSales: [], total: 0 };
  const proceedsOf = (item: number): Amount => items[item].proceeds ?? 0;
  const lossOn = (item: number): Amount => agreed.rewards[item] - agreed.costs[item] - proceedsOf(item);
  const isWanted = (item: number): boolean =>
    parties.some(
      ({ rewards, costs }, party) =>
        mayHold(items[item], party) && rewards[item] - costs[item] >= proceedsOf(item),
    );
  const forcedSales = range(items.length).filter(
    (item) => division.holders[item] === SOLD && lossOn(item) > 0 && isWanted(item),
  );
  const short = shortfallOf(accounts);
  return { short, forcedSales, total: short + sum(forcedSales.map(lossOn)) };
}
