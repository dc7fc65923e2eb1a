import type { Site } from '../../basics/place.ts';
import { FieldReader, siteIn } from '../../common/field-reader.ts';
import { SOLD, type Division } from '../case/division.ts';
import type { Firm } from '../case/model.ts';
import { allArticlesOf, articlesOf } from '../case/worth.ts';

/** Who takes what, by id. Every result is one, and so is an offer written by hand. */
export interface Allotment {
  readonly parties: readonly {
    readonly id: string;
    readonly items: readonly string[];
    readonly cash: string;
    /** A result also states the lot's total: by the party's own figures, and in version 2 at agreed values, with the due. */
    readonly value?: string;
    readonly agreed?: string;
    readonly due?: string;
  }[];
  readonly sold: readonly string[];
  /** The debts that are paid off. */
  readonly paid?: readonly string[];
}

/**
 * Throws an `InputError` unless each party has one lot and each item is placed exactly once.
 * A follower may be left out, but not parted from its leader.
 */
export function divisionOf(firm: Firm, allotment: Allotment): Division {
  const reader = new FieldReader(firm.digits);
  const whole: Site = { path: [], place: { kind: 'division' } };
  const articles = allArticlesOf(firm);
  const articleIndex = new Map(articles.map(({ id }, index) => [id, index]));
  const partyIndex = new Map(firm.parties.map((party, index) => [party.id, index]));
  const placings = new Map<string, number[]>();
  const place = (site: Site, key: string, ids: readonly string[], holder: number): void => {
    for (const article of reader.references(site, key, 'nonCashItem', ids, articleIndex)) {
      const { id } = articles[article];
      placings.set(id, [...(placings.get(id) ?? []), holder]);
    }
  };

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
    place(site, 'items', lot?.items ?? [], party);
    return reader.amount(site, ['cash'], 'cash', lot?.cash);
  });
  place(whole, 'sold', allotment.sold, SOLD);
  place(whole, 'paid', allotment.paid ?? [], SOLD);

  const holders = firm.items.map(({ id, name, followers }) => {
    const placed = placings.get(id) ?? [];
    if (placed.length === 0) reader.report(whole, [], 'division.notPlaced', { item: name });
    if (placed.length > 1)
      reader.report(whole, [], 'division.placedAgain', { item: name, times: placed.length });
    for (const follower of followers) {
      const isParted = placings.get(follower.id)?.some((holder) => holder !== placed[0]);
      if (isParted) reader.report(whole, [], 'division.parted', { item: follower.name, leader: name });
    }
    return placed[0];
  });
  for (const { id, name } of firm.sharedItems.flatMap(articlesOf)) {
    if (placings.has(id)) reader.report(whole, [], 'division.placesShared', { item: name });
  }
  reader.throwIfFaulty();
  return { holders, cash };
}
