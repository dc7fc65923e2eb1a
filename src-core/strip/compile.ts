import { LIMITS } from '../basics/limits.ts';
import { excerpt } from '../faults/excerpt.ts';
import { InputError, type Problem } from '../faults/input-error.ts';
import { digestOf } from '../kind/digest.ts';
import {
  checkLength,
  checkTitle,
  distinctName,
  FieldReader,
  placeIn,
  type Place,
} from '../kind/field-reader.ts';
import { refuseOversizedCase } from '../kind/size.ts';
import { digitsOf, isCurrency } from '../money/currency.ts';
import { burdensOf, gainsOf, type Segment, type Strip, type StripParty } from './model.ts';
import type { StripCaseFile, StripPartyEntry, SegmentEntry } from './schema.ts';

const [SHORTEST, LONGEST] = [1e-6, 1e15];

function readSegment(reader: FieldReader, place: Place, entry: SegmentEntry, length: number): Segment | null {
  const value = reader.amount(place, ['value'], 'the value', entry.value);
  const [from, to] = (['from', 'to'] as const).map((key) => {
    const point = entry[key];
    if (typeof point === 'number' && point >= 0 && point <= length) return point;
    const cause =
      typeof point === 'number'
        ? `is ${point}, outside the strip, which runs from 0 to ${length}`
        : `must be a number, not the text "${point.slice(0, 40)}"`;
    reader.report(place, [key], `"${key}" ${cause}`);
    return NaN;
  });
  if (from >= to) reader.report(place, ['to'], `it must end after it starts, but runs from ${from} to ${to}`);
  return from < to ? { from, to, value } : null;
}

function readSegments(reader: FieldReader, party: Place, entries: SegmentEntry[], length: number): Segment[] {
  if (entries.length > LIMITS.items) {
    const limit = LIMITS.items.toLocaleString('en');
    reader.report(party, ['segments'], `there are more segments than the limit of ${limit}`);
    return [];
  }
  const placed = entries
    .flatMap((entry, index) => {
      const place = {
        path: [...party.path, 'segments', index],
        label: `${party.label}, segment ${index + 1}`,
      };
      const segment = readSegment(reader, place, entry, length);
      return segment ? [{ segment, place, index }] : [];
    })
    .sort((a, b) => a.segment.from - b.segment.from);
  let furthest = placed[0];
  for (const next of placed.slice(1)) {
    const { from, to } = furthest.segment;
    if (next.segment.from < to) {
      reader.report(next.place, ['from'], `it overlaps segment ${furthest.index + 1}, from ${from} to ${to}`);
    }
    if (next.segment.to > to) furthest = next;
  }
  return placed.map(({ segment }) => segment);
}

function readParty(reader: FieldReader, entry: StripPartyEntry, index: number, length: number): StripParty {
  const place = placeIn('parties', 'Party', index, entry.name);
  const party = {
    id: entry.id,
    name: entry.name,
    cap: entry.cap === undefined ? Infinity : reader.nonNegativeAmount(place, ['cap'], 'the cap', entry.cap),
    segments: readSegments(reader, place, entry.segments, length),
  };
  if (gainsOf(party) - burdensOf(party) > LIMITS.amounts) {
    reader.report(
      place,
      [],
      'the amounts, added without their signs, are beyond the limit of 10^15 minor units',
    );
  }
  return party;
}

/** Checks a divisible case. Throws an `InputError` that lists every problem. */
export function compileStrip(file: StripCaseFile): Strip {
  refuseOversizedCase(file);
  const { title, currency, unit = '' } = file;
  if (!isCurrency(currency)) {
    const message = `The currency "${excerpt(currency)}" is not an ISO 4217 code such as USD, or XXX for points.`;
    throw new InputError([{ path: ['currency'], message }]);
  }
  const digits = digitsOf(currency);
  const reader = new FieldReader(digits);
  checkTitle(title);
  checkLength({ path: ['unit'], label: 'The unit' }, [], 'it', unit);
  const length =
    typeof file.length === 'number' && file.length >= SHORTEST && file.length <= LONGEST
      ? file.length
      : Infinity;
  if (length === Infinity) {
    const cause = `it must be a number from 0.000001 to 10^15, not ${JSON.stringify(file.length).slice(0, 40)}`;
    reader.report({ path: ['length'], label: 'The length' }, [], cause);
  }
  if (file.parties.length === 0)
    reader.report({ path: ['parties'], label: 'Parties' }, [], 'the case has none');
  reader.index('parties', 'Party', file.parties);
  const parties = file.parties.map((entry, index) => ({
    ...readParty(reader, entry, index, length),
    name: distinctName(file.parties, index),
  }));
  reader.throwIfFaulty();
  return { file, title, currency, digits, length, unit, parties };
}

/** A hash of everything that bears on a division. It stays with the mediator: guesses can be tested against it. */
export function stripDigest({ currency, length, parties }: Strip): string {
  const terms = [currency, length, parties.map(({ id, cap, segments }) => [id, cap, segments])];
  return digestOf(terms);
}

/** A party without a segment has said nothing, so no piece can be called fair to them. */
export function missingFigures({ parties }: StripCaseFile): Problem[] {
  return parties.flatMap(({ name, segments }, index) => {
    if (segments.length > 0) return [];
    const { path, label } = placeIn('parties', 'Party', index, name);
    const cause = 'there are no figures yet, and a blank is not a zero; add a segment';
    return { path: [...path, 'segments'], message: `${label}: ${cause}.` };
  });
}
