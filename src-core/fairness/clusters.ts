import type { Group, Valuation } from '../case/model.ts';
import { range } from '../numbers.ts';

/** A valuation's items, split so that no group spans two clusters: edits in different clusters add up. */
export interface Clusters {
  /** The items in no group. */
  readonly plain: readonly number[];
  readonly members: readonly (readonly number[])[];
  readonly groupsByItem: readonly (readonly Group[])[];
}

const known = new WeakMap<Valuation, Clusters>();

function findClusters({ rewards, groups }: Valuation): Clusters {
  const groupsByItem = Array<readonly Group[]>(rewards.length).fill([]);
  for (const group of groups)
    for (const item of group.items) groupsByItem[item] = [...groupsByItem[item], group];

  const members: number[][] = [];
  const placed = new Set<number>();
  const followed = new Set<Group>();
  for (let first = 0; first < rewards.length; first++) {
    if (placed.has(first) || groupsByItem[first].length === 0) continue;
    // A Set's iterator also visits what is added on the way.
    const cluster = new Set([first]);
    for (const item of cluster) {
      placed.add(item);
      for (const group of groupsByItem[item]) {
        if (!followed.has(group)) group.items.forEach((member) => cluster.add(member));
        followed.add(group);
      }
    }
    members.push([...cluster]);
  }
  const plain = range(rewards.length).filter((item) => !placed.has(item));
  return { plain, members, groupsByItem };
}

export function clustersOf(valuation: Valuation): Clusters {
  const clusters = known.get(valuation) ?? findClusters(valuation);
  known.set(valuation, clusters);
  return clusters;
}
