import { sum } from '../../../basics/numbers.ts';
import { ledger, paragraph, subheading } from '../../../document/blocks.ts';
import type { Schedule } from '../../../document/legal.ts';
import type { Amount } from '../../../money/amount.ts';
import { monthsOf } from '../../explain/payments.ts';
import { nameOf, type Deal } from '../deal/deal.ts';
import { firmsCash } from './assets.ts';
import { tableOf, type Column } from './table.ts';

type Blocks = Schedule['blocks'];

export function whenIs({ dayOf }: Deal, month: number): string {
  return dayOf?.(month) ?? (month === 0 ? 'Closing' : `${monthsOf(month)} after Closing`);
}

const toCreditors = ({ paid }: Deal): Amount => sum(paid.map(({ amount }) => amount ?? 0));

function cash(deal: Deal): Blocks {
  const { money, sold, pool } = deal;
  const parts = Object.entries({
    'Cash in hand and at the bank': sum(firmsCash(deal).map(({ value }) => value)),
    'Expected from sales': sum(sold.map(({ price }) => price)),
    'Debts paid at Closing': 0 - toCreditors(deal),
  }).filter(([, amount]) => amount !== 0);
  if (parts.length === 0) return [];
  const left = pool < 0 ? 'Lacking, for Partners to pay in' : 'Left for the Partners';
  return [
    subheading('The Firm’s cash at Closing'),
    ledger(
      ['The Firm’s cash', 'Amount'],
      [
        ...parts.map(([label, amount]) => ({ cells: [label, money(amount)] })),
        { cells: [left, money(pool)], role: 'total' },
      ],
    ),
  ];
}

/** In the order in which they must be made: money comes in, creditors are paid, and then partners. */
function atClosing(deal: Deal): Blocks {
  const named = (isPaidIn: boolean): { from: string; to: string; amount: Amount }[] =>
    deal.atClosing
      .filter(({ to }) => (to === null) === isPaidIn)
      .map(({ from, to, amount }) => ({ from: nameOf(deal, from), to: nameOf(deal, to), amount }));
  const creditors = { from: nameOf(deal, null), to: 'The creditors', amount: toCreditors(deal) };
  const payments = [...named(true), ...(creditors.amount === 0 ? [] : [creditors]), ...named(false)];
  if (payments.length === 0) return [];
  const table = tableOf(deal, payments, [
    { label: 'When', words: () => whenIs(deal, 0) },
    { label: 'From', words: ({ from }) => from },
    { label: 'To', words: ({ to }) => to },
    { label: 'Amount', amount: ({ amount }) => amount },
  ]);
  // A total would count twice what passes through the firm's cash.
  return [subheading('At Closing, in this order'), { ...table, rows: table.rows.slice(0, payments.length) }];
}

function instalments(deal: Deal): Blocks {
  const { later } = deal;
  if (later.length === 0) return [];
  const withInterest: Column<Deal['later'][number]>[] = [
    { label: 'Interest', amount: ({ interest }) => interest },
    { label: 'To pay', amount: ({ amount, interest }) => amount + interest },
  ];
  return [
    subheading('After Closing'),
    tableOf(deal, later, [
      { label: 'When', words: ({ month }) => whenIs(deal, month), weight: 1.2 },
      { label: 'From', words: ({ from }) => nameOf(deal, from) },
      { label: 'To', words: ({ to }) => nameOf(deal, to) },
      { label: 'Instalment', amount: ({ amount }) => amount },
      ...(later.some(({ interest }) => interest !== 0) ? withInterest : []),
    ]),
  ];
}

export function paymentsSchedule(deal: Deal): Blocks {
  const blocks = [...cash(deal), ...atClosing(deal), ...instalments(deal)];
  return blocks.length > 0 ? blocks : [paragraph('There are no payments.')];
}
