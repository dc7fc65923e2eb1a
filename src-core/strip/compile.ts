import { LIMITS } from '../basics/limits.ts';
import { within, type Site } from '../basics/place.ts';
import { digestOf } from '../common/digest.ts';
import {
  checkCurrency,
  checkLength,
  checkTitle,
  distinctName,
  FieldReader,
  siteIn,
  type EntrySite,
} from '../common/field-reader.ts';
import { refuseOversizedCase } from '../common/size.ts';
import { faultAt, type Fault } from '../faults/fault.ts';
import { digitsOf } from '../money/currency.ts';
import { burdensOf, gainsOf, type Segment, type Strip, type StripParty } from './model.ts';
import type { SegmentEntry, StripCaseFile, StripPartyEntry } from './schema.ts';

const [SHORTEST, LONGEST] = [1e-6, 1e15];

function readSegment(reader: FieldReader, site: Site, entry: SegmentEntry, length: number): Segment | null {
  const value = reader.amount(site, ['value'], 'value', entry.value);
  const [from, to] = (['from', 'to'] as const).map((key) => {
    const point = entry[key];
    if (typeof point === 'number' && point >= 0 && point <= length) return point;
    if (typeof point === 'number') reader.report(site, [key], 'segment.outside', { key, point, length });
    else reader.report(site, [key], 'segment.notANumber', { key, text: point });
    return NaN;
  });
  if (from >= to) reader.report(site, ['to'], 'segment.backwards', { from, to });
  return from < to ? { from, to, value } : null;
}

function readSegments(
  reader: FieldReader,
  party: EntrySite,
  entries: SegmentEntry[],
  length: number,
): Segment[] {
  if (entries.length > LIMITS.items) {
    reader.report(party, ['segments'], 'strip.tooManySegments');
    return [];
  }
  const placed = entries
    .flatMap((entry, index) => {
      const site: Site = {
        path: [...party.path, 'segments', index],
        place: { kind: 'segmentOf', party: party.place, number: index + 1 },
      };
      const segment = readSegment(reader, site, entry, length);
      return segment ? [{ segment, site, index }] : [];
    })
    .sort((a, b) => a.segment.from - b.segment.from);
  let furthest = placed[0];
  for (const next of placed.slice(1)) {
    const { from, to } = furthest.segment;
    if (next.segment.from < to) {
      reader.report(next.site, ['from'], 'segment.overlaps', { other: furthest.index + 1, from, to });
    }
    if (next.segment.to > to) furthest = next;
  }
  return placed.map(({ segment }) => segment);
}

function readParty(reader: FieldReader, entry: StripPartyEntry, index: number, length: number): StripParty {
  const site = siteIn('parties', index, entry.name);
  const party = {
    id: entry.id,
    name: entry.name,
    cap: entry.cap === undefined ? Infinity : reader.nonNegativeAmount(site, ['cap'], 'cap', entry.cap),
    segments: readSegments(reader, site, entry.segments, length),
  };
  if (gainsOf(party) - burdensOf(party) > LIMITS.amounts) {
    reader.report(site, [], 'amount.sumTooLarge');
  }
  return party;
}

/** Checks a divisible case. Throws an `InputError` that lists every fault. */
export function compileStrip(file: StripCaseFile): Strip {
  refuseOversizedCase(file);
  const { title, currency, unit = '' } = file;
  checkCurrency(currency);
  const digits = digitsOf(currency);
  const reader = new FieldReader(digits);
  checkTitle(title);
  checkLength('unit', unit);
  const length =
    typeof file.length === 'number' && file.length >= SHORTEST && file.length <= LONGEST
      ? file.length
      : Infinity;
  if (length === Infinity) {
    reader.report({ path: ['length'], place: { kind: 'length' } }, [], 'strip.badLength', {
      length: file.length,
    });
  }
  if (file.parties.length === 0) reader.report({ path: ['parties'] }, [], 'case.noParties');
  reader.index('parties', file.parties);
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
export function missingFigures({ parties }: StripCaseFile): Fault[] {
  return parties.flatMap(({ name, segments }, index) => {
    if (segments.length > 0) return [];
    return faultAt(within(siteIn('parties', index, name), 'segments'), 'strip.noFigures');
  });
}
