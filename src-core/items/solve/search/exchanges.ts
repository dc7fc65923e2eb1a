import { range } from '../../../basics/numbers.ts';
import type { Random } from '../../../basics/random.ts';
import type { Lots } from '../model/lots.ts';

/** One draw in [0, 1) picks the kind of exchange. What these leave are single moves. */
export interface Mix {
  readonly evenSwapsBelow: number;
  readonly swapsBelow: number;
}

/**
 * Draws moves and swaps for annealing, without allocating. After a draw, `given` would go from the party `a` to the
 * holder `b`, and `taken` the other way. As an item, the number `items` stands for none.
 */
export class Exchanges {
  a = 0;
  b = 0;
  given = 0;
  taken = 0;
  /** The items that have a choice of holder, by worth, so that neighbours make even swaps. */
  readonly movable: Int32Array;
  private readonly lots: Lots;
  private readonly random: Random;
  private readonly mix: Mix;

  /** `worths` is by item. */
  constructor(lots: Lots, worths: readonly number[], random: Random, mix: Mix) {
    const { items, bidders } = lots.flat;
    this.lots = lots;
    this.random = random;
    this.mix = mix;
    this.movable = Int32Array.from(
      range(items)
        .filter((item) => bidders[item].length > 1)
        .sort((first, second) => worths[first] - worths[second]),
    );
  }

  /** For the item at `rank` in `movable`. False if what was drawn changes nothing, or is not allowed. */
  draw(kind: number, rank: number): boolean {
    const { random, movable, lots, mix } = this;
    const { parties, items, bidders } = lots.flat;
    const item = movable[rank];
    const from = lots.holders[item];
    if (kind < mix.evenSwapsBelow) {
      // One of the next few items by worth. With more parties it looks further, for a wider choice of holders.
      const neighbour = rank + 1 + random.below(parties + 2);
      if (neighbour >= movable.length) return false;
      return this.set(from, lots.holders[movable[neighbour]], item, movable[neighbour]);
    }
    // Squaring the draw favours the highest bidders. `| 0` rounds down.
    const draw = random.next();
    const to = bidders[item][(draw * draw * bidders[item].length) | 0];
    const swaps = kind < mix.swapsBelow && lots.counts[to] > 0;
    return this.set(from, to, item, swaps ? lots.bundles[to][random.below(lots.counts[to])] : items);
  }

  private set(a: number, b: number, given: number, taken: number): boolean {
    const { parties, items, allowed } = this.lots.flat;
    if (a === b) return false;
    if (a === parties) return this.set(b, a, taken, given);
    if (given < items && !allowed[given * (parties + 1) + b]) return false;
    if (taken < items && !allowed[taken * (parties + 1) + a]) return false;
    this.a = a;
    this.b = b;
    this.given = given;
    this.taken = taken;
    return true;
  }
}
