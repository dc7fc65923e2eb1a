import type { Aim } from '../model/aim.ts';
import type { Lots } from '../model/lots.ts';

/**
 * The constraint violation of a placement and its cash: the sum of all gaps beyond their limits, and of all
 * lots' shortfalls from their floors. A change to two lots is measured in time linear in the parties.
 */
export class Violation {
  /** The gap that each pair may keep, at `party * parties + other`. */
  readonly pairLimits: Float64Array;
  /** By party: the least that their lot should be worth, net of capital. */
  readonly floors: Float64Array;
  /** By party: cash less capital. */
  readonly netCash: Float64Array;
  /** By party: the violation that their lot has a part in. */
  readonly byParty: Float64Array;
  total = 0;
  /**
   * Whether a gap must also be one that a single removal ends. `afterChange` then needs the items already
   * moved.
   */
  checksRemovals = false;
  private readonly lots: Lots;
  private readonly envy: boolean;
  private readonly parties: number;
  /** Symmetric, both directions of a pair together. The diagonal holds the shortfalls from the floors. */
  private readonly excess: Float64Array;
  /** Two rows of `excess`, as the change last measured would make them. */
  private readonly pending: Float64Array;
  /** By pair: the item whose removal ended its gap last time, as it probably still does. */
  private readonly witnesses: Int32Array;
  /** The pair that was last found over the margin. It probably still is, so it is checked first. */
  private lastViolated = 0;

  constructor(lots: Lots, aim: Aim) {
    const { parties } = lots.flat;
    this.lots = lots;
    this.envy = aim.envy;
    this.parties = parties;
    this.pairLimits = new Float64Array(parties * parties);
    this.floors = new Float64Array(parties);
    this.netCash = new Float64Array(parties);
    this.byParty = new Float64Array(parties + 1);
    this.excess = new Float64Array(parties * parties);
    this.pending = new Float64Array(2 * parties);
    this.witnesses = new Int32Array(parties * parties);
  }

  /** Recomputes everything, after a change of limits or cash. */
  refresh(): void {
    const { parties, items } = this.lots.flat;
    this.excess.fill(0);
    this.byParty.fill(0);
    this.total = 0;
    for (let party = 0; party < parties; party++) {
      // A change of nothing: `parties` stands for no other lot, and `items` for no item.
      this.measureLot(party, parties, items, items, Infinity, 0);
      this.commitLot(party, -1, 0);
    }
  }

  /** The violation that lots a and b have a part in. `b` may be the holder that stands for a sale. */
  involving(a: number, b: number): number {
    if (b === this.parties) return this.byParty[a];
    // The pair of the two is in both of their sums.
    return this.byParty[a] + (this.byParty[b] - this.excess[a * this.parties + b]);
  }

  /**
   * What `involving` would be if `given` went from a to b and `taken` from b to a, with the cash as it is
   * now. It stops counting once past `limit`.
   */
  afterChange(a: number, b: number, given: number, taken: number, limit: number): number {
    const first = this.measureLot(a, b, given, taken, limit, 0);
    if (first > limit || b === this.parties) return first;
    return first + this.measureLot(b, a, taken, given, limit - first, this.parties);
  }

  /** Adopts the change last measured. */
  commit(a: number, b: number): void {
    this.commitLot(a, -1, 0);
    if (b < this.parties) this.commitLot(b, a, this.parties);
  }

  isWithin(margin: number): boolean {
    const { excess } = this;
    if (excess[this.lastViolated] > margin) return false;
    for (let pair = 0; pair < excess.length; pair++) {
      if (excess[pair] <= margin) continue;
      this.lastViolated = pair;
      return false;
    }
    return true;
  }

  /** The second lot of a change (`offset` above zero) leaves the pair of the two to the first. */
  private measureLot(
    lot: number,
    counterpart: number,
    given: number,
    taken: number,
    limit: number,
    offset: number,
  ): number {
    const { parties, envy, netCash, pairLimits, pending } = this;
    const { worths, flat } = this.lots;
    const { net, weight } = flat;
    const [lost, gained] = [given * parties, taken * parties];
    const ownChange = net[gained + lot] - net[lost + lot];
    const own = worths[lot * parties + lot] + ownChange + netCash[lot];
    let total = Math.max(0, this.floors[lot] - own);
    pending[offset + lot] = total;
    for (let other = 0; other < parties && total <= limit; other++) {
      if (other === lot || (other === counterpart && offset > 0)) continue;
      const change = net[gained + other] - net[lost + other];
      const isCounterpart = other === counterpart;
      const theirs = worths[other * parties + other] + netCash[other] - (isCounterpart ? change : 0);
      const theirLossToMe = isCounterpart ? ownChange : 0;
      const theirsToMe = envy ? worths[other * parties + lot] + netCash[other] - theirLossToMe : theirs;
      const mineToThem = envy ? worths[lot * parties + other] + change + netCash[lot] : own;
      const forth = lot * parties + other;
      const back = other * parties + lot;
      const myGap = weight[forth] * theirsToMe - weight[back] * own;
      const theirGap = weight[back] * mineToThem - weight[forth] * theirs;
      let excess = 0;
      if (myGap > 0) excess += this.excessOf(myGap, pairLimits[forth], lot, other);
      if (theirGap > 0) excess += this.excessOf(theirGap, pairLimits[back], other, lot);
      pending[offset + other] = excess;
      total += excess;
    }
    return total;
  }

  private excessOf(gap: number, limit: number, party: number, other: number): number {
    const allowed = this.checksRemovals ? Math.min(limit, this.removalAllowance(party, other, gap)) : limit;
    return gap > allowed ? gap - allowed : 0;
  }

  /** Groups are left out of this estimate; the evaluator takes them in. */
  private removalAllowance(party: number, other: number, enough: number): number {
    const { parties, witnesses } = this;
    const { holders, bundles, counts, flat } = this.lots;
    const pair = party * parties + other;
    const witness = witnesses[pair];
    let best = 0;
    // A good may be removed from the other's lot, or a burden from the party's own.
    for (let side = 0; side < 2; side++) {
      const holder = side === 0 ? other : party;
      const factor = side === 0 ? flat.weight[pair] : -flat.weight[other * parties + party];
      if (holders[witness] === holder && factor * flat.net[witness * parties + party] >= enough)
        return enough;
      const bundle = bundles[holder];
      for (let at = 0; at < counts[holder] && best < enough; at++) {
        const closed = factor * flat.net[bundle[at] * parties + party];
        if (closed <= best) continue;
        best = closed;
        witnesses[pair] = bundle[at];
      }
    }
    return best;
  }

  private commitLot(lot: number, skipped: number, offset: number): void {
    const { parties, excess, byParty, pending } = this;
    for (let other = 0; other < parties; other++) {
      const change = pending[offset + other] - excess[lot * parties + other];
      if (other === skipped || change === 0) continue;
      excess[lot * parties + other] = excess[other * parties + lot] = pending[offset + other];
      byParty[lot] += change;
      if (other !== lot) byParty[other] += change;
      this.total += change;
    }
  }
}
