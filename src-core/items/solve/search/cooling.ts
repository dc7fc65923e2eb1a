// What both annealers go by. The figures are tuned. Each run draws its settings from ranges, so that no one setting
// has to suit every case.
import type { Random } from '../../../basics/random.ts';
import type { Criterion } from '../model/criteria.ts';

export type Range = readonly [least: number, most: number];

/** The schedule is geometric, with this many steps down to `COOLING` times the first temperature. */
export const TEMPERATURES = 40;
const COOLING = 0.03;

/** In median items. A hotter start leaves the best division further behind, and takes longer to find its way back. */
export const FIRST_TEMPERATURE: Range = [0.05, 0.4];

/** In median items: what it costs to move an item from where an earlier division had it. */
export const MOVE_WEIGHT: Range = [0.3, 3];

/** A rise in energy of this many temperatures is accepted six times in a million, so it is not worth a draw. */
export const HOPELESS_RISE = 12;

/** Exact evaluations may take this much work for each unit that the chain takes. */
export const EVALUATION_SHARE = 0.25;

export const STEPS_AT_A_TIME = 4_000;

/** One pass through the cooling schedule. */
export interface AnnealingRun {
  /** The criterion to improve. Those before it are held to the best division's figures. */
  readonly focus: Criterion;
  readonly start: Int32Array;
  readonly steps: number;
  /** Whether to aim far beyond the best division, which is quickest while that is poor. */
  readonly isAggressive: boolean;
}

/** Evenly on a logarithmic scale. */
export function drawFrom([least, most]: Range, random: Random): number {
  return least * (most / least) ** random.next();
}

export function temperatureAt(step: number, first: number): number {
  const last = first * COOLING;
  return first * (last / first) ** (step / (TEMPERATURES - 1));
}

/** Of the amounts above zero; one if there are none. */
export function medianOf(amounts: Float64Array): number {
  const sorted = amounts.filter((amount) => amount > 0).sort();
  return sorted.at(sorted.length >> 1) ?? 1;
}
