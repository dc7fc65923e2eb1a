import type { ItemEntry, ItemsCaseFile, PartyEntry } from '../items/case/schema.ts';
import { toDecimal, type Amount } from '../money/amount.ts';
import { digitsOf } from '../money/currency.ts';
import type { CapitalAccount } from './model/preview.ts';
import { capitalOf } from './rows/capital.ts';
import { textIn, type Line } from './rows/lines.ts';
import { fold } from './words/match.ts';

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

export interface Contents {
  readonly title: string;
  readonly currency: string;
  readonly parties: readonly string[];
  readonly items: readonly Line[];
  readonly capital: readonly CapitalAccount[];
}

export function draftOf({ title, currency, parties: names, items, capital }: Contents): ItemsCaseFile {
  const decimal = (amount: Amount): string => toDecimal(amount, digitsOf(currency));
  // A party's id also names a report's audience.
  const [partyId, itemId] = [idMaker('party', ['joint', 'mediator']), idMaker('item')];
  const parties = names.map((name): PartyEntry => {
    const amount = capitalOf(name, capital);
    return { id: partyId(name), name, ...(amount !== null && { capital: decimal(amount) }) };
  });
  const entryOf = (line: Line): ItemEntry => {
    const { value, lien, cost, figures, kind } = line;
    const [name, note] = [line.name || `Row ${line.key}`, textIn(line, 'note')];
    const values = parties
      .filter((party) => figures.has(party.name))
      .map((party) => [party.id, decimal(figures.get(party.name) ?? 0)] as const);
    return {
      id: itemId(name),
      name,
      type: kind === 'debt' ? 'liability' : kind === 'cash' ? 'cash' : 'asset',
      ...(value !== null && { value: decimal(value) }),
      ...(values.length > 0 && { values: Object.fromEntries(values) }),
      ...(lien ? { lien: decimal(lien) } : {}),
      ...(cost ? { cost: decimal(cost) } : {}),
      ...(note && { note }),
    };
  };
  return {
    format: 'evenhand-case',
    version: 1,
    kind: 'items',
    title,
    currency,
    parties,
    items: items.map(entryOf),
  };
}
