import type { CsvCell } from '../../document/document.ts';
import { toDecimal, type Amount } from '../../money/amount.ts';
import { digitsOf } from '../../money/currency.ts';
import type { Explanation } from '../explain/explanation.ts';
import type { Line, Lot, View, ViewedLot } from '../explain/lot-types.ts';
import type { Transfer } from '../explain/money-types.ts';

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
/** These come last, after `Goes with` and `Month`, and only where a row uses one. */
const SETTLEMENT_COLUMNS = ['Interest', 'Paid off', 'Loan', 'Claim', 'Low', 'High'] as const;

const ROW_OF_TYPE = { asset: 'asset', liability: 'debt', cash: 'funds' };

type Amounts<Columns extends readonly string[]> = Partial<Record<Columns[number], Amount | null>>;

/** `own` has an entry for each view. */
type Entry = Partial<Record<(typeof TEXT_COLUMNS)[number] | 'Goes with', string>> &
  Amounts<typeof AMOUNT_COLUMNS> &
  Amounts<typeof SETTLEMENT_COLUMNS> & { Month?: number; own?: Amounts<typeof OWN_COLUMNS>[] };

/** The name of a party, or of an item, by id. */
type NameOf = (id: string | null) => string | undefined;

function namesOf(named: readonly { id: string; name: string }[]): NameOf {
  const names = new Map<string | null, string>(named.map(({ id, name }) => [id, name]));
  return (id) => names.get(id);
}

function ownAmounts({ value, cost, net }: Line): Amounts<typeof OWN_COLUMNS> {
  return { Value: value, Cost: cost, Net: net };
}

function lineEntries(lines: readonly Line[], seen: readonly (readonly Line[])[]): Entry[] {
  const nameOf = namesOf(lines);
  return lines.map((line, at) => ({
    Row: ROW_OF_TYPE[line.type],
    Name: line.name,
    'Goes with': nameOf(line.goesWith),
    'Agreed value': line.value,
    Lien: line.lien,
    Cost: line.cost,
    Net: line.net,
    own: seen.map((each) => ownAmounts(each[at])),
  }));
}

function lotEntries(lot: Lot, seen: readonly ViewedLot[]): Entry[] {
  const groups = new Map(
    [lot, ...seen].flatMap(({ adjustments }) => adjustments.map(({ id, name }) => [id, name])),
  );
  const effect = ({ adjustments }: Lot | ViewedLot, id: string): Amount =>
    adjustments.find((each) => each.id === id)?.amount ?? 0;
  const entries: Entry[] = [
    ...lineEntries(
      lot.items,
      seen.map(({ items }) => items),
    ),
    ...lot.stakes.map(({ name, net }, at) => ({
      Row: 'stake',
      Name: name,
      Net: net,
      own: seen.map(({ stakes }) => ({ Net: stakes[at].net })),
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
      Loan: lot.loan === 0 ? undefined : lot.loan,
      own: seen.map(({ total }) => ({ Net: total })),
    },
  ];
  return entries.map((entry) => ({ ...entry, Party: lot.name }));
}

/** What is in nobody's lot. */
function firmEntries({ shared, cashItems, sales, paid }: Explanation, views: readonly View[]): Entry[] {
  const nameOf = namesOf([...sales, ...paid]);
  const kept = shared.flatMap(({ lines }, at) =>
    lineEntries(
      lines,
      views.map((view) => view.shared[at].lines),
    ),
  );
  return [
    ...kept.map((entry) => ({ ...entry, Row: 'shared' })),
    ...cashItems.map(({ name, value }) => ({ Row: 'account', Name: name, 'Agreed value': value })),
    ...sales.map(({ name, type, goesWith, agreedValue, lien, price }, at) => ({
      Name: name,
      'Goes with': nameOf(goesWith),
      'Agreed value': agreedValue,
      ...(type === 'cash' ? { Row: 'account' } : { Row: 'sale', Lien: lien, 'Sale price': price }),
      own: views.map(({ sold }) => ownAmounts(sold[at])),
    })),
    ...paid.map(({ name, goesWith, amount, lien }, at) => ({
      Row: 'paid',
      Name: name,
      'Goes with': nameOf(goesWith),
      'Agreed value': lien - amount,
      Lien: lien,
      'Paid off': amount,
      own: views.map((view) => ownAmounts(view.paid[at])),
    })),
  ];
}

function kindOf({ from, to, month }: Transfer): string {
  if (from === null) return 'draw';
  if (to === null) return 'contribution';
  return month === 0 ? 'payment' : 'instalment';
}

function paymentEntries({ lots, transfers, claims }: Explanation): Entry[] {
  const nameOf = namesOf(lots.map(({ party, name }) => ({ id: party, name })));
  return [
    ...transfers.map((transfer) => ({
      Row: kindOf(transfer),
      Party: nameOf(transfer.from),
      'Paid to': nameOf(transfer.to),
      Transfer: transfer.amount,
      ...(transfer.month > 0 && { Month: transfer.month, Interest: transfer.interest }),
    })),
    ...claims.map(({ from, to, amount }) => ({
      Row: 'claim',
      Party: nameOf(from),
      'Paid to': nameOf(to),
      Claim: amount,
    })),
  ];
}

function disputeEntries({ disputes }: Explanation): Entry[] {
  return disputes.flatMap(({ name, value, parties }) => [
    { Row: 'range', Name: name, Low: value.low, High: value.high },
    ...(['cash', 'stake'] as const).flatMap((part) =>
      parties.flatMap((party) => {
        const amounts = party[part];
        return amounts
          ? { Row: `range-${part}`, Party: party.name, Name: name, Low: amounts.low, High: amounts.high }
          : [];
      }),
    ),
  ]);
}

/** A header, then the rows. In each `Net` column, a party's rows add up to their `total` row. */
export function csvRowsOf(explanation: Explanation): CsvCell[][] {
  const { lots, currency } = explanation;
  const views = explanation.hasPrivateFigures ? explanation.views : [];
  const entries: Entry[] = [
    ...lots.flatMap((lot, index) =>
      lotEntries(
        lot,
        views.map((view) => view.lots[index]),
      ),
    ),
    ...firmEntries(explanation, views),
    ...paymentEntries(explanation),
    ...disputeEntries(explanation),
  ];
  const digits = digitsOf(currency);
  const number = (amount?: Amount | null): CsvCell =>
    typeof amount === 'number' ? { number: toDecimal(amount, digits) } : '';
  const ownLabels = views.flatMap(({ name }) =>
    OWN_COLUMNS.map((column) => `${column} to ${name} (confidential)`),
  );
  const settlementCells = (entry: Entry): CsvCell[] => [
    entry['Goes with'] ?? '',
    entry.Month === undefined ? '' : { number: String(entry.Month) },
    ...SETTLEMENT_COLUMNS.map((column) => number(entry[column])),
  ];
  const isWide = entries.some((entry) => settlementCells(entry).some((cell) => cell !== ''));
  return [
    [
      ...TEXT_COLUMNS,
      'Currency',
      ...AMOUNT_COLUMNS,
      ...ownLabels,
      ...(isWide ? ['Goes with', 'Month', ...SETTLEMENT_COLUMNS] : []),
    ],
    ...entries.map((entry) => [
      ...TEXT_COLUMNS.map((column) => entry[column] ?? ''),
      currency,
      ...AMOUNT_COLUMNS.map((column) => number(entry[column])),
      ...views.flatMap((_, view) => OWN_COLUMNS.map((column) => number(entry.own?.[view][column]))),
      ...(isWide ? settlementCells(entry) : []),
    ]),
  ];
}
