// What can be wrong with a case of any kind.

import { LIMITS } from '../../basics/limits.ts';
import { amountCause, type AmountFault } from './amounts.ts';
import { grouped } from './counts.ts';
import { excerpt } from './excerpt.ts';

const AMOUNTS = {
  amount: 'the amount',
  cap: 'the cap',
  capital: 'the capital',
  cash: 'the cash',
  cost: 'the cost',
  high: 'the high end of the range',
  lien: 'the lien',
  loan: 'the loan',
  low: 'the low end of the range',
  maxDeferred: 'the limit on instalments',
  maxPayment: 'the payment limit',
  salePrice: 'the sale price',
  value: 'the value',
};

/** Which amount of an entry is meant: an agreed one, or a party's own. */
export type AmountName = keyof typeof AMOUNTS | { readonly owner: string; readonly own: 'figure' | 'cost' };

const nameOf = (name: AmountName): string =>
  typeof name === 'string' ? AMOUNTS[name] : `${name.owner}'s ${name.own}`;

const REFERENTS = { party: 'party', item: 'item', nonCashItem: 'asset or debt' };

/** What the ids in a list should name. */
export type Referent = keyof typeof REFERENTS;

const tooLong = (length: number): string =>
  `has ${grouped(length)} characters; the limit is ${grouped(LIMITS.nameLength)}`;

export const FIELD_FAULTS = {
  'case.tooMany': (v: { list: 'parties' | 'items' | 'groups'; count: number }) =>
    `The case has ${grouped(v.count)} ${v.list}; the limit is ${grouped(LIMITS[v.list])}.`,
  'case.unknownCurrency': (v: { currency: string }) =>
    `The currency "${excerpt(v.currency)}" is not an ISO 4217 code such as USD, or XXX for points.`,
  'case.tooLong': (v: { key: 'title' | 'unit'; length: number }) => `The ${v.key}: it ${tooLong(v.length)}.`,
  'case.noParties': () => 'Parties: the case has none.',

  'entry.noName': () => 'it needs a name.',
  'entry.noId': () => 'it needs an id.',
  'entry.idTwice': (v: { id: string }) => `the id "${excerpt(v.id)}" is used twice.`,
  'entry.tooLong': (v: { key: 'name' | 'id'; length: number }) => `the ${v.key} ${tooLong(v.length)}.`,

  'amount.unreadable': (v: { name: AmountName; text: string; why: AmountFault }) =>
    `${nameOf(v.name)} "${v.text.slice(0, 40)}" ${amountCause(v.why)}.`,
  'amount.negative': (v: { name: AmountName }) => `${nameOf(v.name)} cannot be negative.`,
  'amount.sumTooLarge': () =>
    'the amounts, added without their signs, are beyond the limit of 10^15 minor units.',

  'reference.tooMany': (v: { key: string; count: number }) =>
    `"${v.key}" has ${grouped(v.count)} entries; the limit is ${grouped(LIMITS.references)}.`,
  'reference.unknown': (v: { key: string; id: string; referent: Referent }) =>
    `"${v.key}" names "${excerpt(v.id)}", which is no ${REFERENTS[v.referent]} of this case.`,
  'reference.twice': (v: { key: string; id: string }) => `"${v.key}" names "${excerpt(v.id)}" twice.`,
};
