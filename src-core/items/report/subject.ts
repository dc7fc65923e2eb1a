import { amountFormatter, type Amount, type Money } from '../../money/amount.ts';
import { possessive } from '../../text/wording.ts';
import type { Explanation } from '../explain/explanation.ts';
import type { Lot } from '../explain/lot-types.ts';

/** An explanation, with what every section needs to lay it out. */
export interface Subject extends Explanation {
  readonly money: Money;
  /** The lot of the party whom the report is for. */
  readonly reader: Lot | undefined;
}

export function subjectOf(explanation: Explanation): Subject {
  const { audience, lots, currency, locale } = explanation;
  const reader = lots.find((lot) => audience.kind === 'party' && lot.party === audience.id);
  return { ...explanation, money: amountFormatter(currency, locale), reader };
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
