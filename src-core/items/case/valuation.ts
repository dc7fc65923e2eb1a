import { sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import type { Firm, Group, Party, Valuation } from './model.ts';
import { articlesOf, netOf, stakesIn } from './worth.ts';

/** The items by one party's figures, or by the agreed ones when `party` is undefined. */
export function valuationOf(
  { items, sharedItems }: Pick<Firm, 'items' | 'sharedItems'>,
  parties: readonly Pick<Party, 'share'>[],
  groups: readonly Group[],
  party?: number,
): Valuation {
  const rewards = new Float64Array(items.length);
  const costs = new Float64Array(items.length);
  items.forEach((item, index) => {
    rewards[index] = party === undefined ? (item.agreedReward ?? 0) : item.ownRewards[party];
    costs[index] = rewards[index] - netOf(item, party);
    for (const follower of item.followers) costs[index] -= netOf(follower, party);
  });
  const stakes = Array<Amount>(parties.length).fill(0);
  for (const item of sharedItems) {
    const net = sum(articlesOf(item).map((article) => netOf(article, party)));
    stakesIn(parties, item, net).forEach((stake, holder) => (stakes[holder] += stake));
  }
  return { rewards, costs, groups, stakes };
}
