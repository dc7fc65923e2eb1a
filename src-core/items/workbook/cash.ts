import { nameOf, type Books } from './books.ts';
import { minus, NIL, plus, type Formula } from './formula.ts';
import type { ItemsSheet } from './items.ts';
import type { PaymentsSheet } from './payments.ts';
import { Sheet } from './sheet.ts';

type Key = 'label' | 'received' | 'paid';

export interface CashSheet {
  readonly sheet: Sheet<Key>;
  /** Before the partners pay in or draw. */
  readonly pool: Formula;
  readonly toCreditors: Formula;
  readonly balance: Formula;
}

interface Movement {
  readonly label: string;
  readonly amount: Formula;
}

function receiptsOf({ cashItems, sales, paid }: Books, items: ItemsSheet): Movement[] {
  return [
    ...cashItems.map(({ id, name }) => ({ label: name, amount: items.figure(id, 'value') })),
    ...sales.map(({ id, name, type }) =>
      type === 'cash'
        ? { label: name, amount: items.figure(id, 'value') }
        : { label: `Sale of ${name}`, amount: items.figure(id, 'price') },
    ),
    // A debt with a minus sign is owed to the firm.
    ...paid
      .filter(({ amount }) => amount < 0)
      .map(({ id, name }) => ({ label: name, amount: items.figure(id, 'net') })),
  ];
}

function creditorsPaid({ sales, paid }: Books, items: ItemsSheet): Movement[] {
  return [
    ...paid
      .filter(({ amount }) => amount >= 0)
      .map(({ id, name }) => ({ label: name, amount: minus(items.figure(id, 'net')) })),
    ...sales
      .filter(({ lien }) => lien !== 0)
      .map(({ id, name }) => ({ label: `Lien on ${name}`, amount: minus(items.figure(id, 'lien')) })),
  ];
}

/** The firm's cash at closing, down to nil. Null if none passes through it. */
export function cashSheet(books: Books, items: ItemsSheet, payments: PaymentsSheet): CashSheet | null {
  const [receipts, debts] = [receiptsOf(books, items), creditorsPaid(books, items)];
  if (receipts.length + debts.length === 0) return null;
  const sheet = new Sheet<Key>('Cash', 'The firm’s cash at closing', books, [
    { key: 'label', label: 'Cash account', width: 52 },
    { key: 'received', label: 'In' },
    { key: 'paid', label: 'Out' },
  ]);
  sheet.header();
  const section = (label: string, side: Key, movements: readonly Movement[]): Formula => {
    if (movements.length === 0) return NIL;
    const rows = sheet.block(() =>
      movements.forEach((each) => sheet.add({ label: each.label, [side]: each.amount })),
    );
    const row = sheet.add({ label, [side]: sheet.sum(rows, side) }, { style: 'subtotal' });
    sheet.gap();
    return sheet.cell(row, side);
  };
  const closing = books.transfers
    .filter(({ month }) => month === 0)
    .map((transfer, place) => ({ ...transfer, amount: payments.closingAmount(place) }));
  const paidIn = closing
    .filter(({ to }) => to === null)
    .map(({ from, amount }) => ({ label: `From ${nameOf(books, from)}`, amount }));
  const drawn = closing
    .filter(({ from }) => from === null)
    .map(({ to, amount }) => ({ label: `To ${nameOf(books, to)}`, amount }));

  const held = section('Cash held and raised', 'received', receipts);
  const fromPartners = section('Paid in by partners', 'received', paidIn);
  const toCreditors = section('Paid to creditors', 'paid', debts);
  const toPartners = section('Drawn by partners', 'paid', drawn);
  const total = sheet.add(
    { label: 'Total', received: plus(held, fromPartners), paid: plus(toCreditors, toPartners) },
    { style: 'total' },
  );
  const left = plus(sheet.cell(total, 'received'), minus(sheet.cell(total, 'paid')));
  const balance = sheet.add({ label: 'Left in the firm', paid: left }, { style: 'strong', isCheck: true });
  sheet.notes(['What one partner pays another does not pass through the firm’s cash.']);
  return { sheet, pool: plus(held, minus(toCreditors)), toCreditors, balance: sheet.cell(balance, 'paid') };
}
