import { InputError } from '../input-error.ts';
import { LIMITS } from '../limits.ts';
import { parseDecimal } from '../money/amount.ts';
import { digitsOf, isCurrency } from '../money/currency.ts';
import { sum } from '../numbers.ts';
import { compileGroups } from './compile-groups.ts';
import { compileItems } from './compile-items.ts';
import { distinctName, FieldReader, placeIn, type Place } from './field-reader.ts';
import { SHARE_DIGITS, type Case, type Party } from './model.ts';
import type { ItemsCaseFile, PartyEntry } from './schema.ts';
import { refuseOversizedCase } from './size.ts';

function readShare(reader: FieldReader, place: Place, text = '1'): number {
  const parsed = parseDecimal(text, SHARE_DIGITS);
  if ('amount' in parsed && parsed.amount > 0 && parsed.amount <= LIMITS.share * 10 ** SHARE_DIGITS)
    return parsed.amount;
  const cause = 'must be a number above zero and up to a billion, with at most six decimals';
  reader.report(place, ['share'], `the share "${text}" ${cause}`);
  return 1;
}

function readTerms(
  reader: FieldReader,
  place: Place,
  entry: PartyEntry,
  payments: boolean,
): Pick<Party, 'share' | 'capital' | 'leastCash'> {
  const limit = reader.nonNegativeAmount(place, ['maxPayment'], 'the payment limit', entry.maxPayment);
  return {
    share: readShare(reader, place, entry.share),
    capital: reader.amount(place, ['capital'], 'the capital', entry.capital),
    leastCash: !payments ? 0 : entry.maxPayment === undefined ? -Infinity : 0 - limit,
  };
}

function checkSizeOfAmounts(reader: FieldReader, { parties, items, cash }: Case): void {
  const size = (amounts: Iterable<number>): number => sum(Array.from(amounts, Math.abs));
  const shared =
    cash + size(parties.map((party) => party.capital)) + size(items.map((item) => item.salePrice ?? 0));
  parties.forEach((party, index) => {
    const own = size(party.rewards) + size(party.costs) + size(party.groups.map((group) => group.amount));
    if (shared + own <= LIMITS.amounts) return;
    const cause = 'the amounts, added without their signs, are beyond the limit of 10^15 minor units';
    reader.report(placeIn('parties', 'Party', index, party.name), [], cause);
  });
}

/** Checks a case and turns it into integers. Throws an `InputError` that lists every problem. */
export function compileCase(file: ItemsCaseFile): Case {
  refuseOversizedCase(file);
  const { title, currency, payments = false } = file;
  if (!isCurrency(currency)) {
    const message = `The currency "${currency}" is not an ISO 4217 code such as USD, or XXX for points.`;
    throw new InputError([{ path: ['currency'], message }]);
  }
  const digits = digitsOf(currency);
  const reader = new FieldReader(digits);
  if (file.parties.length === 0)
    reader.report({ path: ['parties'], label: 'Parties' }, [], 'the case has none');
  const partyIndex = reader.index('parties', 'Party', file.parties);
  reader.index('items', 'Item', file.items);
  reader.index('groups', 'Group', file.groups ?? []);

  const compiled = compileItems(reader, file, partyIndex);
  const groups = compileGroups(reader, file, partyIndex, compiled);
  const parties = file.parties.map((entry, index): Party => ({
    id: entry.id,
    name: distinctName(file.parties, index),
    ...readTerms(reader, placeIn('parties', 'Party', index, entry.name), entry, payments),
    rewards: compiled.rewards[index],
    costs: compiled.costs[index],
    groups: groups.filter((group) => group.parties.includes(index)),
  }));
  const { items, cashItems } = compiled;
  const cash = sum(cashItems.map((item) => item.value));
  const firm: Case = { file, title, currency, digits, payments, parties, items, cashItems, cash, groups };
  if (reader.isClean) checkSizeOfAmounts(reader, firm);
  reader.throwIfFaulty();
  return firm;
}
