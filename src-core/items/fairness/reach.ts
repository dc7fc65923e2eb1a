import { range, sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import type { Valuation } from '../case/model.ts';
import type { Bundle } from '../case/worth.ts';
import { Candidates } from './candidates.ts';
import { clustersOf, type Clusters } from './clusters.ts';
import { EditedBundle } from './edited-bundle.ts';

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
  private readonly bundle: EditedBundle;
  private readonly direction: 1 | -1;
  private readonly clusters: Clusters;
  private readonly known = new Map<string, Shift[]>();

  constructor(valuation: Valuation, bundle: Bundle, direction: 1 | -1) {
    this.valuation = valuation;
    this.direction = direction;
    this.clusters = clustersOf(valuation);
    this.bundle = new EditedBundle(valuation, this.clusters, bundle);
  }

  holds(item: number): boolean {
    return this.bundle.items.has(item);
  }

  /** The gain from adding the item, or from removing it if the bundle holds it. */
  gainOf(item: number): Amount {
    return this.direction * this.bundle.changeFrom(item);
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

  /** +1 when editing the item gains its reward and loses its cost; −1 for the reverse. */
  private signOf(item: number): number {
    return this.holds(item) ? -this.direction : this.direction;
  }

  /** Outside groups, the best k edits are the k with the largest gains. */
  private plainShifts(limit: number, removalsOnly: boolean): Shift[] {
    let best: Shift[] = [];
    for (const item of removalsOnly ? this.bundle.items : this.clusters.plain) {
      if (this.clusters.groupsByItem[item].length > 0) continue;
      const gain = this.gainOf(item);
      const gainToBeat = best.length < limit ? 0 : best[limit - 1].gain;
      if (gain <= gainToBeat) continue;
      best = [...best, { gain, items: [item] }].sort((a, b) => b.gain - a.gain).slice(0, limit);
    }
    return range(limit + 1)
      .map((edits) => best.slice(0, edits))
      .map((shifts) => ({
        gain: sum(shifts.map((shift) => shift.gain)),
        items: shifts.flatMap((shift) => shift.items),
      }));
  }

  /** Branch and bound: tries every set of edits within a cluster, bar those that cannot beat the best so far. */
  private searchCluster(cluster: readonly number[], limit: number): Shift[] {
    const { bundle, direction } = this;
    const best = Array<Shift>(limit + 1).fill(NO_SHIFT);
    const couldImprove = ({ gain, items }: Shift, ceiling: Amount): boolean =>
      best.some(
        (shift, edits) => edits > items.length && gain + (edits - items.length) * ceiling > shift.gain,
      );

    const extend = (from: Shift, items: readonly number[]): void => {
      // Ceilings are worked out anew at each depth, where they are tighter.
      const editsLeft = limit - from.items.length;
      const untried = new Candidates(items, (item) => bundle.ceilingOf(item, direction, editsLeft));
      while (couldImprove(from, untried.highestCeiling)) {
        const item = untried.takeHighest();
        const next = { gain: from.gain + this.gainOf(item), items: [...from.items, item] };
        for (let edits = next.items.length; edits <= limit; edits++) {
          if (next.gain > best[edits].gain) best[edits] = next;
        }
        if (!couldImprove(next, untried.highestCeiling)) continue;
        bundle.toggle(item);
        extend(next, untried.items);
        bundle.toggle(item);
      }
    };
    extend(NO_SHIFT, this.undominated(cluster, limit));
    return best;
  }

  /**
   * Among items in the same groups and on the same side of the bundle, worth rises with reward and falls
   * with cost. So an item that `limit` others match on both counts is never needed.
   */
  private undominated(cluster: readonly number[], limit: number): readonly number[] {
    const { rewards, costs } = this.valuation;
    const { kinds, kindSizes } = this.clusters;
    const reward = (item: number): Amount => this.signOf(item) * rewards[item];
    const cost = (item: number): Amount => this.signOf(item) * costs[item];
    const hasRivals = (item: number): boolean => kindSizes[kinds[item]] > limit;
    const bestFirst = cluster.filter(hasRivals).sort((a, b) => reward(b) - reward(a) || cost(a) - cost(b));
    const keptByKind = new Map<number, number[]>();
    for (const item of bestFirst) {
      // Each kind has two keys: an odd one for the items held, and an even one for the rest.
      const kindAndSide = 2 * kinds[item] + (this.holds(item) ? 1 : 0);
      const kept = keptByKind.get(kindAndSide) ?? [];
      if (kept.filter((other) => cost(other) <= cost(item)).length < limit) kept.push(item);
      keptByKind.set(kindAndSide, kept);
    }
    return cluster.filter((item) => !hasRivals(item)).concat(...keptByKind.values());
  }
}
