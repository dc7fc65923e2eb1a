import type { Amount } from '../../money/amount.ts';
import { quoted } from '../../text/wording.ts';
import type { Comparison, Explanation, Lot, Move } from './explanation.ts';

type Placed = Pick<Explanation, 'lots' | 'sales'>;

/** By item id. The lot is null for an item that is sold. */
function placingsOf({ lots, sales }: Placed): Map<string, { name: string; lot: Lot | null }> {
  const placings = new Map<string, { name: string; lot: Lot | null }>();
  for (const lot of lots) for (const { id, name } of lot.items) placings.set(id, { name, lot });
  for (const { id, name } of sales) placings.set(id, { name, lot: null });
  return placings;
}

function moveOf(id: string, name: string, from: Lot | null, to: Lot | null): Move {
  const instead = from ? `going to ${from.name}` : 'being sold';
  const change =
    from && to
      ? `moves from ${from.name} to ${to.name}`
      : `${to ? `goes to ${to.name}` : 'is sold'} instead of ${instead}`;
  return {
    id,
    name,
    from: from?.party ?? null,
    to: to?.party ?? null,
    sentence: `${quoted(name)} ${change}.`,
  };
}

/**
 * What changes from one division to another, both explained to the same audience. It reads nothing but
 * the two explanations, so it tells that audience nothing more than they do. Items and parties that only
 * one of them has are passed over.
 */
export function compare(before: Placed, after: Placed): Comparison {
  const earlier = placingsOf(before);
  const moves = [...placingsOf(after)].flatMap(([id, { name, lot }]) => {
    const was = earlier.get(id);
    return was && was.lot?.party !== lot?.party ? moveOf(id, name, was.lot, lot) : [];
  });
  const change = (from: Amount | null, to: Amount | null): Amount | null =>
    from === null || to === null ? null : to - from;
  const parties = after.lots.flatMap(({ party, name, cash, total, ownTotal }) => {
    const was = before.lots.find((lot) => lot.party === party);
    if (!was) return [];
    return {
      party,
      name,
      cash: cash - was.cash,
      agreedGain: change(was.total, total),
      ownGain: change(was.ownTotal, ownTotal),
    };
  });
  return { moves, parties };
}
