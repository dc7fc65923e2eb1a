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
  payOff: 'terms for paying it off',
  sharedBy: 'parties who share it',
};

export const ITEM_FAULTS = {
  'items.sumTooLarge': () =>
    'Items: the largest figures that any party gives them add up to more than the limit of 9 × 10^15 minor units.',

  'case.needsVersion2': (v: { key: string }) => `The key "${v.key}" needs "version": 2.`,

  'item.noFigureFor': (v: { parties: readonly string[] }) =>
    `it has no agreed value, and no own figure for ${v.parties.join(', ')}; a blank is not a zero.`,
  /** For those who may not know who has given a figure. */
  'item.noAgreedValue': () => 'it has no agreed value.',
  'item.saleBelowLien': () => 'the sale price must cover the lien.',
  'item.lockedAndExcluded': (v: { party: string }) =>
    `it is locked to ${v.party} and also not for ${v.party}; lift one of the two.`,
  'item.forNobody': () => 'no party may take it and it has no sale price; allow a party or a sale.',

  'item.lockedToInsolvent': (v: { party: string }) =>
    `it is locked to ${v.party}, who is insolvent and so takes no debt and nothing with a lien; lift the lock.`,
  'item.heldBack': (v: { item: string; isDebt: boolean }) =>
    `it has to leave the firm, but "${v.item}" goes with it and has no ${v.isDebt ? 'agreed value' : 'sale price'}; give one.`,
  'item.neededForDues': () =>
    'it has no agreed value, which the goal "entitled" needs; give one, or choose another goal.',

  'debt.hasSalePrice': () =>
    'a debt cannot have a sale price; remove it, and have the debt paid off ("payOff") if nobody is to take it over.',
  'debt.forNobody': () => 'no party may take this debt over; allow a party, or have it paid off.',
  'payOff.notADebt': () => 'only a debt can be paid off.',
  'payOff.noValue': () => 'a debt is paid off at its agreed value, and it has none.',
  'payOff.locked': () => 'it must be paid off, and is also locked to a party; lift one of the two.',
  'debts.cannotBePaid': (v: { lacking: string; payments: boolean; areAllInsolvent: boolean }) =>
    `The debts that must be paid off need ${v.lacking} more than can be found at closing, even if all that has a sale price is sold. ` +
    `${v.payments ? 'Raise a payment limit' : 'Allow payments'}, give an asset a sale price, or ` +
    (v.areAllInsolvent
      ? 'enter each debt at what its creditor will be paid: every party is insolvent, so none can take one over.'
      : 'let a party take a debt over.'),
  /** For those who may not work out the limits from the sum. */
  'debts.cannotBePaidByLimits': () =>
    'The debts that must be paid off need more than can be found at closing, even if all that has a sale price is sold.',

  'follower.ofItself': () => 'it cannot go with itself.',
  'follower.ofFollower': (v: { item: string }) =>
    `it cannot go with "${v.item}", which goes with another item; name that item instead.`,
  'follower.ofCash': (v: { item: string }) =>
    `it cannot go with "${v.item}", which is cash to hand out; let the cash go with this item instead.`,
  'follower.hasTerm': (v: { term: keyof typeof TERMS }) =>
    `it goes with another item, so it cannot have ${TERMS[v.term]}.`,
  'shared.byNobody': () => 'it is kept together, but by nobody; name the parties.',
  'shared.hasTerm': (v: { term: keyof typeof TERMS }) =>
    `it is kept together, so it cannot have ${TERMS[v.term]}.`,

  'range.noValue': () => 'it has a range, so it needs a working value within that.',
  'range.reversed': (v: { low: string; high: string }) =>
    `the range runs from ${v.low} down to ${v.high}; put the lower figure first.`,
  'range.excludesValue': (v: { value: string; low: string; high: string }) =>
    `the value ${v.value} lies outside its range of ${v.low} to ${v.high}.`,

  'instalments.noPayments': () =>
    'Instalments need payments between the parties; allow those, or remove the instalments.',
  'instalments.count': () =>
    `The number of instalments must be a whole number from 1 to ${LIMITS.instalments}.`,
  'instalments.everyMonths': () =>
    `The months between instalments must be a whole number from 1 to ${LIMITS.monthsApart}.`,
  'instalments.interestTooLarge': () =>
    'With interest, the instalments could pass the limit of 9 × 10^15 minor units; lower the rate or shorten the time.',
  'instalments.interest': (v: { text: string }) =>
    `The interest "${excerpt(v.text)}" must be a number from 0 to ${LIMITS.interest}, in per cent a year, with at most four decimals.`,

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
  'group.holdsFollower': (v: { item: string }) =>
    `"${v.item}" goes with another item, so it cannot be in a group.`,
  'group.holdsShared': (v: { item: string }) => `"${v.item}" is kept together, so it cannot be in a group.`,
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

  'division.parted': (v: { item: string; leader: string }) => `"${v.item}" must go with "${v.leader}".`,
  'division.placesShared': (v: { item: string }) => `"${v.item}" is kept together, and cannot be placed.`,

  // Amounts of money come already written, because money/ stands above this folder.
  'question.noSuchItem': (v: { text: string }) => `The case has no item "${excerpt(v.text)}".`,
  'question.noSuchParty': (v: { text: string }) => `The case has no party "${excerpt(v.text)}".`,
  'question.follows': (v: { item: string; leader: string }) =>
    `"${v.item}" goes with "${v.leader}", so ask about that.`,
  'question.isCash': (v: { item: string }) => `"${v.item}" is cash, which is split and not placed.`,

  'breach.locked': (v: { item: string; party: string }) => `"${v.item}" is locked to ${v.party}.`,
  'breach.excluded': (v: { item: string; party: string }) => `"${v.item}" is not for ${v.party}.`,
  'breach.notForSale': (v: { item: string }) => `"${v.item}" has no sale price.`,
  'breach.notPayable': (v: { item: string }) => `"${v.item}" is to be taken over, not paid off.`,
  'breach.mustBePaid': (v: { item: string }) => `"${v.item}" must be paid off.`,
  'breach.heldBack': (v: { item: string }) =>
    `"${v.item}" cannot leave the firm, because something that goes with it has no price.`,
  'breach.insolvent': (v: { item: string; party: string }) =>
    `${v.party} is insolvent, and cannot take the debt that comes with "${v.item}".`,
  'breach.creditorsUnpaid': () =>
    'The creditors could not be paid at closing from the cash that can be found by then.',
  'breach.overLimit': (v: { party: string; payment: string; limit: string }) =>
    `${v.party} would pay ${v.payment}, but their limit is ${v.limit}.`,
  /** For those who may not see the limit. */
  'breach.cannotPay': (v: { party: string }) => `${v.party} cannot pay that much.`,
  /** For those who may not see the limit, whether or not the payment is within it. */
  'breach.asksMore': (v: { party: string }) => `Only the mediator can ask ${v.party} to pay more.`,
  'breach.noPayments': (v: { party: string; payment: string }) =>
    `${v.party} would pay ${v.payment}, but payments are not allowed.`,
  'breach.cashSum': (v: { sum: string; pool: string }) =>
    `The parties' cash adds up to ${v.sum}, but there is ${v.pool} to hand out.`,
};
