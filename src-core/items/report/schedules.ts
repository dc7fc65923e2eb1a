import { sum } from '../../basics/numbers.ts';
import { heading, ledger, note, paragraph, subheading } from '../../document/blocks.ts';
import type { Block, Row, Table } from '../../document/document.ts';
import { capitalised } from '../../text/wording.ts';
import type { Appraisal } from '../explain/explanation.ts';
import { figure, whose, type Subject } from './subject.ts';

const LONG_LOT = 10;

export const cashLabel = ({ cash }: Appraisal): string => (cash < 0 ? 'Payment out of pocket' : 'Cash');

/** A lot line by line, with columns for liens and costs where it has any. */
export function lotTable(subject: Subject, lot: Appraisal, valueLabel: string): Table {
  const { money } = subject;
  const deductions = (['lien', 'cost'] as const).filter((key) => lot.items.some((line) => line[key] !== 0));
  const labels = deductions.length > 0 ? [valueLabel, ...deductions.map(capitalised), 'Net'] : [valueLabel];
  const row = (label: string, last: string): Row => ({
    cells: [label, ...labels.slice(1).map(() => ''), last],
  });

  const rows: Row[] = lot.items.map((line) => {
    const name = line.name + (line.type === 'liability' ? ' (debt)' : '');
    if (deductions.length === 0) return row(name, figure(subject, line.net));
    const taken = deductions.map((key) => (line[key] === 0 ? '' : money(-line[key])));
    return { cells: [name, figure(subject, line.value), ...taken, figure(subject, line.net)] };
  });
  if (rows.length === 0) rows.push(row('No items', ''));
  for (const { name, reason, amount } of lot.adjustments) rows.push(row(`${name}: ${reason}`, money(amount)));
  if (lot.cash !== 0) rows.push(row(cashLabel(lot), money(lot.cash)));
  if (lot.total !== null) rows.push({ ...row('Total', money(lot.total)), role: 'total' });
  // A long table runs over the page, where its header has to say whose it is.
  const first = lot.items.length > LONG_LOT ? `${capitalised(whose(subject, lot))} items` : 'Item';
  return rows.every(({ cells }) => cells.slice(1).join('') === '')
    ? ledger(
        [first],
        rows.map(({ cells }) => ({ cells: cells.slice(0, 1) })),
      )
    : ledger([first, ...labels], rows);
}

export function schedules(subject: Subject): Block[] {
  const { lots } = subject;
  const isUnvalued = lots.some((lot) => lot.total === null);
  return [
    heading('Each partner’s lot'),
    ...(isUnvalued
      ? [note('An item with no agreed value is listed by name, and its lot has no agreed total.')]
      : []),
    ...lots.flatMap((lot, ink) => [
      subheading(`${capitalised(whose(subject, lot))} lot`, ink),
      lotTable(subject, lot, 'Agreed value'),
    ]),
  ];
}

function poolTable({ cashItems, sales, pool, money }: Subject): Table {
  const hasLiens = sales.some((sale) => sale.lien !== 0);
  const row = (label: string, price: string, lien: string, amount: string): Row => ({
    cells: hasLiens ? [label, price, lien, amount] : [label, amount],
  });
  return ledger(row('The firm’s cash', 'Sale price', 'Lien paid off', 'Amount').cells, [
    ...cashItems.map(({ name, value }) => row(name, '', '', money(value))),
    ...sales.map(({ name, price, lien, proceeds }) =>
      row(`Sale of ${name}`, money(price), lien === 0 ? '' : money(-lien), money(proceeds)),
    ),
    { ...row('Cash to hand out', '', '', money(pool)), role: 'total' },
  ]);
}

function transfersTable({ schedule, lots, money }: Subject): Table {
  const nameOf = (id: string | null): string =>
    lots.find((lot) => lot.party === id)?.name ?? 'The firm’s cash';
  const total = money(sum(schedule.map((transfer) => transfer.amount)));
  return {
    kind: 'table',
    columns: [{ label: 'From' }, { label: 'To' }, { label: 'Amount', figures: true }],
    rows: [
      ...schedule.map(({ from, to, amount }) => ({ cells: [nameOf(from), nameOf(to), money(amount)] })),
      { cells: ['Total', '', total], role: 'total' },
    ],
  };
}

export function settlement(subject: Subject): Block[] {
  const { cashItems, sales, schedule } = subject;
  const tables = [
    ...(cashItems.length + sales.length > 0 ? [poolTable(subject)] : []),
    ...(schedule.length > 0 ? [transfersTable(subject)] : []),
  ];
  return tables.length === 0
    ? []
    : [heading(sales.length > 0 ? 'Sales, cash and payments' : 'Cash and payments'), ...tables];
}

export function terms(subject: Subject): Block[] {
  return [heading('The case’s terms'), paragraph(subject.terms.join('\n'))];
}
