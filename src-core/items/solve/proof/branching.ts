import type { Domain } from './domain.ts';
import type { Relaxation } from './relaxation.ts';
import type { RowLimits } from './row-limits.ts';
import type { Simplex } from './simplex.ts';

/** The integrality tolerance: a part this large counts as the whole item. */
const WHOLE = 1 - 1e-6;

/** So small that a whole item is branched on only when no split one is left, and then still the largest. */
const WHOLE_ITEM_WEIGHT = 1e-30;

/** Reads the relaxation's solution, and picks the item and holder to branch on. */
export class Branching {
  /** The solution, rounded: by item, the holder with the largest part of it. */
  readonly holders: Int32Array;
  /** By item: the size of that part. */
  readonly parts: Float64Array;
  /** Whether the solution splits no item. */
  isWhole = false;
  private readonly relaxation: Relaxation;
  private readonly simplex: Simplex;
  private readonly domain: Domain;
  private readonly limits: RowLimits;
  private readonly amounts: Float64Array;
  private readonly largeGroupItems: readonly number[];

  constructor(relaxation: Relaxation, simplex: Simplex, domain: Domain, limits: RowLimits) {
    const { items, parties } = relaxation.flat;
    this.relaxation = relaxation;
    this.simplex = simplex;
    this.domain = domain;
    this.limits = limits;
    this.holders = new Int32Array(items);
    this.parts = new Float64Array(items);
    this.amounts = new Float64Array(items * (parties + 1));
    this.largeGroupItems = [...new Set(relaxation.largeGroups.flatMap((group) => [...group.items]))];
  }

  readSolution(): void {
    const { basis } = this.simplex;
    const { items, bidders } = this.relaxation.flat;
    this.amounts.fill(0);
    this.parts.fill(0);
    basis.updateKeyAmounts();
    for (let choice = 0; choice < basis.keys.length; choice++)
      this.take(basis.keys[choice], basis.keyAmounts[choice]);
    for (let at = 0; at < basis.basics.length; at++) this.take(basis.basics[at], basis.amounts[at]);
    this.isWhole = true;
    for (let item = 0; item < items; item++) {
      if (this.parts[item] < WHOLE && this.domain.options[item] > 1) this.isWhole = false;
      if (this.parts[item] > 0) continue;
      this.holders[item] =
        bidders[item].find((holder) => this.domain.mayHold(item, holder)) ?? bidders[item][0];
    }
  }

  /** A place, `item * (parties + 1) + holder`, or −1 when every item is decided. */
  choose(): number {
    const { items, parties, size } = this.relaxation.flat;
    const { options } = this.domain;
    let place = -1;
    let bestScore = -1;
    for (let item = 0; item < items; item++) {
      if (options[item] === 1) continue;
      const score = size[item] * (this.parts[item] < WHOLE ? 1 : WHOLE_ITEM_WEIGHT);
      if (score <= bestScore) continue;
      bestScore = score;
      place = item * (parties + 1) + this.holders[item];
    }
    // A large group's limits only tighten as its items are placed, so those count even when whole.
    for (const item of this.largeGroupItems) {
      if (options[item] === 1 || size[item] <= bestScore) continue;
      bestScore = size[item];
      place = item * (parties + 1) + this.holders[item];
    }
    // So does an item whose removal a row counts on, as far as the solution has it elsewhere.
    const { witnesses } = this.limits;
    const { prices } = this.simplex.basis;
    for (let row = 0; row < witnesses.length; row++) {
      if (witnesses[row] < 0 || (prices[row] <= 0 && !this.isWhole)) continue;
      const item = Math.floor(witnesses[row] / (parties + 1));
      const score = size[item] * (1 - this.amounts[witnesses[row]]);
      if (options[item] === 1 || score <= bestScore) continue;
      bestScore = score;
      place = item * (parties + 1) + this.holders[item];
    }
    return place;
  }

  private take(column: number, amount: number): void {
    const { configurations, flat } = this.relaxation;
    if (column >= configurations.length || this.simplex.banned[column]) return;
    const { holder, items } = configurations[column];
    for (const item of items) {
      const place = item * (flat.parties + 1) + holder;
      this.amounts[place] += amount;
      const part = this.amounts[place];
      if (part <= this.parts[item]) continue;
      this.parts[item] = part;
      this.holders[item] = holder;
    }
  }
}
