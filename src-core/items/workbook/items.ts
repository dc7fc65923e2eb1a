import type { Amount } from '../../money/amount.ts';
import { listOf } from '../../text/wording.ts';
import type { Line, Lot } from '../explain/lot-types.ts';
import { howKept } from '../report/subject.ts';
import { FIRMS_CASH, nameOf, someHas, type Books } from './books.ts';
import { minus, NIL, plus, type Formula } from './formula.ts';
import {
  entered,
  enteredUnlessNil,
  NOT_STATED,
  Sheet,
  type Column,
  type Entries,
  type Rows,
} from './sheet.ts';

const AMOUNTS = ['value', 'lien', 'cost', 'net'] as const;
const ON_SALES = ['price', 'gain'] as const;
type Figure = (typeof AMOUNTS)[number] | (typeof ON_SALES)[number];
type Key = Figure | 'name' | 'reference' | 'kind' | 'fate' | 'low' | 'high' | 'source';

const KINDS = { asset: 'Asset', cash: 'Cash', liability: 'Debt', rule: 'Rule' } as const;
type Kind = keyof typeof KINDS;
const TOTALS: Record<Kind, string> = {
  asset: 'All assets',
  cash: 'All cash',
  liability: 'All debts',
  rule: 'All rules on groups of items',
};

type Listed = Pick<Line, 'id' | 'name' | 'type' | 'value' | 'lien' | 'cost'>;

/** What the other sheets take from the list of items. */
export interface ItemsSheet {
  readonly sheet: Sheet<Key>;
  /** One of an item's figures. Debts, liens and costs are negative. */
  figure(id: string, key: Figure): Formula;
  /** Over all items, or over those of one kind. It has no terms where the case has no such figure. */
  total(key: Figure, kind?: Kind): Formula;
  /** By party: the net of all that they take, and of the debts among it. */
  readonly taken: readonly { readonly net: Formula; readonly debts: Formula }[];
  /** The net of each holding that is kept together. */
  readonly kept: readonly Formula[];
}

function columnsOf(books: Books): Column<Key>[] {
  const { lots, shared, sales, paid, disputes } = books;
  const held = [...lots.flatMap(({ items }) => items), ...shared.flatMap(({ lines }) => lines)];
  const isAnySold = sales.some(({ type }) => type === 'asset');
  return [
    { key: 'name', label: 'Item', width: 38 },
    { key: 'reference', label: 'Reference', width: 18, isShown: someHas(books.file.items, 'reference') },
    { key: 'kind', label: 'Kind', width: 7 },
    { key: 'fate', label: 'What becomes of it', width: shared.length > 0 ? 36 : 28 },
    { key: 'value', label: 'Agreed value' },
    { key: 'lien', label: 'Lien', isShown: [...held, ...sales, ...paid].some(({ lien }) => lien !== 0) },
    { key: 'cost', label: 'Cost to take', isShown: held.some(({ cost }) => cost !== 0) },
    { key: 'net', label: 'Net' },
    { key: 'price', label: 'Sale price', isShown: isAnySold },
    { key: 'gain', label: 'Gain or loss', isShown: isAnySold },
    { key: 'low', label: 'Lowest value', isShown: disputes.length > 0 },
    { key: 'high', label: 'Highest value', isShown: disputes.length > 0 },
    {
      key: 'source',
      label: 'Source of the value',
      width: 30,
      align: 'indented',
      isShown: someHas(books.file.items, 'valueSource'),
    },
  ];
}

class ItemList {
  readonly sheet: Sheet<Key>;
  readonly rowOf = new Map<string, number>();
  readonly kinds = new Set<Kind>();
  private readonly books: Books;

  constructor(books: Books) {
    this.books = books;
    this.sheet = new Sheet('Items', 'Every item, and what becomes of it', books, columnsOf(books));
    this.sheet.header();
  }

  private rangeOf({ id, type }: Listed): Entries<Key> {
    const range = this.books.disputes.find((dispute) => dispute.id === id)?.value;
    if (!range) return {};
    const [low, high] = type === 'liability' ? [0 - range.high, 0 - range.low] : [range.low, range.high];
    return { low: { kind: 'amount', amount: low }, high: { kind: 'amount', amount: high } };
  }

  item(item: Listed, fate: string, price?: Amount): void {
    const { sheet } = this;
    const entry = this.books.entries.get(item.id);
    const row = sheet.add({
      name: item.name,
      reference: entry?.reference,
      kind: KINDS[item.type],
      fate,
      value: entered(item.value),
      lien: enteredUnlessNil(0 - item.lien),
      cost: enteredUnlessNil(0 - item.cost),
      net: (at) => plus(sheet.cell(at, 'value'), sheet.cell(at, 'lien'), sheet.cell(at, 'cost')),
      ...(price !== undefined && {
        price: entered(price),
        gain: (at: number) => plus(sheet.cell(at, 'price'), minus(sheet.cell(at, 'value'))),
      }),
      ...this.rangeOf(item),
      source: entry?.valueSource,
    });
    this.rowOf.set(item.id, row);
    this.kinds.add(item.type);
  }

  lot({ name, items, adjustments }: Lot): void {
    const fate = `Taken by ${name}`;
    for (const item of items) this.item(item, fate);
    for (const rule of adjustments) {
      const value = entered(rule.amount);
      const net = (at: number): Formula => this.sheet.cell(at, 'value');
      this.sheet.add({ name: `${rule.name}: ${rule.reason}`, kind: KINDS.rule, fate, value, net });
      this.kinds.add('rule');
    }
  }

  /** The rows that `write` adds, then their subtotal. */
  section(label: string, write: () => void, keys: readonly Figure[] = AMOUNTS): { rows: Rows; net: Formula } {
    const { sheet } = this;
    const rows = sheet.block(write);
    if (rows.first === rows.end) return { rows, net: NIL };
    const row = sheet.add(
      { name: label, ...sheet.each(keys, (key) => sheet.sum(rows, key)) },
      { style: 'subtotal' },
    );
    sheet.gap();
    return { rows, net: sheet.cell(row, 'net') };
  }
}

function listDepartures(list: ItemList, { sales, paid, cashItems }: Books): void {
  const [sold, freed] = [
    sales.filter(({ type }) => type === 'asset'),
    sales.filter(({ type }) => type === 'cash'),
  ];
  const listSales = (): void => {
    for (const sale of sold) list.item({ ...sale, value: sale.agreedValue, cost: 0 }, 'Sold', sale.price);
  };
  list.section('Sold', listSales, [...AMOUNTS, ...ON_SALES]);
  list.section('Paid off', () => {
    for (const debt of paid)
      list.item(
        { ...debt, type: 'liability', value: debt.lien - debt.amount, cost: 0 },
        'Paid off at closing',
      );
  });
  list.section(FIRMS_CASH, () => {
    for (const cash of [...cashItems, ...freed.map((each) => ({ ...each, value: each.price }))])
      list.item({ ...cash, type: 'cash', lien: 0, cost: 0 }, 'Paid out at closing');
  });
}

function notesOf({ lots, disputes, estate }: Books): (string | false)[] {
  return [
    'Debts, liens and costs have a minus sign. A lien is a debt that is secured on the item, and goes with it.',
    lots.some(({ adjustments }) => adjustments.length > 0) &&
      'A rule on a group of items is entered at the amount that it came to. It does not follow a change of value.',
    disputes.length > 0 &&
      'A value that is in dispute has a lowest and a highest. The accounts use the working figure under “Agreed value”.',
    estate === null &&
      `“${NOT_STATED}” marks an item with no agreed value, and each total that would need it.`,
  ];
}

/** Every item once, grouped by its fate. All other sheets draw their values from here. */
export function itemsSheet(books: Books): ItemsSheet {
  const list = new ItemList(books);
  const { sheet } = list;
  const first = sheet.nextRow;
  const taken = books.lots.map((lot) => {
    const { rows, net } = list.section(`Taken by ${lot.name}`, () => list.lot(lot));
    const hasDebts = lot.items.some(({ type }) => type === 'liability');
    return { net, debts: hasDebts ? sheet.sumWhere(rows, 'net', 'kind', KINDS.liability) : NIL };
  });
  const holdings: Rows[] = [];
  list.section(`Kept ${howKept(books)}`, () => {
    for (const { lines, holders } of books.shared) {
      const names = listOf(holders.map((party) => nameOf(books, party)));
      const fate = `Kept by ${holders.length > 2 && holders.length === books.lots.length ? 'all the partners' : names}`;
      holdings.push(sheet.block(() => lines.forEach((line) => list.item(line, fate))));
    }
  });
  listDepartures(list, books);

  const all = { first, end: sheet.nextRow };
  const figuresOf = (kind: Kind): Figure[] => (kind === 'asset' ? [...AMOUNTS, ...ON_SALES] : [...AMOUNTS]);
  const totalRows = new Map<Kind, number>();
  const byKind = sheet.block(() => {
    for (const kind of Object.keys(KINDS) as Kind[]) {
      if (!list.kinds.has(kind)) continue;
      const totals = sheet.each(figuresOf(kind), (key) => sheet.sumWhere(all, key, 'kind', KINDS[kind]));
      totalRows.set(kind, sheet.add({ name: TOTALS[kind], ...totals }));
    }
  });
  const totals = sheet.each(figuresOf('asset'), (key) => sheet.sum(byKind, key));
  const totalRow = sheet.add({ name: 'Total', ...totals }, { style: 'total' });
  sheet.notes(notesOf(books));

  const cellIn = (row: number | undefined, key: Figure): Formula =>
    row === undefined ? NIL : sheet.cell(row, key);
  return {
    sheet,
    figure: (id, key) => cellIn(list.rowOf.get(id), key),
    total: (key, kind) => cellIn(kind ? totalRows.get(kind) : totalRow, key),
    taken,
    kept: holdings.map((rows) =>
      rows.end - rows.first > 1 ? sheet.sum(rows, 'net') : sheet.cell(rows.first, 'net'),
    ),
  };
}
