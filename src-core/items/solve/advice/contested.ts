// An agreed value is contested when the parties' own figures say that it is wrong: two bid more for the item, or all
// bid less. Between the two highest bids, the taker pays no more than the item is worth to them and no other party
// would have paid as much, so that item causes no envy.

import { toDecimal, type Amount } from '../../../money/amount.ts';
import { figureOf } from '../../case/compile-articles.ts';
import { mayHold, SOLD } from '../../case/division.ts';
import type { Article, Firm, Valuation } from '../../case/model.ts';
import type { Change } from '../../case/remedy-schema.ts';
import type { ItemEntry } from '../../case/schema.ts';
import { articlesOf } from '../../case/worth.ts';
import { roundFigureBetween } from './round-figure.ts';

interface Bid {
  /** A party, or `SOLD` for what a buyer would pay. */
  readonly bidder: number;
  /** How far it is above the agreed value, both net of costs, liens and followers. */
  readonly excess: Amount;
}

/** How far the agreed value could move, least and most. */
type Interval = readonly [Amount, Amount];

/** Highest first. */
function bidsFor({ items, parties }: Firm, agreed: Valuation, item: number): Bid[] {
  const netOf = ({ rewards, costs }: Valuation): Amount => rewards[item] - costs[item];
  const bids = parties.map((party, bidder) => ({ bidder, excess: netOf(party) - netOf(agreed) }));
  const { proceeds } = items[item];
  if (proceeds !== null && mayHold(items[item], SOLD)) {
    bids.push({ bidder: SOLD, excess: proceeds - netOf(agreed) });
  }
  return bids.sort((a, b) => b.excess - a.excess);
}

/**
 * Null unless the value is contested. A bid that is not `isFixed` rests on the agreed value and moves with it, so
 * no new value can pass it.
 */
function intervalFor(best: Bid, bids: readonly Bid[], isFixed: (bid: Bid) => boolean): Interval | null {
  const rivals = bids.filter((bid) => bid !== best && bid.excess <= best.excess);
  if (bids[0].excess < 0) {
    return rivals.length > 0 && isFixed(best) ? [rivals[0].excess, best.excess] : null;
  }
  const rival = rivals.find(isFixed);
  return rival && rival.excess > 0 ? [rival.excess, best.excess] : null;
}

/** As the file writes it, where a debt has no sign. Null if the item's range leaves no room to move. */
function newValueOf(firm: Firm, article: Article, interval: Interval): Amount | null {
  const sign = article.type === 'liability' ? -1 : 1;
  const reward = article.agreedReward ?? 0;
  const present = sign * reward;
  const range = firm.disputes.find(({ id }) => id === article.id) ?? { low: -Infinity, high: Infinity };
  const [low, high] = interval
    .map((shift) => Math.min(range.high, Math.max(range.low, sign * (reward + shift))))
    .sort((a, b) => a - b);
  const ownFigures = article.ownRewards.map((own) => sign * own);
  const value = roundFigureBetween(low, high, present, ownFigures) ?? (present <= low ? low : high);
  return value === present ? null : value;
}

/** New agreed values for all the contested items that the division leaves with a party. Null if there is none. */
export function revaluationOf(firm: Firm, holders: readonly number[]): Change | null {
  const { agreed, parties, digits } = firm;
  if (!agreed) return null;
  const entries = new Map<string, ItemEntry>(firm.file.items.map((entry) => [entry.id, entry]));

  const values = firm.items.flatMap((item, index) => {
    // What is sold fetches its price, whatever its agreed value.
    if (holders[index] === SOLD) return [];
    const bids = bidsFor(firm, agreed, index);
    const best = bids.find(({ bidder }) => mayHold(item, bidder));
    // The parties may differ over a follower, and then its value is the one to change.
    for (const article of articlesOf(item)) {
      const isFixed = ({ bidder }: Bid): boolean =>
        bidder === SOLD
          ? article.salePrice !== null
          : figureOf(entries.get(article.id)?.values, parties[bidder].id) !== undefined;
      const interval = best && intervalFor(best, bids, isFixed);
      const value = interval ? newValueOf(firm, article, interval) : null;
      if (value !== null) return { item: article.id, value: toDecimal(value, digits) };
    }
    return [];
  });
  return values.length > 0 ? { kind: 'revalue', values } : null;
}
