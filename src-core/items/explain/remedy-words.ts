// What each change of terms is called. Its effect is worded in `remedies.ts`.

import type { Amount, Money } from '../../money/amount.ts';
import { amountIn } from '../../money/stored.ts';
import { countOf, listOf, possessive, quoted } from '../../text/wording.ts';
import type { Firm, Item, Valuation } from '../case/model.ts';
import type { Change } from '../case/remedy-schema.ts';
import { articlesOf } from '../case/worth.ts';
import type { AdvisedValue } from './advice-types.ts';

export interface ChangeInWords {
  /** The subject of a sentence: `Lifting the lock on “Van”`. */
  readonly action: string;
  readonly brief: string;
  readonly notes?: readonly string[];
  readonly values?: readonly AdvisedValue[];
}

type ChangeOf<Kind> = Extract<Change, { kind: Kind }>;

const MOST_NAMED = 3;

/** `“A”, “B”, “C” and 2 more`. */
export function someOf(names: readonly string[]): string {
  const rest = names.length - MOST_NAMED;
  const named = names.slice(0, MOST_NAMED).map(quoted);
  return listOf(rest > 0 ? [...named, `${rest} more`] : named);
}

function liftingInWords(firm: Firm, change: ChangeOf<'lift-lock' | 'lift-exclusion'>): ChangeInWords | null {
  const item = firm.items.find(({ id }) => id === change.item);
  if (!item) return null;
  const name = quoted(item.name);
  if (change.kind === 'lift-lock') return { action: `Lifting the lock on ${name}`, brief: `Unlock ${name}` };
  if (item.notFor.length === firm.parties.length) {
    const brief = `Let a party take ${name}`;
    return { action: `Letting a party take ${name}, which is to leave the firm,`, brief };
  }
  const barred = listOf(item.notFor.map((party) => firm.parties[party].name));
  return { action: `Letting ${barred} take ${name}`, brief: `Let ${barred} take ${name}` };
}

function payingInWords(
  firm: Firm,
  change: Extract<Change, { payers: unknown }>,
  money: Money,
): ChangeInWords | null {
  const payers = change.payers.flatMap((payer) => {
    const name = firm.parties.find(({ id }) => id === payer.party)?.name;
    const amount = amountIn(payer.amount, firm.currency);
    return name === undefined || amount === undefined ? [] : { name, amount: money(amount) };
  });
  if (payers.length < change.payers.length) return null;
  const only = payers.length === 1 ? payers[0] : undefined;
  if (change.kind === 'allow-payments') {
    if (payers.length === 0) return { action: 'Allowing balancing payments', brief: 'Allow payments' };
    return {
      action: `Allowing ${listOf(payers.map(({ name, amount }) => `${name} to pay ${amount}`))} out of pocket`,
      brief: only ? `Allow ${only.name} to pay ${only.amount}` : 'Allow payments',
      notes: ['Whoever has no limit on payment yet is given one of just what that needs.'],
    };
  }
  const [limit, limits] =
    change.kind === 'raise-limits'
      ? ['payment limit', 'payment limits']
      : ['limit on instalments', 'limits on instalments'];
  const raises = listOf(payers.map(({ name, amount }) => `${possessive(name)} ${limit} by ${amount}`));
  return { action: `Raising ${raises}`, brief: `Raise ${only ? raises : `the ${limits}`}` };
}

function instalmentsInWords(
  { payments }: Firm,
  { instalments }: ChangeOf<'allow-instalments'>,
): ChangeInWords {
  const { count, everyMonths, interest } = instalments;
  const terms = `${countOf(count, 'instalment')}, one every ${countOf(everyMonths, 'month')}, at ${interest}% a year`;
  return {
    action: 'Allowing instalments',
    brief: 'Allow instalments',
    notes: [
      `To start with: ${terms}. Other terms would change nobody’s lot.`,
      ...(payments ? [] : ['Whoever has no limit on payment yet pays nothing at closing.']),
    ],
  };
}

function whyContested({ parties, agreed }: Firm, item: number, isDebt: boolean, isRaised: boolean): string {
  const way = isRaised ? 'higher' : 'lower';
  // A debt is worth more to its taker as it gets lower.
  const isWorthMore = isRaised !== isDebt;
  if (!isWorthMore) return `Every party puts it ${way}`;
  const netOf = ({ rewards, costs }: Valuation): Amount => rewards[item] - costs[item];
  const bidders = parties.filter((party) => agreed && netOf(party) > netOf(agreed));
  return bidders.length < 2
    ? 'It would sell for more'
    : `${listOf(bidders.map(({ name }) => name))} put it ${way}`;
}

function advisedValue(firm: Firm, id: string, text: string): AdvisedValue | null {
  const holdsIt = (item: Item): boolean => articlesOf(item).some((article) => article.id === id);
  const item = firm.items.findIndex(holdsIt);
  const article = item < 0 ? undefined : articlesOf(firm.items[item]).find((each) => each.id === id);
  const to = amountIn(text, firm.currency);
  if (!article || article.agreedReward === null || to === undefined) return null;
  const isDebt = article.type === 'liability';
  const written = (reward: Amount): Amount => (isDebt ? 0 - reward : reward);
  const from = written(article.agreedReward);
  return {
    id,
    name: article.name,
    from,
    to,
    reason: whyContested(firm, item, isDebt, to > from),
    isOwnFigure: article.ownRewards.some((reward) => written(reward) === to),
  };
}

function revaluingInWords(firm: Firm, change: ChangeOf<'revalue'>, money: Money): ChangeInWords | null {
  const values = change.values.flatMap(({ item, value }) => advisedValue(firm, item, value) ?? []);
  if (values.length === 0 || values.length < change.values.length) return null;
  const names = someOf(values.map(({ name }) => name));
  const betraying = values.filter(({ isOwnFigure }) => isOwnFigure).map(({ name }) => name);
  const notes =
    betraying.length === 0
      ? []
      : [`The new value of ${someOf(betraying)} is a party’s own figure. Ask them before you name it.`];
  if (values.length > 1) {
    return { action: `Agreeing new values for ${names}`, brief: `Contested values: ${names}`, notes, values };
  }
  const to = money(values[0].to);
  return {
    action: `Agreeing ${to} for ${names}`,
    brief: `Contested value: agree ${to} for ${names}`,
    notes,
    values,
  };
}

/** Null when the change names something that the case does not have. */
export function changeInWords(firm: Firm, change: Change, money: Money): ChangeInWords | null {
  switch (change.kind) {
    case 'lift-lock':
    case 'lift-exclusion':
      return liftingInWords(firm, change);
    case 'allow-payments':
    case 'raise-limits':
    case 'raise-deferred':
      return payingInWords(firm, change, money);
    case 'allow-instalments':
      return instalmentsInWords(firm, change);
    case 'revalue':
      return revaluingInWords(firm, change, money);
  }
}
