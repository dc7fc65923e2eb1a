import { range } from '../../basics/numbers.ts';
import type { Valuation } from '../case/model.ts';

/** A valuation's items, split so that no group spans two clusters: edits in different clusters add up. */
export interface Clusters {
  /** The items in no group. */
  readonly plain: readonly number[];
  readonly members: readonly (readonly number[])[];
  /** By item: the positions of its groups among the valuation's. */
  readonly groupsByItem: readonly (readonly number[])[];
  /** By item: a number that it shares with the items in exactly the same groups. */
  readonly kinds: readonly number[];
  /** By kind: how many items are of it. */
  readonly kindSizes: Int32Array;
}

const known = new WeakMap<Valuation, Clusters>();

function kindsOf(groupsByItem: Clusters['groupsByItem']): number[] {
  const firstWith = new Map<string, number>();
  return groupsByItem.map((groups, item) => {
    const key = groups.join();
    const first = firstWith.get(key) ?? item;
    firstWith.set(key, first);
    return first;
  });
}

function findClusters({ rewards, groups }: Valuation): Clusters {
  const groupsByItem = Array<readonly number[]>(rewards.length).fill([]);
  groups.forEach(({ items }, group) => {
    for (const item of items) groupsByItem[item] = [...groupsByItem[item], group];
  });

  const members: number[][] = [];
  const placed = new Set<number>();
  const followed = new Set<number>();
  for (let first = 0; first < rewards.length; first++) {
    if (placed.has(first) || groupsByItem[first].length === 0) continue;
    // A Set's iterator also visits what is added on the way.
    const cluster = new Set([first]);
    for (const item of cluster) {
      placed.add(item);
      for (const group of groupsByItem[item]) {
        if (!followed.has(group)) groups[group].items.forEach((member) => cluster.add(member));
        followed.add(group);
      }
    }
    members.push([...cluster]);
  }
  const plain = range(rewards.length).filter((item) => !placed.has(item));
  const kinds = kindsOf(groupsByItem);
  const kindSizes = new Int32Array(kinds.length);
  for (const kind of kinds) kindSizes[kind]++;
  return { plain, members, groupsByItem, kinds, kindSizes };
}

export function clustersOf(valuation: Valuation): Clusters {
  const clusters = known.get(valuation) ?? findClusters(valuation);
  known.set(valuation, clusters);
  return clusters;
}
