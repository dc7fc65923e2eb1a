// What the papers need of the case itself, so that a reader can follow each sum and confirm their own inputs.

import type { Amount, Money } from '../../money/amount.ts';
import { amountIn } from '../../money/stored.ts';
import { limitsShownIn } from '../accounts/limits-shown.ts';
import type { Goal } from '../case/goals.ts';
import { isAdvised, LIMIT_KEYS } from '../case/limits.ts';
import type { Firm, Group } from '../case/model.ts';
import { allArticlesOf } from '../case/worth.ts';
import { constraintsInWords } from './constraints.ts';
import type { Lot } from './lot-types.ts';
import type { GivenFigure, Inputs, Particulars, Rule } from './particular-types.ts';

function effectInWords({ rule, amount, count }: Group, money: Money): string {
  switch (rule) {
    case 'cap':
      return `In one lot, their values count up to ${money(amount)} in all.`;
    case 'best':
      return `In one lot, only the ${count === 1 ? 'highest value counts' : `${count} highest values count`}.`;
    case 'together':
      return `A lot that holds them all is worth ${money(Math.abs(amount))} ${amount < 0 ? 'less' : 'more'}.`;
    case 'overhead':
      return `A lot that holds any of them bears one cost of ${money(amount)}.`;
  }
}

function ruleOf({ items }: Firm, group: Group, money: Money): Rule {
  const names = group.items.map((item) => items[item].name);
  return { name: group.name, items: names, effect: effectInWords(group, money) };
}

/** Goes by what was entered: a figure that equals the agreed one is still the party's to confirm. */
function figuresGivenBy(firm: Firm, party: number): GivenFigure[] {
  const articles = new Map(allArticlesOf(firm).map((article) => [article.id, article]));
  const isGiven = (figures: object = {}): boolean => Object.hasOwn(figures, firm.parties[party].id);
  return firm.file.items.flatMap(({ id, values, costs }) => {
    const article = articles.get(id);
    if (!article || !(isGiven(values) || isGiven(costs))) return [];
    return {
      id,
      name: article.name,
      isDebt: article.type === 'liability',
      agreedValue: article.agreedReward,
      ownValue: isGiven(values) ? article.ownRewards[party] : null,
      agreedCost: article.agreedCost,
      ownCost: isGiven(costs) ? article.ownCosts[party] : null,
    };
  });
}

export function inputsOf(firm: Firm, party: number, goal: Goal, lots: readonly Lot[], money: Money): Inputs {
  const entry = firm.file.parties[party];
  const limit = (text?: string | null): Amount | null => amountIn(text ?? undefined, firm.currency) ?? null;
  const advised = LIMIT_KEYS.filter((key) => isAdvised(entry, key));
  return {
    figures: figuresGivenBy(firm, party),
    maxPayment: limit(entry.maxPayment),
    maxDeferred: limit(entry.maxDeferred),
    beforeAdvice: Object.fromEntries(advised.map((key) => [key, limit(entry.beforeAdvice?.[key])])),
    showsALimit: limitsShownIn(firm, goal, lots).some((shown) => shown.party === party),
    rules: firm.parties[party].groups.flatMap((group) => (group.bindsAll ? [] : ruleOf(firm, group, money))),
  };
}

export function particularsOf(firm: Firm, money: Money, locale: string | undefined): Particulars {
  const { payments, instalments, deficiency, file, groups } = firm;
  const given = (key: 'creditor' | 'valueSource'): Particulars['creditors'] =>
    file.items.flatMap((item) => {
      const text = item[key]?.trim();
      return text ? { id: item.id, text } : [];
    });
  return {
    payments,
    instalments,
    deficiency,
    carriesOn: file.defaults?.occasion === 'retirement',
    jointTerms: constraintsInWords(firm, [], money, locale),
    rules: groups.flatMap((group) => (group.bindsAll ? ruleOf(firm, group, money) : [])),
    creditors: given('creditor'),
    valueSources: given('valueSource'),
  };
}
