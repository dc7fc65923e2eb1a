import type { AdvisedPayment, ShownLimit } from '../../../src-core/items/accounts/index.ts';
import {
  measureOf,
  type Goal,
  type ItemsCaseFile,
  type PartyEntry,
  type Result,
  type Scenario,
} from '../../../src-core/items/case/index.ts';
import { listOf, possessive, quoted } from '../../../src-core/text/index.ts';
import type { AmountTexts } from '../../locale/amounts.ts';
import { counted } from '../../locale/words.ts';

const MOST_MOVES_NAMED = 4;
const MOST_PAYMENTS_NAMED = 2;

/** What the fewest moves came to. It names the gap that is left, since "fair" may allow some. */
export function movesInWords(
  moved: readonly string[],
  { goal, envy, equity }: Result,
  amounts: AmountTexts,
): string {
  const [gap, { largest }] =
    measureOf(goal) === 'equity' ? (['inequity', equity] as const) : (['envy', envy] as const);
  const left =
    amounts.read(largest) === 0 ? `No ${gap} is left.` : `The largest ${gap} is ${amounts.shown(largest)}.`;
  if (moved.length === 0) return `No item had to move. ${left}`;
  const listed = moved.length > MOST_MOVES_NAMED ? '' : `: ${moved.map(quoted).join(', ')}`;
  return `${counted(moved.length, 'item')} moved${listed}. ${left}`;
}

/** Why rebalancing changed nothing. `payersAtLimit` are the names of those who may pay no more. */
export function whyCashStays(goal: Goal, payments: boolean, payersAtLimit: readonly string[]): string {
  const best =
    goal === 'entitled'
      ? 'The cash already brings each lot as near to its due as it can'
      : 'The cash is already as good as it can be for these lots';
  if (!payments) return `${best}, without balancing payments.`;
  if (payersAtLimit.length === 0) return `${best}, within any limits on payment.`;
  return `${best}. ${listOf(payersAtLimit)} may pay no more; the limits are under Parties.`;
}

export function limitsShownInWords(shown: readonly (ShownLimit & { name: string })[]): string {
  const namesOf = (limit: ShownLimit['limit']): string[] =>
    shown.filter((each) => each.limit === limit).map(({ name }) => possessive(name));
  const phrase = (names: string[], what: string): string[] =>
    names.length === 0
      ? []
      : [`${listOf(names)} private ${names.length === 1 ? 'limit' : 'limits'} on ${what}`];
  const limits = [
    ...phrase(namesOf('maxPayment'), 'payment'),
    ...phrase(namesOf('maxDeferred'), 'instalments'),
  ];
  return `The payments show ${limits.join(', and ')}.`;
}

export function trialsInWords(trials: readonly Scenario[], parties: readonly PartyEntry[]): string {
  const authors = parties.filter(({ id }) => trials.some(({ triedBy }) => triedBy === id));
  const who = authors.length > 0 ? listOf(authors.map(({ name }) => name)) : 'A party';
  const what = trials.length === 1 ? quoted(trials[0].name) : `the ${trials.length} of them`;
  const tried = trials.length === 1 ? 'another division' : 'other divisions';
  return `${who} tried ${tried}, which left the proposal as it was. See ${what} under Scenarios.`;
}

export function advisedPaymentsInWords(
  payments: readonly (AdvisedPayment & { name: string })[],
  { money }: AmountTexts,
): string {
  const told = payments.slice(0, MOST_PAYMENTS_NAMED).map(({ name, limit, amount, given }) => {
    const when = limit === 'maxPayment' ? 'at closing' : 'later';
    const own = given === null ? '' : ` (their own limit was ${money(given)})`;
    return `${name} pays ${money(amount)} ${when}${own}`;
  });
  const more = payments.length > told.length ? ['more'] : [];
  return `Advice set a limit that is not yet agreed: ${listOf([...told, ...more])}.`;
}

/** Said when a fixed sale or paying-off is lifted, as the exclusions from before it may be lost. */
export function whoMayTake({ items, parties }: ItemsCaseFile, id: string): string {
  const item = items.find((each) => each.id === id);
  const barred = parties.filter((party) => item?.notFor?.includes(party.id)).map(({ name }) => name);
  const but = barred.length > 0 ? ` but ${listOf(barred)}` : '';
  return `Any party${but} may now take ${quoted(item?.name ?? '')}.`;
}
