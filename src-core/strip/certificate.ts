import { Fraction } from '../basics/fraction.ts';
import { sum } from '../basics/numbers.ts';
import { fault } from '../faults/fault.ts';
import { InputError } from '../faults/input-error.ts';
import { toDecimal, type Amount } from '../money/amount.ts';
import type { Piece } from '../paper/oracle.ts';
import type { Segment, Strip, StripParty } from './model.ts';
import type { StripResult } from './schema.ts';

export interface StripCertificate {
  /** From left to right. */
  readonly pieces: readonly Piece[];
  /** `views[party][k]` is what the k-th piece is worth to the party, to the nearest minor unit. */
  readonly views: readonly (readonly Amount[])[];
  /** The largest of each, rounded up. */
  readonly envy: Amount;
  readonly inequity: Amount;
}

function worthWithin(segments: readonly Segment[], { from, to }: Pick<Piece, 'from' | 'to'>): Fraction {
  const isInside = (segment: Segment): boolean => from <= segment.from && segment.to <= to;
  const span = (start: number, end: number): Fraction => Fraction.of(end).minus(Fraction.of(start));
  return segments
    .filter((segment) => segment.from < to && from < segment.to && !isInside(segment))
    .map((cut) =>
      span(Math.max(from, cut.from), Math.min(to, cut.to))
        .over(span(cut.from, cut.to))
        .times(Fraction.of(cut.value)),
    )
    .reduce((a, b) => a.plus(b), Fraction.of(sum(segments.filter(isInside).map(({ value }) => value))));
}

export function exactWorth({ cap, segments }: StripParty, piece: Pick<Piece, 'from' | 'to'>): Fraction {
  const [gains, burdens] = [1, -1].map((sign) =>
    worthWithin(
      segments.filter(({ value }) => sign * value > 0),
      piece,
    ),
  );
  return (cap < Infinity && gains.exceeds(Fraction.of(cap)) ? Fraction.of(cap) : gains).plus(burdens);
}

/** Works out, in exact fractions, how fair the pieces are. It shares no arithmetic with the search. */
export function certifyStrip({ parties }: Strip, pieces: readonly Piece[]): StripCertificate {
  const exact = parties.map((party) => pieces.map((piece) => exactWorth(party, piece)));
  const own = pieces.map(({ party }, place) => exact[party][place]);
  const largestAbove = (rivalsOf: (party: number) => Fraction[]): Amount =>
    Math.max(
      ...pieces.flatMap(({ party }, place) =>
        rivalsOf(party).map((rival) => rival.minus(own[place]).roundedUp()),
      ),
    );
  return {
    pieces,
    views: exact.map((view) => view.map((worth) => worth.rounded())),
    envy: largestAbove((party) => exact[party]),
    inequity: largestAbove(() => own),
  };
}

/** The envy under `envy-free`, and the inequity under `equitable`. */
export function shortfallOf(certificate: StripCertificate, goal: StripResult['goal']): Amount {
  return goal === 'envy-free' ? certificate.envy : certificate.inequity;
}

export function toStripResult(
  { parties, digits }: Strip,
  { pieces, views, envy, inequity }: StripCertificate,
  goal: StripResult['goal'],
  epsilon: Amount,
): StripResult {
  return {
    format: 'evenhand-result',
    version: 1,
    kind: 'cake',
    goal,
    epsilon: toDecimal(epsilon, digits),
    parties: pieces.map(({ party, from, to }, place) => ({
      id: parties[party].id,
      from,
      to,
      value: toDecimal(views[party][place], digits),
    })),
    envy: toDecimal(envy, digits),
    inequity: toDecimal(inequity, digits),
  };
}

/** Throws an `InputError` unless each party has one piece and the pieces cover the strip end to end. */
export function piecesOf({ parties, length }: Strip, result: Pick<StripResult, 'parties'>): Piece[] {
  for (const { id, name } of parties) {
    const count = result.parties.filter((piece) => piece.id === id).length;
    if (count !== 1) throw new InputError(fault('pieces.notOneEach', { party: name, count }));
  }
  let reached = 0;
  const pieces = result.parties
    .toSorted((a, b) => a.from - b.from || a.to - b.to)
    .map(({ id, from, to }) => {
      const party = parties.findIndex((each) => each.id === id);
      if (party < 0) throw new InputError(fault('pieces.unknownParty', { id }));
      if (from !== reached || to < from) {
        const { name } = parties[party];
        throw new InputError(fault('pieces.notOnward', { party: name, from, to, reached }));
      }
      reached = to;
      return { party, from, to };
    });
  if (reached !== length) throw new InputError(fault('pieces.wrongEnd', { reached, length }));
  return pieces;
}
