import { limitsRewards } from '../case/compile-groups.ts';
import type { Group, Valuation } from '../case/model.ts';
import { groupEffect, type Bundle } from '../case/worth.ts';
import type { Amount } from '../money/amount.ts';
import { range, sum } from '../numbers.ts';
import { clustersOf, type Clusters } from './clusters.ts';

export const MAX_EDITS = 3;

/** Items to add to or remove from a bundle, and how far that moves its worth in the wanted direction. */
export interface Shift {
  readonly gain: Amount;
  readonly items: readonly number[];
}

const NO_SHIFT: Shift = { gain: 0, items: [] };

/** Entry k of each list is the best shift of at most k edits; the lists concern unrelated items. */
function combine(first: readonly Shift[], second: readonly Shift[]): Shift[] {
  return first.map((best, edits) => {
    for (let split = 0; split < edits; split++) {
      const [a, b] = [first[split], second[edits - split]];
      if (a.gain + b.gain > best.gain) best = { gain: a.gain + b.gain, items: [...a.items, ...b.items] };
    }
    return best;
  });
}

/** How far edits can raise (`direction` +1) or lower (−1) one bundle's worth in one party's eyes. */
export class Reach {
  private readonly valuation: Valuation;
  private readonly bundle: Set<number>;
  private readonly direction: 1 | -1;
  private readonly clusters: Clusters;
  private readonly known = new Map<string, Shift[]>();

  constructor(valuation: Valuation, bundle: Bundle, direction: 1 | -1) {
    this.valuation = valuation;
    this.bundle = new Set(bundle);
    this.direction = direction;
    this.clusters = clustersOf(valuation);
  }

  holds(item: number): boolean {
    return this.bundle.has(item);
  }

  /** The gain from adding the item, or from removing it if the bundle holds it. */
  gainOf(item: number): Amount {
    const { rewards, costs } = this.valuation;
    const plain = this.signOf(item) * (rewards[item] - costs[item]);
    const groups = this.clusters.groupsByItem[item];
    if (groups.length === 0) return plain;
    const effect = (): Amount => sum(groups.map((group) => groupEffect(group, rewards, this.bundle)));
    const before = effect();
    this.toggle(item);
    const after = effect();
    this.toggle(item);
    return plain + this.direction * (after - before);
  }

  /** Entry k is the furthest shift of at most k edits, for k up to `limit`. */
  furthest(limit: number, removalsOnly: boolean): Shift[] {
    const key = `${limit} ${removalsOnly}`;
    const shifts =
      this.known.get(key) ??
      this.clusters.members
        .map((cluster) => (removalsOnly ? cluster.filter((item) => this.holds(item)) : cluster))
        .filter((cluster) => cluster.length > 0)
        .map((cluster) => this.searchCluster(cluster, limit))
        .reduce(combine, this.plainShifts(limit, removalsOnly));
    this.known.set(key, shifts);
    return shifts;
  }

  private toggle(item: number): void {
    if (!this.bundle.delete(item)) this.bundle.add(item);
  }

  /** +1 when editing the item gains its reward and loses its cost; −1 for the reverse. */
  private signOf(item: number): number {
    return this.holds(item) ? -this.direction : this.direction;
  }

  /** Outside groups, the best k edits are the k with the largest gains. */
  private plainShifts(limit: number, removalsOnly: boolean): Shift[] {
    let best: Shift[] = [];
    for (const item of removalsOnly ? this.bundle : this.clusters.plain) {
      if (this.clusters.groupsByItem[item].length > 0) continue;
      const gain = this.gainOf(item);
      if (gain <= (best.length < limit ? 0 : best[limit - 1].gain)) continue;
      best = [...best, { gain, items: [item] }].sort((a, b) => b.gain - a.gain).slice(0, limit);
    }
    return range(limit + 1)
      .map((edits) => best.slice(0, edits))
      .map((shifts) => ({
        gain: sum(shifts.map((shift) => shift.gain)),
        items: shifts.flatMap((shift) => shift.items),
      }));
  }

  /** Tries every set of edits within a cluster, bar those whose ceilings cannot beat the best so far. */
  private searchCluster(cluster: readonly number[], limit: number): Shift[] {
    const candidates = this.undominated(cluster, limit)
      .map((item) => ({ item, ceiling: this.ceilingOf(item) }))
      .sort((a, b) => b.ceiling - a.ceiling);
    const best = Array<Shift>(limit + 1).fill(NO_SHIFT);
    const extend = (from: number, { gain, items }: Shift): void => {
      const used = items.length;
      for (let edits = used; edits <= limit; edits++)
        if (gain > best[edits].gain) best[edits] = { gain, items };
      for (let at = from; at < candidates.length; at++) {
        const { item, ceiling } = candidates[at];
        if (!best.some((shift, edits) => edits > used && gain + (edits - used) * ceiling > shift.gain))
          return;
        const next = { gain: gain + this.gainOf(item), items: [...items, item] };
        this.toggle(item);
        extend(at + 1, next);
        this.toggle(item);
      }
    };
    extend(0, NO_SHIFT);
    return best;
  }

  /** At least what editing the item gains, whatever else is edited. */
  private ceilingOf(item: number): Amount {
    const { rewards, costs } = this.valuation;
    const sign = this.signOf(item);
    const allowance = (group: Group): Amount => {
      if (limitsRewards(group)) return Math.max(0, -sign * rewards[item]);
      return Math.max(0, sign * (group.rule === 'together' ? group.amount : -group.amount));
    };
    return sign * (rewards[item] - costs[item]) + sum(this.clusters.groupsByItem[item].map(allowance));
  }

  /**
   * Among items in the same groups and on the same side of the bundle, worth rises with reward and falls
   * with cost. So an item that `limit` others match on both counts is never needed.
   */
  private undominated(cluster: readonly number[], limit: number): readonly number[] {
    if (cluster.length <= limit) return cluster;
    const { rewards, costs } = this.valuation;
    const reward = (item: number): Amount => this.signOf(item) * rewards[item];
    const cost = (item: number): Amount => this.signOf(item) * costs[item];
    const keptByKind = new Map<string, number[]>();
    for (const item of cluster.toSorted((a, b) => reward(b) - reward(a) || cost(a) - cost(b))) {
      const kind = JSON.stringify([
        this.holds(item),
        this.clusters.groupsByItem[item].map((group) => group.id),
      ]);
      const kept = keptByKind.get(kind) ?? [];
      if (kept.filter((other) => cost(other) <= cost(item)).length < limit) kept.push(item);
      keptByKind.set(kind, kept);
    }
    return [...keptByKind.values()].flat();
  }
}
