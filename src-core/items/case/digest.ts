import { digestOf } from '../../kind/digest.ts';
import type { Firm } from './model.ts';

/**
 * A hash of everything that bears on a division. Names, notes and the spelling of amounts do not.
 * Without a secret `salt` it must stay with the mediator, as guessed figures can be tested against it.
 */
export function termsDigest(firm: Firm, salt = ''): string {
  const terms = [
    salt,
    firm.currency,
    firm.payments,
    firm.parties.map((party) => [
      party.id,
      party.share,
      party.capital,
      party.leastCash,
      party.rewards.join(),
      party.costs.join(),
    ]),
    firm.items.map((item) => [
      item.id,
      item.agreedReward,
      item.agreedCost,
      item.lien,
      item.lockedTo,
      item.notFor,
      item.salePrice,
    ]),
    firm.cashItems.map((item) => [item.id, item.value]),
    firm.groups.map((group) => [group.rule, group.items, group.parties, group.amount, group.count]),
  ];
  return digestOf(terms);
}
