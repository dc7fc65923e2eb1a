import { sum } from '../basics/numbers.ts';
import type { Amount } from '../money/amount.ts';
import type { IntervalValue } from '../paper/oracle.ts';
import type { StripCaseFile } from './schema.ts';

/** A checked divisible case, in minor units. */
export interface Strip {
  readonly file: StripCaseFile;
  readonly title: string;
  readonly currency: string;
  readonly digits: number;
  readonly length: number;
  readonly unit: string;
  readonly parties: readonly StripParty[];
}

export interface StripParty {
  readonly id: string;
  readonly name: string;
  /** The most that a piece's positive parts count for; Infinity without a cap. */
  readonly cap: number;
  /** From left to right, without overlap. */
  readonly segments: readonly Segment[];
}

export interface Segment {
  readonly from: number;
  readonly to: number;
  readonly value: Amount;
}

export function gainsOf({ segments }: StripParty): Amount {
  return sum(segments.map(({ value }) => Math.max(0, value)));
}

/** Zero or negative. */
export function burdensOf({ segments }: StripParty): Amount {
  return sum(segments.map(({ value }) => Math.min(0, value)));
}

export function wholeWorthOf(party: StripParty): Amount {
  return Math.min(party.cap, gainsOf(party)) + burdensOf(party);
}

/** The value of the segments up to a point. */
function runningTotal(segments: readonly Segment[]): (point: number) => number {
  const before = [0];
  for (const { value } of segments) before.push(before[before.length - 1] + value);
  return (point) => {
    let [low, high] = [0, segments.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (segments[middle].to <= point) low = middle + 1;
      else high = middle;
    }
    if (low === segments.length || point <= segments[low].from) return before[low];
    const { from, to, value } = segments[low];
    return before[low] + value * ((point - from) / (to - from));
  };
}

/** In floating point, for the search. The certificate has its own, exact, arithmetic. */
export function pieceWorth({ cap, segments }: StripParty): IntervalValue {
  const gains = runningTotal(segments.filter(({ value }) => value > 0));
  const burdens = runningTotal(segments.filter(({ value }) => value < 0));
  return (from, to) => Math.min(cap, gains(to) - gains(from)) + burdens(to) - burdens(from);
}
