import { sum } from '../../../basics/numbers.ts';
import type { Span } from '../../../document/legal.ts';
import { POINTS } from '../../../money/currency.ts';
import { countOf } from '../../../text/wording.ts';
import { rateInWords } from '../../explain/payments.ts';
import { leaverOf, namesOf, ratioOf, type Deal } from './deal.ts';

interface Field {
  readonly meaning: string;
  /** Undefined where the settlement has no such thing. */
  readonly of: (deal: Deal) => Span | undefined;
}

const TABLE: Record<string, Field> = {
  'firm name': {
    meaning: 'The firm’s legal name',
    of: ({ facts }) => facts.text(facts.file.firm?.name, 'legal name of the firm', ['firm', 'name']),
  },
  'firm address': {
    meaning: 'The firm’s address',
    of: ({ facts }) => facts.text(facts.file.firm?.address, 'address of the firm', ['firm', 'address']),
  },
  'dissolution date': {
    meaning: 'The day on which the partnership ends',
    of: ({ facts }) => facts.date('dissolution', 'date of dissolution'),
  },
  'valuation date': {
    meaning: 'The day as at which everything is valued',
    of: ({ facts }) => facts.date('valuation', 'date of valuation'),
  },
  'closing date': {
    meaning: 'The day on which things and money change hands',
    of: ({ facts }) => facts.date('closing', 'date of closing'),
  },
  'release date': {
    meaning: 'The day by which creditors are asked for a release',
    of: ({ facts }) => facts.date('release', 'date for seeking creditors’ release'),
  },
  'keeper of records': {
    meaning: 'Who keeps the firm’s records',
    of: ({ facts }) =>
      facts.text(facts.file.agreement?.recordsKeeper, 'keeper of the records', [
        'agreement',
        'recordsKeeper',
      ]),
  },
  'governing law': {
    meaning: 'The country or state whose law applies',
    of: ({ facts }) =>
      facts.text(facts.file.agreement?.law, 'country or state whose law applies', ['agreement', 'law']),
  },
  shares: {
    meaning: '“equally”, or the ratio of the partners’ shares',
    of: ({ partners }) => ratioOf(partners),
  },
  'retiring partner': { meaning: 'The partner who leaves', of: (deal) => leaverOf(deal)?.name },
  'remaining partners': {
    meaning: 'Those who stay when one leaves',
    of: (deal) => leaverOf(deal) && namesOf(deal.partners.filter((partner) => partner !== leaverOf(deal))),
  },
  'insolvent partners': {
    meaning: 'Those who are marked as insolvent',
    of: ({ partners }) => namesOf(partners.filter(({ isInsolvent }) => isInsolvent)) || undefined,
  },
  'partners in default': {
    meaning: 'Those whose shortfall the others bear',
    of: ({ defaulters }) => namesOf(defaulters) || undefined,
  },
  'ratio for a shortfall': {
    meaning: 'How the others bear what a partner cannot pay',
    of: ({ deficiency }) => (deficiency === 'shares' ? 'by Shares' : 'in the ratio of their capital'),
  },
  currency: {
    meaning: 'The currency’s code',
    of: ({ currency, facts }) => (currency === POINTS ? facts.blank('currency', ['currency']) : currency),
  },
  'smallest unit': { meaning: 'A cent, a penny or the like', of: ({ money }) => money(1) },
  'sale prices': {
    meaning: 'What all sales are expected to bring',
    of: ({ sold, money }) => money(sum(sold.map(({ price }) => price))),
  },
  'debts paid': {
    meaning: 'The total of the debts paid at closing',
    of: ({ paid, money }) => money(sum(paid.map(({ amount }) => amount ?? 0))),
  },
  instalments: {
    meaning: 'How many there are, such as “4 instalments”',
    of: ({ instalments }) => (instalments ? countOf(instalments.count, 'instalment') : undefined),
  },
  'instalment period': {
    meaning: 'The time between them, such as “6 months”',
    of: ({ instalments }) => (instalments ? countOf(instalments.everyMonths, 'month') : undefined),
  },
  'interest rate': {
    meaning: 'The yearly rate on instalments, such as “5%”',
    of: ({ instalments, locale }) => (instalments ? rateInWords(instalments.interest, locale) : undefined),
  },
};

/** What may stand in braces in a wording, and what each stands for. */
export const FIELDS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(Object.entries(TABLE).map(([name, { meaning }]) => [name, meaning])),
  'clause: release': 'The number of a clause, by its title',
  'schedule: assets': 'The number of a schedule, by its title',
};

export function isField(name: string): boolean {
  return Object.hasOwn(TABLE, name);
}

export function valueOfField(name: string, deal: Deal): Span | undefined {
  return isField(name) ? TABLE[name].of(deal) : undefined;
}
