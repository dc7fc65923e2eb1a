// What can be wrong with a case of items, or with a division of one.

import { LIMITS } from '../../basics/limits.ts';
import { grouped } from './counts.ts';
import { excerpt } from './excerpt.ts';

const TERMS = {
  values: 'own figures',
  cost: 'a cost',
  costs: 'costs',
  lien: 'a lien',
  lockedTo: 'a lock',
  notFor: 'an exclusion',
  salePrice: 'a sale price',
};

export const ITEM_FAULTS = {
  'items.sumTooLarge': () =>
    'Items: the largest figures that any party gives them add up to more than the limit of 9 × 10^15 minor units.',

  'item.noFigureFor': (v: { parties: readonly string[] }) =>
    `it has no agreed value, and no own figure for ${v.parties.join(', ')}; a blank is not a zero.`,
  /** For those who may not know who has given a figure. */
  'item.noAgreedValue': () => 'it has no agreed value.',
  'item.saleBelowLien': () => 'the sale price must cover the lien.',
  'item.lockedAndExcluded': (v: { party: string }) =>
    `it is locked to ${v.party} and also not for ${v.party}; lift one of the two.`,
  'item.forNobody': () => 'no party may take it and it has no sale price; allow a party or a sale.',

  'cash.hasTerm': (v: { term: keyof typeof TERMS }) => `cash cannot have ${TERMS[v.term]}.`,
  'cash.noAmount': () => 'cash needs an amount.',
  'cash.negative': () => 'cash cannot be negative; list an overdraft as a debt.',

  'groups.tooManyMembers': (v: { count: number }) =>
    `Groups: they list ${grouped(v.count)} items in all; the limit is ${grouped(LIMITS.groupMembers)}.`,
  'group.noItems': () => 'it needs at least one item.',
  'group.noAmount': () => 'it needs an amount.',
  'group.noCount': () => 'it needs a count, a whole number of at least 1.',
  'group.takesCount': (v: { rule: string }) => `the rule "${v.rule}" takes a count, not an amount.`,
  'group.takesAmount': (v: { rule: string }) => `the rule "${v.rule}" takes an amount, not a count.`,
  'group.holdsCash': (v: { item: string }) => `"${v.item}" is cash, which cannot be in a group.`,
  'group.holdsBurden': (v: { item: string; party: string }) =>
    `"${v.item}" is worth less than nothing to ${v.party}, which this rule does not allow.`,
  'group.overlaps': (v: { item: string; group: string }) =>
    `"${v.item}" is also in "${v.group}", and can be under only one cap or count.`,

  'share.unreadable': (v: { text: string }) =>
    `the share "${excerpt(v.text)}" must be a number above zero and up to a billion, with at most six decimals, or a fraction.`,
  'share.besidePercentages': (v: { text: string }) =>
    `the share "${excerpt(v.text)}" stands beside percentages; write all the shares as fractions, or all as percentages.`,
  'share.ratioTooLarge': () =>
    'as whole numbers in the same ratio, the shares are beyond the limit of a billion.',
  'share.blank': () => 'the share is blank, which would count as 1.',

  'division.noLot': () => 'the division has no lot for them.',
  'division.notPlaced': (v: { item: string }) => `"${v.item}" is not placed.`,
  'division.placedAgain': (v: { item: string; times: number }) => `"${v.item}" is placed ${v.times} times.`,

  // Amounts of money come already written, because money/ stands above this folder.
  'breach.locked': (v: { item: string; party: string }) => `"${v.item}" is locked to ${v.party}.`,
  'breach.excluded': (v: { item: string; party: string }) => `"${v.item}" is not for ${v.party}.`,
  'breach.notForSale': (v: { item: string }) => `"${v.item}" has no sale price.`,
  'breach.overLimit': (v: { party: string; payment: string; limit: string }) =>
    `${v.party} would pay ${v.payment}, but their limit is ${v.limit}.`,
  /** For those who may not see the limit. */
  'breach.cannotPay': (v: { party: string }) => `${v.party} cannot pay that much.`,
  'breach.noPayments': (v: { party: string; payment: string }) =>
    `${v.party} would pay ${v.payment}, but payments are not allowed.`,
  'breach.cashSum': (v: { sum: string; pool: string }) =>
    `The parties' cash adds up to ${v.sum}, but there is ${v.pool} to hand out.`,
};
