import type { CsvCell } from '../../document/document.ts';
import { toDecimal, type Amount } from '../../money/amount.ts';
import { digitsOf } from '../../money/currency.ts';
import type { Explanation, Line, Lot, ViewedLot } from '../explain/explanation.ts';

const TEXT_COLUMNS = ['Row', 'Party', 'Name', 'Paid to'] as const;
const AMOUNT_COLUMNS = [
  'Agreed value',
  'Lien',
  'Cost',
  'Net',
  'Sale price',
  'Transfer',
  'Entitlement',
] as const;
const OWN_COLUMNS = ['Value', 'Cost', 'Net'] as const;

type Amounts<Columns extends readonly string[]> = Partial<Record<Columns[number], Amount | null>>;

/** `own` has an entry for each view. */
type Entry = Partial<Record<(typeof TEXT_COLUMNS)[number], string>> &
  Amounts<typeof AMOUNT_COLUMNS> & { own?: Amounts<typeof OWN_COLUMNS>[] };

function ownAmounts({ value, cost, net }: Line): Amounts<typeof OWN_COLUMNS> {
  return { Value: value, Cost: cost, Net: net };
}

function lotEntries(lot: Lot, seen: readonly ViewedLot[]): Entry[] {
  const groups = new Map(
    [lot, ...seen].flatMap(({ adjustments }) => adjustments.map(({ id, name }) => [id, name])),
  );
  const effect = ({ adjustments }: Lot | ViewedLot, id: string): Amount =>
    adjustments.find((each) => each.id === id)?.amount ?? 0;
  const entries: Entry[] = [
    ...lot.items.map((line, at) => ({
      Row: line.type === 'liability' ? 'debt' : 'asset',
      Name: line.name,
      'Agreed value': line.value,
      Lien: line.lien,
      Cost: line.cost,
      Net: line.net,
      own: seen.map(({ items }) => ownAmounts(items[at])),
    })),
    ...Array.from(groups, ([id, name]) => ({
      Row: 'group',
      Name: name,
      Net: lot.total === null ? null : effect(lot, id),
      own: seen.map((each) => ({ Net: effect(each, id) })),
    })),
    { Row: 'cash', Net: lot.cash, own: seen.map(({ cash }) => ({ Net: cash })) },
    {
      Row: 'total',
      Net: lot.total,
      Entitlement: lot.entitlement?.total,
      own: seen.map(({ total }) => ({ Net: total })),
    },
  ];
  return entries.map((entry) => ({ ...entry, Party: lot.name }));
}

/** A header, then the rows. In each `Net` column, a party's rows add up to their `total` row. */
export function csvRowsOf(explanation: Explanation): CsvCell[][] {
  const { lots, sales, cashItems, schedule, currency } = explanation;
  const views = explanation.hasPrivateFigures ? explanation.views : [];
  const nameOf = (id: string | null): string | undefined => lots.find((lot) => lot.party === id)?.name;
  const entries: Entry[] = [
    ...lots.flatMap((lot, index) =>
      lotEntries(
        lot,
        views.map((view) => view.lots[index]),
      ),
    ),
    ...cashItems.map(({ name, value }) => ({ Row: 'account', Name: name, 'Agreed value': value })),
    ...sales.map(({ name, agreedValue, lien, price }, at) => ({
      Row: 'sale',
      Name: name,
      'Agreed value': agreedValue,
      Lien: lien,
      'Sale price': price,
      own: views.map(({ sold }) => ownAmounts(sold[at])),
    })),
    ...schedule.map(({ from, to, amount }) => ({
      Row: from === null ? 'draw' : 'payment',
      Party: nameOf(from),
      'Paid to': nameOf(to),
      Transfer: amount,
    })),
  ];
  const digits = digitsOf(currency);
  const number = (amount?: Amount | null): CsvCell =>
    typeof amount === 'number' ? { number: toDecimal(amount, digits) } : '';
  const ownLabels = views.flatMap(({ name }) =>
    OWN_COLUMNS.map((column) => `${column} to ${name} (confidential)`),
  );
  return [
    [...TEXT_COLUMNS, 'Currency', ...AMOUNT_COLUMNS, ...ownLabels],
    ...entries.map((entry) => [
      ...TEXT_COLUMNS.map((column) => entry[column] ?? ''),
      currency,
      ...AMOUNT_COLUMNS.map((column) => number(entry[column])),
      ...views.flatMap((_, view) => OWN_COLUMNS.map((column) => number(entry.own?.[view][column]))),
    ]),
  ];
}
