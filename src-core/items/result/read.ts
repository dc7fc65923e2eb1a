import type { Site } from '../../basics/place.ts';
import { FieldReader, siteIn } from '../../common/field-reader.ts';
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
  const whole: Site = { path: [], place: { kind: 'division' } };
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
    const site = siteIn('parties', party, name);
    const lot = allotment.parties.find((each) => each.id === id);
    if (!lot) reader.report(site, [], 'division.noLot');
    for (const item of reader.references(site, 'items', 'nonCashItem', lot?.items ?? [], itemIndex)) {
      placings[item].push(party);
    }
    return reader.amount(site, ['cash'], 'cash', lot?.cash);
  });
  for (const item of reader.references(whole, 'sold', 'nonCashItem', allotment.sold, itemIndex)) {
    placings[item].push(SOLD);
  }
  placings.forEach(({ length: times }, index) => {
    const item = firm.items[index].name;
    if (times === 0) reader.report(whole, [], 'division.notPlaced', { item });
    if (times > 1) reader.report(whole, [], 'division.placedAgain', { item, times });
  });
  reader.throwIfFaulty();
  return { holders: placings.map(([holder]) => holder), cash };
}
