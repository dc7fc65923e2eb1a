import { amountFormatter, type Amount, type Money } from '../../money/amount.ts';
import { dateOfDay, dayFormatter } from '../../text/days.ts';
import { countOf, listOf, possessive } from '../../text/wording.ts';
import type { Explanation } from '../explain/explanation.ts';
import type { Lot, SharedHolding, View } from '../explain/lot-types.ts';
import { OFFER_OF_ENTITLED } from '../explain/money-verdict.ts';
import type { Inputs } from '../explain/particular-types.ts';
import { paydays } from '../explain/payments.ts';

/** An explanation, with what every section needs to lay it out. */
export interface Subject extends Explanation {
  readonly money: Money;
  /** The day of a payment by its month. Null while the case has no closing date. */
  readonly dayOf: ((month: number) => string) | null;
  /** By the id of a debt, or of an asset with a lien. */
  readonly creditorOf: ReadonlyMap<string, string>;
  /** What is kept together, by id. */
  readonly holdingOf: ReadonlyMap<string, SharedHolding>;
  /** The lot of the party whom the report is for. */
  readonly reader: Lot | undefined;
}

/** The subject of a party's own pages. */
export interface PartySubject extends Subject {
  readonly reader: Lot;
  readonly inputs: Inputs;
  /** Every lot by the reader's figures. */
  readonly view: View;
}

const MOST_NAMED = 3;
/** In characters. */
const LONGEST_LIST = 60;

/**
 * Where all figures are agreed, an explanation tells everyone everything. A paper still gives advice to the mediator
 * alone, and a party's envy to them and that party.
 */
function fitForPaper(explanation: Explanation): Explanation {
  const { audience, verdict, views, envy } = explanation;
  if (audience.kind === 'mediator') return explanation;
  const isReaders = ({ party }: { party: string }): boolean =>
    audience.kind === 'party' && party === audience.id;
  return {
    ...explanation,
    verdict: { ...verdict, notes: verdict.notes.filter((text) => text !== OFFER_OF_ENTITLED) },
    views: views.filter(isReaders),
    envy: envy.filter(isReaders),
    equity: [],
    advice: null,
  };
}

export function subjectOf(explanation: Explanation): Subject {
  const { audience, lots, currency, locale, particulars } = explanation;
  return {
    ...fitForPaper(explanation),
    money: amountFormatter(currency, locale),
    dayOf: paydays(explanation),
    creditorOf: new Map(particulars.creditors.map(({ id, text }) => [id, text])),
    holdingOf: new Map(explanation.shared.map((holding) => [holding.id, holding])),
    reader: lots.find((lot) => audience.kind === 'party' && lot.party === audience.id),
  };
}

/** Null unless the report is for one party. */
export function partySubjectOf(subject: Subject): PartySubject | null {
  const { reader, inputs, views } = subject;
  return reader && inputs ? { ...subject, reader, inputs, view: views[0] } : null;
}

/** `Ana and Ben`, or `4 partners`. */
export function someNames(names: readonly string[], noun = 'partner'): string {
  const list = listOf(names);
  return names.length > MOST_NAMED || list.length > LONGEST_LIST ? countOf(names.length, noun) : list;
}

export function namesOf(lots: readonly Lot[]): string {
  return someNames(lots.map(({ name }) => name));
}

/** Empty without a date of valuation. */
export function valuedOn({ dates, locale }: Subject): string {
  return dates.valuation ? ` as at ${dayFormatter(locale)(dateOfDay(dates.valuation))}` : '';
}

/** An amount that may be unknown, which leaves its cell empty. */
export function figure({ money }: Subject, amount: Amount | null): string {
  return amount === null ? '' : money(amount);
}

export function whose({ reader }: Subject, { party, name }: Pick<Lot, 'party' | 'name'>): string {
  return party === reader?.party ? 'your' : possessive(name);
}

export function hasEqualShares({ lots }: Subject): boolean {
  return lots.every((lot) => lot.share === lots[0].share);
}

export function hasCapital({ lots }: Subject): boolean {
  return lots.some((lot) => lot.capital !== 0 || lot.loan !== 0);
}

/** When one of two partners retires, what the other carries on is kept by them alone. */
export function howKept({ shared }: Pick<Explanation, 'shared'>): string {
  return shared.every(({ holders }) => holders.length === 1) ? 'by one partner' : 'together';
}

/** What gives rise to the gain or loss. */
export function occasionOfGain({ particulars }: Pick<Explanation, 'particulars'>): string {
  return particulars.carriesOn ? 'revaluation' : 'winding up';
}

export function hasLoans({ lots }: Subject): boolean {
  return lots.some((lot) => lot.loan !== 0);
}

/** Whether any debt is left unpaid with the parties. */
export function hasDebts({ lots, shared }: Subject): boolean {
  const kept = [...lots.flatMap(({ items }) => items), ...shared.flatMap(({ lines }) => lines)];
  return kept.some(({ type, lien }) => type === 'liability' || lien > 0);
}

export function hasOverdrawnCapital({ lots }: Subject): boolean {
  return lots.some((lot) => lot.capital - lot.loan < 0);
}
