import { sum } from '../../basics/numbers.ts';
import type { Money } from '../../money/amount.ts';
import { amountIn } from '../../money/stored.ts';
import { breachesOf, SOLD } from '../case/division.ts';
import { faultsUnder } from '../case/goal-faults.ts';
import type { Goal } from '../case/goals.ts';
import type { Article, Firm } from '../case/model.ts';
import type { Result } from '../case/result-schema.ts';
import { allArticlesOf } from '../case/worth.ts';
import { someOf } from '../explain/remedy-words.ts';
import { byHand } from '../result/write.ts';
import { priceOf, type Liquidation } from './liquidation.ts';
import type { Option } from './option.ts';

const HEAD = { id: 'sell-everything', name: 'Sell everything' } as const;

const namesOf = (articles: readonly Article[]): string => someOf(articles.map(({ name }) => name));

function assumptionsOf(firm: Firm, { cash, net }: Liquidation, money: Money): string[] {
  const notes = [
    'Selling everything is what a court would order: all assets are sold, all debts are paid, and the cash goes by dues.',
  ];
  const unpriced = allArticlesOf(firm).filter(
    ({ type, salePrice }) => type === 'asset' && salePrice === null,
  );
  if (unpriced.length > 0) {
    const value = money(sum(unpriced.map((article) => priceOf(article) ?? 0)));
    notes.push(
      `There is no sale price for ${namesOf(unpriced)}, so the agreed value stands in for it: ${value} in all. A forced sale often brings less.`,
    );
  }
  const locked = firm.items.filter(({ lockedTo }) => lockedTo !== null);
  if (locked.length > 0) notes.push(`It sets aside the lock on ${namesOf(locked)}.`);
  if (firm.sharedItems.length > 0) {
    notes.push(`It also winds up what was to be kept together: ${namesOf(firm.sharedItems)}.`);
  }
  if (firm.parties.some(({ leastAtClosing }, party) => cash[party] < leastAtClosing)) {
    notes.push('A party who owes the firm pays in at once, beyond what the terms of payment allow.');
  }
  if (sum(cash) > net) notes.push(`The creditors would be left ${money(sum(cash) - net)} short.`);
  return notes;
}

/** Null unless the case's terms allow that very division. */
function adoptable(firm: Firm, goal: Goal, { cash }: Liquidation): Result | null {
  const division = { holders: firm.items.map(() => SOLD), cash };
  const fits = firm.sharedItems.length === 0 && breachesOf(firm, division).length === 0;
  return fits && faultsUnder(firm, goal).length === 0 ? byHand(firm, division, goal).result : null;
}

/** The yardstick, with all that it assumes. */
export function sellingEverything(
  firm: Firm,
  goal: Goal,
  liquidation: Liquidation | null,
  money: Money,
): Option {
  const articles = allArticlesOf(firm);
  if (!liquidation) {
    const lacking = namesOf(articles.filter((article) => priceOf(article) === null));
    const note = `Selling everything cannot be worked out without a sale price or an agreed value for ${lacking}.`;
    return { ...HEAD, notes: [note], outcome: null, result: null };
  }
  const { cash, dues } = liquidation;
  const result = adoptable(firm, goal, liquidation);
  const notes = assumptionsOf(firm, liquidation, money);
  if (!result) notes.push('It is a yardstick only, since the case’s terms do not allow it.');
  const outcome = {
    lots: firm.parties.map(({ id, name }, party) => {
      const amount = cash[party];
      return { party: id, name, cash: amount, agreed: amount, own: amount, overSale: 0 };
    }),
    paid: sum(cash.map((amount) => Math.max(0, 0 - amount))),
    sold: articles.filter(({ type }) => type === 'asset').length,
    short: sum(dues.map((due, party) => Math.max(0, due - cash[party]))),
    // Only a division within the terms has a certificate.
    largestEnvy: result && (amountIn(result.envy.largest, firm.currency) ?? null),
  };
  return { ...HEAD, notes, outcome, result };
}
