import type { Amount } from '../../money/amount.ts';
import type { Group, Valuation } from '../case/model.ts';
import type { Bundle } from '../case/worth.ts';
import type { Clusters } from './clusters.ts';

/** A bundle under trial edits. It keeps a tally for each group, so that an edit need not walk the group's items. */
export class EditedBundle {
  readonly items: Set<number>;
  private readonly valuation: Valuation;
  private readonly groupsByItem: Clusters['groupsByItem'];
  /** By group: how many of its items the bundle holds, and the sum of their rewards. */
  private readonly counts: Int32Array;
  private readonly sums: Float64Array;
  /** By group, under `best` only: the rewards held, from the highest down. */
  private readonly ranked: number[][];

  constructor(valuation: Valuation, { groupsByItem }: Clusters, bundle: Bundle) {
    this.items = new Set();
    this.valuation = valuation;
    this.groupsByItem = groupsByItem;
    this.counts = new Int32Array(valuation.groups.length);
    this.sums = new Float64Array(valuation.groups.length);
    this.ranked = valuation.groups.map(() => []);
    for (const item of bundle) this.toggle(item);
  }

  /** Adds the item, or removes it if the bundle holds it. */
  toggle(item: number): void {
    const reward = this.valuation.rewards[item];
    const step = this.items.has(item) ? -1 : 1;
    if (step > 0) this.items.add(item);
    else this.items.delete(item);
    for (const group of this.groupsByItem[item]) {
      this.counts[group] += step;
      this.sums[group] += step * reward;
      if (this.valuation.groups[group].rule === 'best') rerank(this.ranked[group], reward, step);
    }
  }

  /** What toggling the item would do to the bundle's worth. */
  changeFrom(item: number): Amount {
    const { rewards, costs } = this.valuation;
    const step = this.items.has(item) ? -1 : 1;
    let change = step * (rewards[item] - costs[item]);
    for (const group of this.groupsByItem[item]) change += this.changeIn(group, item, step);
    return change;
  }

  /**
   * At least how far toggling the item moves the worth in `direction`, as one of `edits` edits at most,
   * whatever the others are.
   */
  ceilingOf(item: number, direction: 1 | -1, edits: number): Amount {
    const { rewards, costs, groups } = this.valuation;
    const isHeld = this.items.has(item);
    const sign = isHeld ? -direction : direction;
    let ceiling = sign * (rewards[item] - costs[item]);
    for (const index of this.groupsByItem[item]) {
      const group = groups[index];
      if (group.rule === 'cap' || group.rule === 'best') ceiling += Math.max(0, -sign * rewards[item]);
      else if (editsBeforeTipping(group, this.counts[index], isHeld) < edits) {
        ceiling += Math.max(0, sign * (group.rule === 'together' ? group.amount : -group.amount));
      }
    }
    return ceiling;
  }

  private changeIn(index: number, item: number, step: 1 | -1): Amount {
    const { rewards, groups } = this.valuation;
    const group = groups[index];
    if (group.rule === 'best') {
      // Where more are held than count, the lesser of this item and the one at the boundary is left uncounted.
      const boundary = this.ranked[index].at(step > 0 ? group.count - 1 : group.count) ?? 0;
      return -step * Math.min(rewards[item], boundary);
    }
    if (group.rule === 'cap') {
      const sum = this.sums[index];
      return Math.min(0, group.amount - sum - step * rewards[item]) - Math.min(0, group.amount - sum);
    }
    if (editsBeforeTipping(group, this.counts[index], step < 0) > 0) return 0;
    return step * (group.rule === 'together' ? group.amount : -group.amount);
  }
}

function rerank(ranked: number[], reward: Amount, step: 1 | -1): void {
  const place = ranked.findIndex((other) => other <= reward);
  if (step < 0) ranked.splice(place, 1);
  else ranked.splice(place < 0 ? ranked.length : place, 0, reward);
}

/**
 * One item tips a `together` rule when the bundle holds all the group's others, and an `overhead` when it holds
 * none of them. This is how many other edits that takes.
 */
function editsBeforeTipping({ rule, items }: Group, held: number, holdsItem: boolean): number {
  const othersHeld = holdsItem ? held - 1 : held;
  return rule === 'together' ? items.length - 1 - othersHeld : othersHeld;
}
