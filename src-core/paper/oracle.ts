import { range } from '../basics/numbers.ts';
import { fault } from '../faults/fault.ts';
import { InputError } from '../faults/input-error.ts';

/** What a bundle is worth. Items are numbered from 0, and the empty bundle is worth nothing. */
export type SetFunction = (bundle: readonly number[]) => number;

/** Indivisible items, and one set function per party. */
export interface Instance {
  readonly itemCount: number;
  readonly valuations: readonly SetFunction[];
}

/** What the stretch between two points is worth. */
export type IntervalValue = (from: number, to: number) => number;

/** The interval from 0 to `length`, and one valuation per party. */
export interface Cake {
  readonly length: number;
  readonly valuations: readonly IntervalValue[];
}

/**
 * Items side by side, item k from k to k + 1: a cake that is only asked about whole-number points.
 * Every bundle the paper looks at is such a run, which lets callers answer faster than a set function can.
 */
export type Line = Cake;

export interface Piece {
  readonly party: number;
  readonly from: number;
  readonly to: number;
}

export type Fairness = 'envy-free' | 'equitable';

export interface Stoppable {
  /** Asked every so often. Once it answers true, the algorithm throws `Stopped`. */
  readonly shouldStop?: () => boolean;
}

export class Stopped extends Error {
  override readonly name = 'Stopped';
}

/** Null when the work was stopped. */
export function unlessStopped<Outcome>(work: () => Outcome): Outcome | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof Stopped) return null;
    throw error;
  }
}

export function itemsBetween(from: number, to: number): number[] {
  return range(to - from).map((offset) => from + offset);
}

export function checkedValue(value: number, party: number): number {
  if (Number.isFinite(value)) return value;
  throw new InputError(fault('valuation.notFinite', { party, value }));
}

/** Limits the memory that a long line takes. */
const REMEMBERED_RUNS = 50_000;

/** The algorithms ask about the same few runs again and again. */
export function runValueOf(valuation: SetFunction, itemCount: number): IntervalValue {
  const known = new Map<number, number>();
  return (from, to) => {
    const key = from * (itemCount + 1) + to;
    let value = known.get(key);
    if (value === undefined) {
      if (known.size >= REMEMBERED_RUNS) known.clear();
      value = valuation(itemsBetween(from, to));
      known.set(key, value);
    }
    return value;
  };
}

export function lineOf({ itemCount, valuations }: Instance): Line {
  if (!Number.isInteger(itemCount) || itemCount < 0) {
    throw new InputError(fault('paper.badItemCount', { itemCount }));
  }
  if (valuations.length === 0) throw new InputError(fault('valuation.none'));
  return {
    length: itemCount,
    valuations: valuations.map((valuation, party) => {
      const empty = valuation([]);
      if (empty !== 0) throw new InputError(fault('valuation.emptyNotZero', { party, value: empty }));
      return runValueOf((bundle) => checkedValue(valuation(bundle), party), itemCount);
    }),
  };
}
