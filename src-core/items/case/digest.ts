import { digestOf } from '../../common/digest.ts';
import { parseDecimal } from '../../money/amount.ts';
import { givenTerms, type GivenTerm } from './given-terms.ts';
import type { Firm } from './model.ts';
import type { Level } from './terms.ts';

/** The keys that `firstTerms` covers. Never add to either: stored proposals and signed reports bear this digest. */
const FIRST_KEYS: Record<Level, readonly string[]> = {
  case: ['currency', 'payments', 'parties', 'items', 'groups'],
  parties: ['id', 'share', 'capital', 'maxPayment'],
  items: ['id', 'type', 'value', 'values', 'cost', 'costs', 'lien', 'lockedTo', 'notFor', 'salePrice'],
  groups: ['rule', 'items', 'parties', 'amount', 'count'],
};

function firstTerms(firm: Firm): unknown[] {
  return [
    firm.currency,
    firm.payments,
    firm.parties.map((party) => [
      party.id,
      party.share,
      party.capital,
      party.leastAtClosing,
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
}

/** The same for every spelling of a value. Undefined for one that says no more than an absent key. */
function meaningOf(term: GivenTerm, digits: number): unknown {
  switch (term.kind) {
    case 'amount':
      return parseDecimal(term.value, digits);
    case 'amount-by-party': {
      const ids = Object.keys(term.value).sort();
      return ids.length > 0 ? ids.map((id) => [id, parseDecimal(term.value[id], digits)]) : undefined;
    }
    case 'parties':
    case 'items':
      return term.value.length > 0 ? term.value.toSorted() : undefined;
    case 'flag':
      return term.value ? true : undefined;
    case 'range':
      return [parseDecimal(term.value.low, digits), parseDecimal(term.value.high, digits)];
    case 'nested':
      return Object.entries(term.value)
        .filter(([, value]) => value !== undefined)
        .sort(([a], [b]) => (a < b ? -1 : 1));
    case 'text':
    case 'number':
    case 'party':
    case 'item':
      return term.value;
  }
}

/** Every other term that dates a proposal. One that is absent adds nothing, so older cases keep their digest. */
function laterTerms({ file, digits }: Firm): string[] {
  const later = (level: Level, key: string): boolean => !FIRST_KEYS[level].includes(key);
  // `firstTerms` knows only the items that a division places, and free cash.
  const items = file.items.filter((item) => item.goesWith !== undefined || item.sharedBy !== undefined);
  const terms = [
    ...givenTerms(file, (term, level, key) => term.dates && later(level, key)),
    ...givenTerms(
      { ...file, items },
      (term, level, key) => term.dates && level === 'items' && !later(level, key),
    ),
  ];
  const lines = terms.flatMap((term) => {
    const meaning = meaningOf(term, digits);
    return meaning === undefined ? [] : JSON.stringify([term.level, term.id, term.key, meaning]);
  });
  return lines.sort();
}

/**
 * A hash of everything that bears on a division. Names, notes and the spelling of amounts do not.
 * Without a secret `salt` it must stay with the mediator, as guessed figures can be tested against it.
 */
export function termsDigest(firm: Firm, salt = ''): string {
  return digestOf([salt, ...firstTerms(firm), ...laterTerms(firm)]);
}
