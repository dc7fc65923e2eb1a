import { LIMITS } from '../../basics/limits.ts';
import { sum } from '../../basics/numbers.ts';
import type { Site } from '../../basics/place.ts';
import { checkCurrency, checkTitle, distinctName, FieldReader, siteIn } from '../../common/field-reader.ts';
import { refuseOversizedCase } from '../../common/size.ts';
import type { Fault } from '../../faults/fault.ts';
import { InputError } from '../../faults/input-error.ts';
import { digitsOf } from '../../money/currency.ts';
import { checkDates } from './agreement-schema.ts';
import { compileGroups } from './compile-groups.ts';
import { compileItems } from './compile-items.ts';
import {
  checkCreditorsCanBePaid,
  checkSizeOfInterest,
  readInstalments,
  readLimits,
} from './compile-payments.ts';
import type { Article, Firm, Party } from './model.ts';
import type { ItemsCaseFile, PartyEntry } from './schema.ts';
import { readShares } from './shares.ts';
import { valuationOf } from './valuation.ts';
import { newerTermIn } from './version.ts';
import { allArticlesOf, netOf } from './worth.ts';

function readCapital(reader: FieldReader, site: Site, entry: PartyEntry): Pick<Party, 'capital' | 'loan'> {
  const account = reader.amount(site, ['capital'], 'capital', entry.capital);
  const loan = reader.amount(site, ['loan'], 'loan', entry.loan);
  return { capital: account + loan, loan };
}

function checkSizeOfAmounts(
  reader: FieldReader,
  { parties, items, sharedItems, cash, groups, disputes, instalments }: Firm,
): void {
  const articles = allArticlesOf({ items, sharedItems });
  const sizeOf = <Entry>(list: readonly Entry[], amountOf: (entry: Entry) => number): number =>
    list.reduce((size, entry) => size + Math.abs(amountOf(entry)), 0);
  const common =
    cash +
    sizeOf(parties, ({ capital, loan }) => Math.abs(capital - loan) + Math.abs(loan)) +
    sizeOf(articles, ({ salePrice }) => salePrice ?? 0) +
    sizeOf(disputes, ({ low, high }) => high - low);
  const ownSize = (article: Article, party: number): number =>
    Math.abs(article.ownRewards[party]) + Math.abs(article.ownCosts[party] + article.lien);
  parties.forEach(({ name, groups }, party) => {
    const own =
      sizeOf(articles, (article) => ownSize(article, party)) + sizeOf(groups, ({ amount }) => amount);
    if (common + own > LIMITS.amounts)
      reader.report(siteIn('parties', party, name), [], 'amount.sumTooLarge');
  });

  const largestOf = (article: Article): number =>
    parties.reduce((most, _, party) => Math.max(most, ownSize(article, party)), Math.abs(netOf(article)));
  const ofGroups = sizeOf(groups, (group) => group.amount * group.parties.length);
  if (!reader.isClean) return;
  const size = common + ofGroups + sizeOf(articles, largestOf);
  if (size > LIMITS.total) reader.report({ path: ['items'] }, [], 'items.sumTooLarge');
  else if (instalments) checkSizeOfInterest(reader, instalments, size);
}

/** Checks a case and turns it into integers. Throws an `InputError` that lists every fault. */
export function compileCase(file: ItemsCaseFile): Firm {
  refuseOversizedCase(file);
  const { title, currency, payments = false, deficiency = 'shares' } = file;
  checkCurrency(currency);
  const digits = digitsOf(currency);
  const reader = new FieldReader(digits);
  checkTitle(title);
  checkDates(file.dates);
  const newerTerm = file.version === 1 ? newerTermIn(file) : undefined;
  if (newerTerm) reader.report({ path: ['version'] }, [], 'case.needsVersion2', { key: newerTerm });
  if (file.parties.length === 0) reader.report({ path: ['parties'] }, [], 'case.noParties');
  const partyIndex = reader.index('parties', file.parties);
  const itemIndex = reader.index('items', file.items);
  reader.index('groups', file.groups ?? []);

  const compiled = compileItems(reader, file, partyIndex, itemIndex);
  const groups = compileGroups(reader, file, partyIndex, compiled);
  const read = readShares(file.parties);
  if ('faults' in read) read.faults.forEach((fault) => reader.add(fault));
  const terms = file.parties.map((entry, index) => {
    const site = siteIn('parties', index, entry.name);
    return {
      id: entry.id,
      name: distinctName(file.parties, index),
      share: 'shares' in read ? read.shares[index] : 1,
      ...readLimits(reader, site, entry, file),
      ...readCapital(reader, site, entry),
    };
  });
  const instalments = readInstalments(reader, file);
  reader.throwIfFaulty();

  const parties = terms.map((party, index): Party => {
    const binding = groups.filter((group) => group.parties.includes(index));
    return { ...party, ...valuationOf(compiled, terms, binding, index) };
  });
  const bindingAll = groups.filter((group) => group.bindsAll);
  const isValued = file.items.every(({ value }) => value !== undefined);
  const firm: Firm = {
    file,
    title,
    currency,
    digits,
    payments,
    instalments,
    deficiency,
    parties,
    ...compiled,
    cash: sum(compiled.cashItems.map((item) => item.value)),
    groups,
    agreed: isValued ? valuationOf(compiled, terms, bindingAll) : null,
  };
  checkSizeOfAmounts(reader, firm);
  if (reader.isClean) checkCreditorsCanBePaid(reader, firm);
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
