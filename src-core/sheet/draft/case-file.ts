import { sum } from '../../basics/numbers.ts';
import type { ItemEntry, ItemsCaseFile, PartyEntry } from '../../items/case/schema.ts';
import { toDecimal, type Amount } from '../../money/amount.ts';
import { digitsOf } from '../../money/currency.ts';
import { textIn } from '../lines/lines.ts';
import type { CapitalAccount } from '../model/preview.ts';
import { fold } from '../words/match.ts';
import { capitalOf } from './capital.ts';
import type { Item } from './items.ts';
import type { Terms } from './terms.ts';

/** Makes readable ids from names, each different from the others and from those that are `taken`. */
function idMaker(fallback: string, taken: readonly string[] = []): (name: string) => string {
  const used = new Set(taken);
  const counts = new Map<string, number>();
  return (name) => {
    const stem = Array.from(fold(name)).slice(0, 40).join('').trim().replaceAll(' ', '-') || fallback;
    let [id, count] = [stem, counts.get(stem) ?? 1];
    while (used.has(id)) id = `${stem}-${++count}`;
    counts.set(stem, count);
    used.add(id);
    return id;
  };
}

export interface Contents extends Pick<Terms, 'loans' | 'leaders'> {
  readonly title: string;
  readonly currency: string;
  readonly parties: readonly string[];
  readonly items: readonly Item[];
  readonly capital: readonly CapitalAccount[];
}

const TYPES = { asset: 'asset', cash: 'cash', debt: 'liability' } as const;

function nameOf({ name, account }: Item): string {
  return name || `Row ${account.entry.key}`;
}

export function caseFileOf({
  title,
  currency,
  parties: names,
  items,
  capital,
  loans,
  leaders,
}: Contents): ItemsCaseFile {
  const decimal = (amount: Amount): string => toDecimal(amount, digitsOf(currency));
  // A party's id also names a report's audience.
  const [partyId, itemId] = [idMaker('party', ['joint', 'mediator']), idMaker('item')];
  const parties = names.map((name): PartyEntry => {
    const amount = capitalOf(name, capital);
    const lent = loans.filter(({ party }) => party === name).map((loan) => loan.amount);
    return {
      id: partyId(name),
      name,
      ...(amount !== null && { capital: decimal(amount) }),
      ...(lent.length > 0 && { loan: decimal(sum(lent)) }),
    };
  });
  const ids = new Map(items.map((item) => [item, itemId(nameOf(item))]));
  const entryOf = (item: Item): ItemEntry => {
    const { value, figures, kind, account } = item;
    const { lien, cost } = account.entry;
    const [note, leader] = [textIn(account.entry, 'note'), leaders.get(item)];
    const values = parties
      .filter((party) => figures.has(party.name))
      .map((party) => [party.id, decimal(figures.get(party.name) ?? 0)] as const);
    return {
      id: ids.get(item) ?? '',
      name: nameOf(item),
      type: TYPES[kind],
      ...(value !== null && { value: decimal(value) }),
      ...(values.length > 0 && { values: Object.fromEntries(values) }),
      ...(lien ? { lien: decimal(lien) } : {}),
      ...(cost ? { cost: decimal(cost) } : {}),
      ...(leader && { goesWith: ids.get(leader) }),
      ...(note && { note }),
    };
  };
  return {
    format: 'evenhand-case',
    version: loans.length + leaders.size > 0 ? 2 : 1,
    kind: 'items',
    title,
    currency,
    parties,
    items: items.map(entryOf),
  };
}
