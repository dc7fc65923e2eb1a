import { LIMITS } from '../../basics/limits.ts';
import { range, sum } from '../../basics/numbers.ts';
import type { Site } from '../../basics/place.ts';
import { checkCurrency, checkTitle, distinctName, FieldReader, siteIn } from '../../common/field-reader.ts';
import { refuseOversizedCase } from '../../common/size.ts';
import type { Fault } from '../../faults/fault.ts';
import { InputError } from '../../faults/input-error.ts';
import { digitsOf } from '../../money/currency.ts';
import { compileGroups } from './compile-groups.ts';
import { compileItems } from './compile-items.ts';
import type { Firm, Party } from './model.ts';
import type { ItemsCaseFile, PartyEntry } from './schema.ts';
import { readShares } from './shares.ts';

function readTerms(
  reader: FieldReader,
  site: Site,
  entry: PartyEntry,
  payments: boolean,
): Pick<Party, 'capital' | 'leastCash'> {
  const limit = reader.nonNegativeAmount(site, ['maxPayment'], 'maxPayment', entry.maxPayment);
  return {
    capital: reader.amount(site, ['capital'], 'capital', entry.capital),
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
    reader.report(siteIn('parties', index, party.name), [], 'amount.sumTooLarge');
  });

  const largestOf = (item: number): number =>
    Math.max(...parties.map(({ rewards, costs }) => Math.abs(rewards[item]) + Math.abs(costs[item])));
  const ofGroups = size(groups.map((group) => group.amount * group.parties.length));
  if (!reader.isClean || shared + ofGroups + sum(range(items.length).map(largestOf)) <= LIMITS.total) return;
  reader.report({ path: ['items'] }, [], 'items.sumTooLarge');
}

/** Checks a case and turns it into integers. Throws an `InputError` that lists every fault. */
export function compileCase(file: ItemsCaseFile): Firm {
  refuseOversizedCase(file);
  const { title, currency, payments = false } = file;
  checkCurrency(currency);
  const digits = digitsOf(currency);
  const reader = new FieldReader(digits);
  checkTitle(title);
  if (file.parties.length === 0) reader.report({ path: ['parties'] }, [], 'case.noParties');
  const partyIndex = reader.index('parties', file.parties);
  reader.index('items', file.items);
  reader.index('groups', file.groups ?? []);

  const compiled = compileItems(reader, file, partyIndex);
  const groups = compileGroups(reader, file, partyIndex, compiled);
  const read = readShares(file.parties);
  if ('faults' in read) read.faults.forEach((fault) => reader.add(fault));
  const parties = file.parties.map((entry, index): Party => ({
    id: entry.id,
    name: distinctName(file.parties, index),
    share: 'shares' in read ? read.shares[index] : 1,
    ...readTerms(reader, siteIn('parties', index, entry.name), entry, payments),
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

export function tryCompile(file: ItemsCaseFile): { firm?: Firm; faults: readonly Fault[] } {
  try {
    return { firm: compileCase(file), faults: [] };
  } catch (error) {
    if (error instanceof InputError) return { faults: error.faults };
    throw error;
  }
}
