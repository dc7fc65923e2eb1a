import { sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import type { Group, Valuation } from './model.ts';

/** Indices into a case's items. */
export type Bundle = ReadonlySet<number>;

/** What a group's rule adds to the plain sum of a bundle's items; negative when it takes away. */
export function groupEffect(group: Group, rewards: Float64Array, bundle: Bundle): Amount {
  const held = group.items.filter((item) => bundle.has(item)).map((item) => rewards[item]);
  switch (group.rule) {
    case 'cap':
      return Math.min(0, group.amount - sum(held));
    case 'best':
      return 0 - sum(held.sort((a, b) => b - a).slice(group.count));
    case 'together':
      return held.length === group.items.length ? group.amount : 0;
    case 'overhead':
      return held.length > 0 ? 0 - group.amount : 0;
  }
}

/** Rewards less costs, with the effect of each group. */
export function worthOf({ rewards, costs, groups }: Valuation, bundle: Bundle): Amount {
  let worth = 0;
  for (const item of bundle) worth += rewards[item] - costs[item];
  for (const group of groups) worth += groupEffect(group, rewards, bundle);
  return worth;
}
