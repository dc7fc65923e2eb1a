import { sum } from '../../basics/numbers.ts';
import type { Amount, Money } from '../../money/amount.ts';
import { possessive } from '../../text/wording.ts';
import type { Explanation, Lot } from '../explain/explanation.ts';

/** An explanation, with what every section needs to lay it out. */
export interface Subject extends Explanation {
  readonly money: Money;
  /** The lot of the party whom the report is for. */
  readonly reader: Lot | undefined;
}

/** An amount that may be unknown, which leaves its cell empty. */
export function figure({ money }: Subject, amount: Amount | null): string {
  return amount === null ? '' : money(amount);
}

/** Null if any part is. */
export function totalOf(amounts: readonly (Amount | null)[]): Amount | null {
  return amounts.includes(null) ? null : sum(amounts as Amount[]);
}

export function whose({ reader }: Subject, { party, name }: Pick<Lot, 'party' | 'name'>): string {
  return party === reader?.party ? 'your' : possessive(name);
}

export function hasEqualShares({ lots }: Subject): boolean {
  return lots.every((lot) => lot.share === lots[0].share);
}

export function hasCapital({ lots }: Subject): boolean {
  return lots.some((lot) => lot.capital !== 0);
}

export function hasDebts({ lots }: Subject): boolean {
  return lots.some(({ items }) => items.some(({ type, lien }) => type === 'liability' || lien > 0));
}

export function hasOverdrawnCapital({ lots }: Subject): boolean {
  return lots.some((lot) => lot.capital < 0);
}
