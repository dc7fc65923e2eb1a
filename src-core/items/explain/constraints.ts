import type { Money } from '../../money/amount.ts';
import { listOf, quoted } from '../../text/wording.ts';
import { isAdvised, LIMIT_KEYS } from '../case/limits.ts';
import type { Firm, Item, Party } from '../case/model.ts';
import { bringsDebt } from '../case/worth.ts';
import { monthsOf, rateInWords } from './payments.ts';

const namesOf = (items: readonly { name: string }[]): string => listOf(items.map(({ name }) => quoted(name)));

/** One sentence for each rule that binds any item. */
function rulesOn(
  rules: Record<string, readonly Item[]>,
  tell: (rule: string, names: string) => string,
): string[] {
  return Object.entries(rules)
    .filter(([, bound]) => bound.length > 0)
    .map(([rule, bound]) => tell(rule, namesOf(bound)));
}

function placements({ parties, items }: Firm): string[] {
  const mustLeave = ({ notFor, payOff }: Item): boolean =>
    payOff === 'must' || notFor.length === parties.length;
  const byParty = parties.flatMap(({ name }, party) =>
    rulesOn(
      {
        'must take': items.filter(({ lockedTo }) => lockedTo === party),
        'may not take': items.filter((item) => item.notFor.includes(party) && !mustLeave(item)),
      },
      (rule, names) => `${name} ${rule} ${names}.`,
    ),
  );
  const fates = {
    'must be sold': items.filter((item) => mustLeave(item) && item.type !== 'liability'),
    'must be paid off': items.filter((item) => mustLeave(item) && item.type === 'liability'),
    'may be paid off or taken over': items.filter(
      (item) => item.payOff === 'may' && item.lockedTo === null && !mustLeave(item),
    ),
  };
  return [...byParty, ...rulesOn(fates, (rule, names) => `${names} ${rule}.`)];
}

function ties({ parties, items, sharedItems }: Firm): string[] {
  const keepers = sharedItems.map(({ holders }) => listOf(holders.map((party) => parties[party].name)));
  const kept = [...new Set(keepers)].map((names) => {
    const theirs = sharedItems.filter((_, index) => keepers[index] === names);
    return theirs[0].holders.length === 1
      ? `${names} keeps ${namesOf(theirs)}.`
      : `${names} keep ${namesOf(theirs)} together, in the ratio of their shares.`;
  });
  const followed = [...items, ...sharedItems]
    .filter(({ followers }) => followers.length > 0)
    .map(
      ({ name, followers }) =>
        `${namesOf(followers)} ${followers.length === 1 ? 'goes' : 'go'} with ${quoted(name)}.`,
    );
  return [...kept, ...followed];
}

/** A debt comes to what is finally paid, so its range is only an estimate. */
function ranges({ disputes, file }: Firm, money: Money): string[] {
  const debts = new Set(file.items.filter(({ type }) => type === 'liability').map(({ id }) => id));
  return disputes.map(({ id, name, value, low, high }) => {
    const lies = debts.has(id) ? 'is expected to lie' : 'lies';
    return `The value of ${quoted(name)} ${lies} between ${money(low)} and ${money(high)}, and is taken as ${money(value)}.`;
  });
}

function insolvencies({ parties, sharedItems }: Firm): string[] {
  return parties.flatMap(({ name, isInsolvent }, party) => {
    if (!isInsolvent) return [];
    const keepsDebt = sharedItems.some((item) => item.holders.includes(party) && bringsDebt(item));
    const exception = keepsDebt ? ' They still bear their part of the debts that are kept together.' : '';
    return `${name} is insolvent, so takes no debt and nothing with a lien, and defers nothing.${exception}`;
  });
}

function positions(firm: Firm, money: Money): string[] {
  const { parties, deficiency } = firm;
  const loans = parties
    .filter(({ loan }) => loan !== 0)
    .map(({ name, loan }) =>
      loan > 0
        ? `The firm owes ${name} a loan of ${money(loan)}.`
        : `${name} owes the firm a loan of ${money(-loan)}.`,
    );
  const insolvent = insolvencies(firm);
  const ratio = deficiency === 'capital' ? 'capital (the rule in Garner v Murray)' : 'shares';
  const isTold = insolvent.length > 0 || deficiency === 'capital';
  const borne = `Where cash follows the dues, the others bear what a partner cannot pay in the ratio of their ${ratio}.`;
  return [...loans, ...insolvent, ...(isTold ? [borne] : [])];
}

function timeToPay({ instalments }: Firm, locale: string | undefined): string[] {
  if (!instalments) return [];
  const { count, everyMonths, interest, rate } = instalments;
  const when =
    count === 1
      ? `${monthsOf(everyMonths)} later`
      : `in ${count} equal instalments, one every ${everyMonths === 1 ? 'month' : monthsOf(everyMonths)}`;
  const price =
    rate === 0
      ? 'without interest'
      : `with simple interest at ${rateInWords(interest, locale)} a year on what is outstanding`;
  return [`What a partner cannot pay at closing is paid ${when}, ${price}.`];
}

function limitsOf({ instalments }: Firm, { name, leastAtClosing, leastCash }: Party, money: Money): string[] {
  if (leastAtClosing === -Infinity) return [];
  const now = leastAtClosing === 0 ? 'nothing' : `at most ${money(-leastAtClosing)}`;
  if (!instalments) return [`${name} is to pay ${now}.`];
  const deferrable = leastAtClosing - leastCash;
  if (deferrable === Infinity) return [`${name} is to pay ${now} at closing.`];
  const later = deferrable === 0 ? 'nothing' : `at most ${money(deferrable)}`;
  return [`${name} is to pay ${now} at closing, and ${later} in instalments.`];
}

function adviceOn({ file }: Firm, party: number): string[] {
  const entry = file.parties[party];
  const advised = LIMIT_KEYS.filter((key) => isAdvised(entry, key));
  if (advised.length === 0) return [];
  const when = advised.map((key) => (key === 'maxPayment' ? 'at closing' : 'on instalments'));
  return [`The mediator proposed the limit ${listOf(when)}, and ${entry.name} has yet to agree to it.`];
}

function paymentTerms(
  firm: Firm,
  told: readonly number[],
  money: Money,
  locale: string | undefined,
): string[] {
  const { parties, payments } = firm;
  if (!payments) return ['Nobody pays out of pocket.'];
  // It is said whether or not there is such a limit, which would otherwise show.
  const privacy =
    told.length < parties.length
      ? ' A partner’s limit on them, if any, is not stated, though a payment that stops at the limit shows it.'
      : '';
  const limits = told.flatMap((party) =>
    limitsOf(firm, parties[party], money).map((limit) => [limit, ...adviceOn(firm, party)].join(' ')),
  );
  return [`Balancing payments are allowed.${privacy}`, ...timeToPay(firm, locale), ...limits];
}

/** What every division of the case must keep to. `told` are the parties whose payment limits may be stated. */
export function constraintsInWords(
  firm: Firm,
  told: readonly number[],
  money: Money,
  locale: string | undefined,
): string[] {
  return [
    ...placements(firm),
    ...ties(firm),
    ...ranges(firm, money),
    ...positions(firm, money),
    ...paymentTerms(firm, told, money, locale),
  ];
}
