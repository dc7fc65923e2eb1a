import { FieldReader, placeIn } from '../../kind/field-reader.ts';
import { SOLD, type Division } from '../case/division.ts';
import type { Firm } from '../case/model.ts';

/** Who takes what, by id. Every result is one, and so is an offer written by hand. */
export interface Allotment {
  readonly parties: readonly {
    readonly id: string;
    readonly items: readonly string[];
    readonly cash: string;
  }[];
  readonly sold: readonly string[];
}

/** Throws an `InputError` unless each party has one lot and each item is placed exactly once. */
export function divisionOf(firm: Firm, allotment: Allotment): Division {
  const reader = new FieldReader(firm.digits);
  const whole = { path: [], label: 'The division' };
  const itemIndex = new Map(firm.items.map((item, index) => [item.id, index]));
  const partyIndex = new Map(firm.parties.map((party, index) => [party.id, index]));
  const placings = firm.items.map((): number[] => []);

  reader.references(
    whole,
    'parties',
    'party',
    allotment.parties.map((lot) => lot.id),
    partyIndex,
  );
  const cash = firm.parties.map(({ id, name }, party) => {
    const place = placeIn('parties', 'Party', party, name);
    const lot = allotment.parties.find((each) => each.id === id);
    if (!lot) reader.report(place, [], 'the division has no lot for them');
    for (const item of reader.references(place, 'items', 'asset or debt', lot?.items ?? [], itemIndex)) {
      placings[item].push(party);
    }
    return reader.amount(place, ['cash'], 'the cash', lot?.cash);
  });
  for (const item of reader.references(whole, 'sold', 'asset or debt', allotment.sold, itemIndex)) {
    placings[item].push(SOLD);
  }
  placings.forEach(({ length }, item) => {
    if (length === 1) return;
    reader.report(
      whole,
      [],
      `"${firm.items[item].name}" is ${length === 0 ? 'not placed' : `placed ${length} times`}`,
    );
  });
  reader.throwIfFaulty();
  return { holders: placings.map(([holder]) => holder), cash };
}
