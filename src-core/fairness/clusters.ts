import type { Group, Valuation } from '../case/model.ts';

/** A valuation's items, split so that no group spans two clusters: edits in different clusters add up. */
export interface Clusters {
  readonly members: readonly (readonly number[])[];
  readonly groupsByItem: readonly (readonly Group[])[];
}

const known = new WeakMap<Valuation, Clusters>();

function findClusters({ rewards, groups }: Valuation): Clusters {
  const groupsByItem = Array.from(rewards, (): Group[] => []);
  for (const group of groups) for (const item of group.items) groupsByItem[item].push(group);

  const members: number[][] = [];
  const placed = new Set<number>();
  const followed = new Set<Group>();
  for (let first = 0; first < rewards.length; first++) {
    if (placed.has(first)) continue;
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
  return { members, groupsByItem };
}

export function clustersOf(valuation: Valuation): Clusters {
  const clusters = known.get(valuation) ?? findClusters(valuation);
  known.set(valuation, clusters);
  return clusters;
}
