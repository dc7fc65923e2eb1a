import { sum } from '../../basics/numbers.ts';
import type { Random } from '../../basics/random.ts';
import type { NetworkMeasure } from '../case/schema.ts';
import { leastSize } from '../fairness/certificate.ts';
import type { Level } from './coarsen.ts';

/** One in about this many clusters away from any border is offered a part drawn by lot. */
const LEAP_STRIDE = 25;

/** Fraying a part raises its cut and lowers its density. With tolls in these ranges, cutting an edge never pays. */
const RESTRAINED_TOLLS = { cut: [-0.3, Infinity], density: [-Infinity, 0.5] } as const;
const FREE_TOLLS = [-Infinity, Infinity] as const;

/** Noise of up to this part of the heat varies the choice among moves of nearly equal cost. */
const NOISE = 0.5;

/** A move that costs this many times the heat is made a few times in a million, so it is not worth a draw. */
const HOPELESS_COST = 12;

/** Work, in edges looked at: passing over a cluster, offering it a move, and pricing one part for it. */
const WORK = { perCluster: 0.25, perOffer: 8, perPart: 4 };

/**
 * Moves one level's clusters between parts to lower the edges cut plus a price on the spread of the parts'
 * values. A move changes the values of its two parts only, so it is judged from the cluster's own edges.
 */
export class Annealer {
  readonly partOf: Int32Array;
  /** Edges and vertices looked at. */
  work = 0;
  private readonly level: Level;
  private readonly random: Random;
  private readonly isCut: boolean;
  private readonly least: number;
  /** Densities are scaled by this, so that under both measures an edge changes a value by about 1. */
  private readonly averageSize: number;
  /** By part. */
  private readonly sizes: Int32Array;
  private readonly inner: Int32Array;
  private readonly leaving: Int32Array;
  private readonly values: Float64Array;
  private total: number;
  /** Lagrange multipliers: what raising a part's value by 1 costs, beside the price on the spread. */
  private readonly tolls: Float64Array;
  /** By cluster: its edges to other parts. */
  private readonly outside: Int32Array;
  /** By part: the edges to it from the cluster in hand. `linked` lists the parts where that is not zero. */
  private readonly links: Int32Array;
  private readonly linked: Int32Array;

  constructor(level: Level, partOf: Int32Array, partCount: number, measure: NetworkMeasure, random: Random) {
    const { starts, neighbours, weights } = level;
    const vertexCount = sum(level.sizes);
    this.level = level;
    this.partOf = partOf;
    this.random = random;
    this.isCut = measure === 'cut';
    this.least = leastSize(vertexCount, partCount);
    this.averageSize = vertexCount / partCount;
    this.sizes = new Int32Array(partCount);
    this.inner = new Int32Array(partCount);
    this.leaving = new Int32Array(partCount);
    this.tolls = new Float64Array(partCount);
    this.links = new Int32Array(partCount);
    this.linked = new Int32Array(partCount + 1);
    this.outside = new Int32Array(partOf.length);
    partOf.forEach((part, vertex) => {
      this.sizes[part] += level.sizes[vertex];
      this.inner[part] += level.inner[vertex];
      for (let at = starts[vertex]; at < starts[vertex + 1]; at++) {
        if (partOf[neighbours[at]] !== part) this.outside[vertex] += weights[at];
        else if (vertex < neighbours[at]) this.inner[part] += weights[at];
      }
      this.leaving[part] += this.outside[vertex];
    });
    this.values = Float64Array.from(this.sizes, (size, part) =>
      this.isCut ? this.leaving[part] : (this.averageSize * this.inner[part]) / size,
    );
    this.total = sum(this.values);
  }

  get edgesCut(): number {
    return sum(this.leaving) / 2;
  }

  get mean(): number {
    return sum(this.values) / this.values.length;
  }

  get gap(): number {
    return this.values.reduce((a, b) => Math.max(a, b)) - this.values.reduce((a, b) => Math.min(a, b));
  }

  /** Leans on the parts that stay above or below the mean. A price high enough to do that would freeze all moves. */
  adjustTolls(rate: number, isRestrained: boolean): void {
    const { mean, tolls } = this;
    const restrained = this.isCut ? RESTRAINED_TOLLS.cut : RESTRAINED_TOLLS.density;
    const [lowest, highest] = isRestrained ? restrained : FREE_TOLLS;
    this.values.forEach((value, part) => {
      const toll = tolls[part] + rate * (value - mean);
      tolls[part] = Math.min(highest, Math.max(lowest, toll));
    });
  }

  /** Offers each cluster on a border its best move, which is made unless it costs much more than `heat`. */
  sweep(heat: number, price: number): void {
    const { partOf, outside, sizes, random, least } = this;
    const clusterSizes = this.level.sizes;
    this.work += WORK.perCluster * partOf.length + sizes.length;
    let nextLeap = random.below(LEAP_STRIDE);
    for (let vertex = 0; vertex < partOf.length; vertex++) {
      const leaps = vertex === nextLeap;
      if (leaps) nextLeap += 1 + random.below(2 * LEAP_STRIDE);
      if (!leaps && outside[vertex] === 0 && this.level.degrees[vertex] > 0) continue;
      if (sizes[partOf[vertex]] - clusterSizes[vertex] >= least) this.offer(vertex, heat, price);
    }
  }

  private offer(vertex: number, heat: number, price: number): void {
    const { level, partOf, links, linked, values, random } = this;
    const { starts, neighbours, weights } = level;
    const home = partOf[vertex];
    let count = 0;
    for (let at = starts[vertex]; at < starts[vertex + 1]; at++) {
      const part = partOf[neighbours[at]];
      if (links[part] === 0) linked[count++] = part;
      links[part] += weights[at];
    }
    linked[count++] = random.below(values.length);
    this.work += starts[vertex + 1] - starts[vertex] + WORK.perPart * count + WORK.perOffer;

    const mean = this.total / values.length;
    const left = this.valueAfter(home, vertex, -1) - values[home];
    const leftSpread = left * (left + 2 * (values[home] - mean));
    let target = home;
    let cheapest = Infinity;
    for (let at = 0; at < count; at++) {
      const part = linked[at];
      if (part === home) continue;
      const joined = this.valueAfter(part, vertex, 1) - values[part];
      // The change in the sum of squared deviations. The last term allows for the shift of the mean.
      const spread =
        leftSpread +
        joined * (joined + 2 * (values[part] - mean)) -
        ((left + joined) * (left + joined)) / values.length;
      const toll = this.tolls[home] * left + this.tolls[part] * joined;
      const cost = links[home] - links[part] + price * spread + toll + heat * random.next() * NOISE;
      if (cost < cheapest) {
        target = part;
        cheapest = cost;
      }
    }
    // The Metropolis rule, with the mean of the noise given back.
    if (cheapest < HOPELESS_COST * heat && cheapest < heat * (NOISE / 2 - Math.log(1 - random.next())))
      this.move(vertex, target);
    for (let at = 0; at < count; at++) links[linked[at]] = 0;
  }

  /** A part's value once the cluster in hand joins it (+1) or leaves it (−1). */
  private valueAfter(part: number, vertex: number, sign: 1 | -1): number {
    const { level, links } = this;
    if (this.isCut) return this.leaving[part] + sign * (level.degrees[vertex] - 2 * links[part]);
    const inner = this.inner[part] + sign * (level.inner[vertex] + links[part]);
    return (this.averageSize * inner) / (this.sizes[part] + sign * level.sizes[vertex]);
  }

  private shift(part: number, vertex: number, sign: 1 | -1): void {
    const { level, links } = this;
    const value = this.valueAfter(part, vertex, sign);
    this.total += value - this.values[part];
    this.values[part] = value;
    this.sizes[part] += sign * level.sizes[vertex];
    this.inner[part] += sign * (level.inner[vertex] + links[part]);
    this.leaving[part] += sign * (level.degrees[vertex] - 2 * links[part]);
  }

  private move(vertex: number, target: number): void {
    const { partOf, outside } = this;
    const { starts, neighbours, weights, degrees } = this.level;
    const home = partOf[vertex];
    this.shift(home, vertex, -1);
    this.shift(target, vertex, 1);
    partOf[vertex] = target;
    outside[vertex] = degrees[vertex] - this.links[target];
    for (let at = starts[vertex]; at < starts[vertex + 1]; at++) {
      const other = neighbours[at];
      if (partOf[other] === home) outside[other] += weights[at];
      else if (partOf[other] === target) outside[other] -= weights[at];
    }
    this.work += starts[vertex + 1] - starts[vertex];
  }
}
