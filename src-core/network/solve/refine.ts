import { sum } from '../../basics/numbers.ts';
import type { Random } from '../../basics/random.ts';
import { breadthFirst } from '../case/graph.ts';
import type { NetworkMeasure } from '../case/schema.ts';
import { GAP_AIM } from '../fairness/certificate.ts';
import { Annealer } from './annealer.ts';
import { levelsOf, type Level } from './coarsen.ts';
import { rankingFor, type Quality, type Ranking } from './ranking.ts';

// Tuned on meshes, geometric graphs and social networks of 30 to 17,000 vertices.
const CLUSTERS_PER_PART = 10;
/** The share of an attempt's work that goes to the coarse levels. */
const COARSE_WORK = 0.65;
/** The heat at which a level starts, in typical moves: enough to melt the first, and to soften the others. */
const WARMTH = { first: 2, later: 0.5 };
/** The heat at which a level ends, in typical moves. */
const LAST_WARMTH = { coarse: 0.08, finest: 0.1 };
/** A restrained stage's moves pay the price divided by this. */
const RESTRAINT = 10;
/** After a sweep, tolls adjust at a part of the price: in step with the stage's progress, up to `most`. */
const TOLL_RATE = { perProgress: 2, most: 0.1 };
/** A gentle price is one over this much of the mean value plus this many typical moves. */
const GENTLE = { ofMean: 0.05, moves: 4 };
/**
 * The finest level cools while its price rises to `firm`, and then evens out the parts while it rises to
 * `last`.
 */
const FINISH = { coolingWork: 0.85, eveningWork: 0.15, firm: 0.2, last: 10 };
/** Each retry for a missed aim doubles the price, and takes this share of work. Its heat follows the price. */
const RETRY = { priceLimit: 200, work: 0.2, firstHeat: 0.5, lastHeat: 0.05 };

export interface Attempt {
  readonly partCount: number;
  readonly measure: NetworkMeasure;
  /** In edges and vertices looked at. Counting work, not time, gives the same parts on every machine. */
  readonly work: number;
  /**
   * Whether the coarse levels hold back from fraying parts, which evens them out cheaply and cannot be undone.
   * That is better on networks of communities, and worse on some others.
   */
  readonly isRestrained: boolean;
  readonly random: Random;
  /** Called now and then with the fraction of the work that is done. */
  readonly onWork: (fraction: number) => void;
}

/** Runs of about equal size along a breadth-first order. */
function slices(level: Level, partCount: number, random: Random): Int32Array {
  const total = sum(level.sizes);
  const partOf = new Int32Array(level.sizes.length);
  let before = 0;
  for (const vertex of breadthFirst(level, random.below(partOf.length))) {
    partOf[vertex] = Math.floor((before * partCount) / total);
    before += level.sizes[vertex];
  }
  return partOf;
}

function between(start: number, end: number, fraction: number): number {
  return start * (end / start) ** fraction;
}

/** The scale of what one move can gain or lose. */
function typicalMove({ degrees, weights }: Level): number {
  const linked = degrees.filter((degree) => degree > 0).length;
  return linked === 0 ? 1 : Math.sqrt((sum(degrees) / linked) * (sum(weights) / weights.length));
}

/** A stretch of annealing. Heat and price each run geometrically from the first figure to the second. */
interface Stage {
  readonly work: number;
  readonly heat: readonly [number, number];
  readonly price: readonly [number, number];
  /** Moves pay only a tenth of the price, and the tolls are limited, so that no part is frayed on purpose. */
  readonly isRestrained?: boolean;
}

function anneal(annealer: Annealer, stage: Stage, afterSweep?: () => void): void {
  const { work, heat, isRestrained = false } = stage;
  const start = annealer.work;
  for (let done = 0; done < 1 && work > 0;) {
    const [before, price] = [done, between(...stage.price, done)];
    annealer.sweep(between(...heat, done), isRestrained ? price / RESTRAINT : price);
    done = (annealer.work - start) / work;
    annealer.adjustTolls(
      price * Math.min(TOLL_RATE.most, TOLL_RATE.perProgress * (done - before)),
      isRestrained,
    );
    afterSweep?.();
  }
}

/** Low enough to leave a level's clusters free to move. */
function gentlePrice(annealer: Annealer, level: Level): number {
  return 1 / (GENTLE.ofMean * annealer.mean + GENTLE.moves * typicalMove(level));
}

function settle(annealer: Annealer, level: Level, work: number, warmth: number, isRestrained: boolean): void {
  const [scale, price] = [typicalMove(level), gentlePrice(annealer, level)];
  anneal(annealer, {
    work,
    heat: [warmth * scale, LAST_WARMTH.coarse * scale],
    price: [price, price],
    isRestrained,
  });
}

/** Anneals the graph itself at a rising price, and returns the best parts met on the way. */
function finish(
  annealer: Annealer,
  level: Level,
  work: number,
  warmth: number,
  isBetter: Ranking,
): Int32Array {
  const scale = typicalMove(level);
  const qualityNow = (): Quality => ({ gap: annealer.gap, mean: annealer.mean, edgesCut: annealer.edgesCut });
  const bestParts = annealer.partOf.slice();
  let best = qualityNow();
  const keepBest = (): void => {
    const quality = qualityNow();
    if (!isBetter(quality, best)) return;
    bestParts.set(annealer.partOf);
    best = quality;
  };
  const cool = LAST_WARMTH.finest * scale;
  const { firm } = FINISH;
  anneal(
    annealer,
    {
      work: FINISH.coolingWork * work,
      heat: [warmth * scale, cool],
      price: [gentlePrice(annealer, level), firm],
    },
    keepBest,
  );
  anneal(
    annealer,
    { work: FINISH.eveningWork * work, heat: [cool, cool / 2], price: [firm, FINISH.last] },
    keepBest,
  );
  // While the aim is missed, let the edges cut count for less and less.
  for (let price = 1; price < RETRY.priceLimit && best.gap > GAP_AIM * best.mean; price *= 2) {
    anneal(
      annealer,
      {
        work: RETRY.work * work,
        heat: [RETRY.firstHeat * price * scale, RETRY.lastHeat * price],
        price: [price / 2, price],
      },
      keepBest,
    );
  }
  return bestParts;
}

/**
 * One multilevel pass: gathers the vertices into clusters, anneals those, and anneals again each time the
 * clusters are opened. Returns each vertex's part. No part is under half the average size.
 */
export function refine(
  finest: Level,
  { partCount, measure, work, isRestrained, random, onWork }: Attempt,
): Int32Array {
  const [, ...coarse] = levelsOf(finest, finest.sizes.length / partCount / CLUSTERS_PER_PART, random);
  let partOf = slices(coarse.at(-1) ?? finest, partCount, random);
  let warmth = WARMTH.first;
  for (const [index, level] of coarse.reverse().entries()) {
    const annealer = new Annealer(level, partOf, partCount, measure, random);
    settle(annealer, level, (work * COARSE_WORK) / coarse.length, warmth, isRestrained);
    partOf = level.clusterOf.map((cluster) => annealer.partOf[cluster]);
    warmth = WARMTH.later;
    onWork((index + 1) / coarse.length / 2);
  }
  return finish(
    new Annealer(finest, partOf, partCount, measure, random),
    finest,
    work * (1 - COARSE_WORK),
    warmth,
    rankingFor(partOf.length, measure),
  );
}
