import { LIMITS } from '../../basics/limits.ts';
import { range, sum } from '../../basics/numbers.ts';
import { excerpt } from '../../faults/excerpt.ts';
import { InputError, type Problem } from '../../faults/input-error.ts';
import { checkTitle, distinctName, FieldReader, placeIn, type Place } from '../../kind/field-reader.ts';
import { refuseOversizedCase } from '../../kind/size.ts';
import { digitsOf, isCurrency } from '../../money/currency.ts';
import { compileGroups } from './compile-groups.ts';
import { compileItems } from './compile-items.ts';
import type { Firm, Party } from './model.ts';
import type { ItemsCaseFile, PartyEntry } from './schema.ts';
import { readShares } from './shares.ts';

function readTerms(
  reader: FieldReader,
  place: Place,
  entry: PartyEntry,
  payments: boolean,
): Pick<Party, 'capital' | 'leastCash'> {
  const limit = reader.nonNegativeAmount(place, ['maxPayment'], 'the payment limit', entry.maxPayment);
  return {
    capital: reader.amount(place, ['capital'], 'the capital', entry.capital),
    leastCash: !payments ? 0 : entry.maxPayment === undefined ? -Infinity : 0 - limit,
  };
}

function checkSizeOfAmounts(reader: FieldReader, { parties, items, cash, groups }: Firm): void {
  const size = (amounts: Iterable<number>): number => sum(Array.from(amounts, Math.abs));
  const shared =
    cash + size(parties.map((party) => party.capital)) + size(items.map((item) => item.salePrice ?? 0));
  parties.forEach((party, index) => {
    const own = size(party.rewards) + size(party.costs) + size(party.groups.map((group) => group.amount));
    if (shared + own <= LIMITS.amounts) return;
    const cause = 'the amounts, added without their signs, are beyond the limit of 10^15 minor units';
    reader.report(placeIn('parties', 'Party', index, party.name), [], cause);
  });

  const largestOf = (item: number): number =>
    Math.max(...parties.map(({ rewards, costs }) => Math.abs(rewards[item]) + Math.abs(costs[item])));
  const ofGroups = size(groups.map((group) => group.amount * group.parties.length));
  if (!reader.isClean || shared + ofGroups + sum(range(items.length).map(largestOf)) <= LIMITS.total) return;
  const cause =
    'the largest figures that any party gives them add up to more than the limit of 9 × 10^15 minor units';
  reader.report({ path: ['items'], label: 'Items' }, [], cause);
}

/** Checks a case and turns it into integers. Throws an `InputError` that lists every problem. */
export function compileCase(file: ItemsCaseFile): Firm {
  refuseOversizedCase(file);
  const { title, currency, payments = false } = file;
  if (!isCurrency(currency)) {
    const message = `The currency "${excerpt(currency)}" is not an ISO 4217 code such as USD, or XXX for points.`;
    throw new InputError([{ path: ['currency'], message }]);
  }
  const digits = digitsOf(currency);
  const reader = new FieldReader(digits);
  checkTitle(title);
  if (file.parties.length === 0)
    reader.report({ path: ['parties'], label: 'Parties' }, [], 'the case has none');
  const partyIndex = reader.index('parties', 'Party', file.parties);
  reader.index('items', 'Item', file.items);
  reader.index('groups', 'Group', file.groups ?? []);

  const compiled = compileItems(reader, file, partyIndex);
  const groups = compileGroups(reader, file, partyIndex, compiled);
  const read = readShares(file.parties);
  if ('problems' in read) read.problems.forEach((problem) => reader.add(problem));
  const parties = file.parties.map((entry, index): Party => ({
    id: entry.id,
    name: distinctName(file.parties, index),
    share: 'shares' in read ? read.shares[index] : 1,
    ...readTerms(reader, placeIn('parties', 'Party', index, entry.name), entry, payments),
    rewards: compiled.rewards[index],
    costs: compiled.costs[index],
    groups: groups.filter((group) => group.parties.includes(index)),
  }));
  const { items, cashItems } = compiled;
  const cash = sum(cashItems.map((item) => item.value));
  const firm: Firm = { file, title, currency, digits, payments, parties, items, cashItems, cash, groups };
  if (reader.isClean) checkSizeOfAmounts(reader, firm);
  reader.throwIfFaulty();
  return firm;
}

export function tryCompile(file: ItemsCaseFile): { firm?: Firm; problems: readonly Problem[] } {
  try {
    return { firm: compileCase(file), problems: [] };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems };
    throw error;
  }
}
