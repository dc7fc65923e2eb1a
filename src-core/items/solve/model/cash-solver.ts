import { sum } from '../../../basics/numbers.ts';
import type { Aim } from './aim.ts';
import { decidesCash } from './criteria.ts';
import type { Lots } from './lots.ts';
import { EVALUATION_WORK } from './work.ts';

// An import is looked up at each use, while a local constant is compiled into the inner loops.
const WORK = EVALUATION_WORK;

/** More than a double has digits for. It ends a bisection whose `precision` is too fine to reach. */
const MAX_HALVINGS = 80;

/** Together these reach 2⁶⁴ times the start. */
const EXPANSION_FACTOR = 16;
const MAX_EXPANSIONS = 16;

/** The least value in [low, high] that `holds`, to within `precision`. It must hold at `high`. */
export function bisect(
  low: number,
  high: number,
  precision: number,
  holds: (value: number) => boolean,
): number {
  if (holds(low)) return low;
  for (let round = 0; round < MAX_HALVINGS && high - low > precision; round++) {
    const middle = (low + high) / 2;
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/**
 * Finds the best cash for one placement of the items, in real numbers.
 *
 * Write yᵢ, party i's potential, for their cash less capital, over their share. A limit on a gap reads
 * yᵢ ≥ yⱼ + constant, and a limit on a payment or a standing reads yᵢ ≥ constant. Such a system of difference
 * constraints has a least solution, found by longest paths (Bellman–Ford), and cash left over can be shared out
 * without changing any gap. So limits can be met exactly when the least solution fits the pool, and each
 * criterion is one bisection.
 */
export class CashSolver {
  /** The largest gap each pair may keep, at `party * parties + other`. */
  readonly pairLimits: Float64Array;
  /** By party: the least cash they may get. */
  readonly leastCash: Float64Array;
  work = 0;
  private readonly lots: Lots;
  private readonly aim: Aim;
  private readonly potentials: Float64Array;
  private readonly edges: Float64Array;
  /** What the shares, times the potentials, must add up to. */
  private readonly budget: number;

  constructor(lots: Lots, aim: Aim) {
    const { parties, capital, leastCash } = lots.flat;
    this.lots = lots;
    this.aim = aim;
    this.pairLimits = new Float64Array(parties * parties).fill(aim.gapLimit ?? Infinity);
    this.leastCash = leastCash.map((least, party) =>
      Math.max(least, (aim.floors?.[party] ?? -Infinity) - lots.own(party)),
    );
    this.potentials = new Float64Array(parties);
    this.edges = new Float64Array(parties * parties);
    this.budget = lots.pool - sum(capital);
  }

  /** Whether nobody can receive or pay anything. */
  get isCashless(): boolean {
    return this.lots.pool === 0 && this.lots.flat.leastCash.every((least) => least === 0);
  }

  /** How far the other's lot stands above the party's. */
  gap(party: number, other: number, cash: Float64Array): number {
    const { parties, weight, capital } = this.lots.flat;
    return (
      weight[party * parties + other] * (this.seen(party, other) + cash[other] - capital[other]) -
      weight[other * parties + party] * (this.lots.own(party) + cash[party] - capital[party])
    );
  }

  largestGap(cash: Float64Array): number {
    let largest = 0;
    for (let party = 0; party < cash.length; party++) {
      for (let other = 0; other < cash.length; other++)
        largest = Math.max(largest, this.gap(party, other, cash));
    }
    return largest;
  }

  /** Whether the limits can be met with no gap above `gapLimit` and no standing below `level`. */
  isFeasible(gapLimit = Infinity, level = -Infinity): boolean {
    this.setEdges(gapLimit);
    return this.fits(level);
  }

  /** The best cash by the aim's criteria, or null when the limits cannot be met. */
  solve(): Float64Array | null {
    const { parties, share, capital, noise, magnitude } = this.lots.flat;
    if (this.isCashless) return this.withoutCash();
    if (!this.isFeasible()) return null;

    // The gap has a say in the cash only when it comes before the worst-off standing.
    if (this.aim.criteria.find(decidesCash) === 'gap') {
      const feasibleLimit = expandUntil(magnitude, (limit) => this.isFeasible(limit));
      this.setEdges(bisect(0, feasibleLimit, noise, (limit) => this.isFeasible(limit)));
    }
    const mean = (this.lots.total - sum(capital)) / parties;
    const fitsBelowMean = (drop: number): boolean => this.fits(mean - drop);
    const leastDrop = bisect(0, expandUntil(magnitude, fitsBelowMean), noise, fitsBelowMean);
    // The bisection's last trial may have failed, so the potentials are set once more.
    this.fits(mean - leastDrop);

    const spare = (this.budget - this.spent()) / parties;
    return this.potentials.map((potential, party) => (potential + spare) * share[party] + capital[party]);
  }

  private withoutCash(): Float64Array | null {
    const { parties, noise } = this.lots.flat;
    const none = new Float64Array(parties);
    const within = (limit: number, pair: number): boolean =>
      limit === Infinity || this.gap(Math.floor(pair / parties), pair % parties, none) <= limit + noise;
    return this.leastCash.every((least) => least <= 0) && this.pairLimits.every(within) ? none : null;
  }

  private seen(party: number, other: number): number {
    return this.lots.worths[other * this.lots.flat.parties + (this.aim.envy ? party : other)];
  }

  private setEdges(gapLimit: number): void {
    const { parties, share, weight } = this.lots.flat;
    for (let party = 0; party < parties; party++) {
      const own = this.lots.own(party) / share[party];
      for (let other = 0; other < parties; other++) {
        const pair = party * parties + other;
        const limit = Math.min(gapLimit, this.pairLimits[pair]);
        this.edges[pair] = (this.seen(party, other) - limit / weight[pair]) / share[other] - own;
      }
    }
    this.work += WORK.perEdgeSet * parties * parties;
  }

  /**
   * Sets the potentials to the least solution with no standing below `level`, and says whether the pool
   * covers it.
   */
  private fits(level: number): boolean {
    const { parties, share, capital, noise } = this.lots.flat;
    const { potentials } = this;
    let anchored = false;
    for (let party = 0; party < parties; party++) {
      const least = Math.max(
        this.leastCash[party] - capital[party],
        level * share[party] - this.lots.own(party),
      );
      potentials[party] = least / share[party];
      anchored ||= least > -Infinity;
    }
    // With no lower limit anywhere, only a cycle of gaps can stand in the way.
    if (!anchored) potentials.fill(0);
    // A path has fewer edges than there are parties, so potentials that keep rising lie on a positive cycle.
    for (let pass = 0; pass <= parties; pass++) {
      const raised = this.relaxEdges();
      if (anchored && this.spent() > this.budget + parties * noise) return false;
      if (!raised) return true;
    }
    return false;
  }

  private relaxEdges(): boolean {
    const { parties, share, noise } = this.lots.flat;
    const { potentials, edges } = this;
    let raised = false;
    for (let party = 0; party < parties; party++) {
      for (let other = 0; other < parties; other++) {
        const needed = potentials[other] + edges[party * parties + other];
        // Negated, so that a NaN from opposite infinities is passed over too.
        if (!(needed > potentials[party])) continue;
        if ((needed - potentials[party]) * Math.min(share[party], share[other]) <= noise) continue;
        potentials[party] = needed;
        raised = true;
      }
    }
    this.work += WORK.perEdgeRelaxed * parties * parties;
    return raised;
  }

  private spent(): number {
    let spent = 0;
    for (let party = 0; party < this.potentials.length; party++)
      spent += this.potentials[party] * this.lots.flat.share[party];
    return spent;
  }
}

/** A value from `start` upwards that `holds`, given that a large enough one does. */
function expandUntil(start: number, holds: (value: number) => boolean): number {
  let value = start;
  for (let round = 0; round < MAX_EXPANSIONS && !holds(value); round++) value *= EXPANSION_FACTOR;
  return value;
}
