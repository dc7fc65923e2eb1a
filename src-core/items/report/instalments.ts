import { sum } from '../../basics/numbers.ts';
import { ledger, note, subheading } from '../../document/blocks.ts';
import type { Block, Row, Table } from '../../document/document.ts';
import { countOf } from '../../text/wording.ts';
import type { Transfer } from '../explain/money-types.ts';
import { rateInWords } from '../explain/payments.ts';
import type { Subject } from './subject.ts';

const MOST_DATES_TOTALLED = 12;

const whenOf = ({ dayOf }: Subject, month: number): string => dayOf?.(month) ?? `Month ${month}`;

function labelsFor(hasInterest: boolean): string[] {
  return hasInterest ? ['Instalment', 'Interest', 'To pay'] : ['Instalment'];
}

/** The sum of some transfers, and where the column is wanted their interest and both together. */
export function amountsOf(
  { money }: Subject,
  transfers: readonly Pick<Transfer, 'amount' | 'interest'>[],
  hasInterest: boolean,
): string[] {
  const amount = sum(transfers.map((each) => each.amount));
  const interest = sum(transfers.map((each) => each.interest));
  return (hasInterest ? [amount, interest, amount + interest] : [amount]).map((part) => money(part));
}

/** All that one party owes another, with what is outstanding before each payment. */
function planTable(subject: Subject, plan: readonly Transfer[], hasInterest: boolean): Table {
  const { lots, money } = subject;
  const [payer, payee] = [plan[0].from, plan[0].to].map((id) => lots.find((lot) => lot.party === id)?.name);
  const rows = plan.map((transfer, at) => {
    const outstanding = money(sum(plan.slice(at).map(({ amount }) => amount)));
    const amounts = amountsOf(subject, [transfer], hasInterest);
    return { cells: [whenOf(subject, transfer.month), outstanding, ...amounts] };
  });
  return ledger(
    [`${payer ?? ''} pays ${payee ?? ''}`, 'Outstanding', ...labelsFor(hasInterest)],
    [...rows, { cells: ['Total', '', ...amountsOf(subject, plan, hasInterest)], role: 'total' }],
  );
}

function workings(
  { particulars: { instalments }, lots, dayOf, locale }: Subject,
  hasInterest: boolean,
): string {
  if (!instalments) return '';
  const { count, everyMonths, interest } = instalments;
  const isAdvanced = lots.some(({ cash, deferred }) => deferred > Math.max(0, cash));
  const isShared = lots.filter(({ cash }) => cash > 0).length > 1;
  return [
    dayOf ? '' : 'Months count from closing.',
    count > 1 ? `Each debt is paid in ${countOf(count, 'equal part')}.` : '',
    hasInterest
      ? `Interest is the sum outstanding × ${rateInWords(interest, locale)} × ${everyMonths} ÷ 12. It comes on top of a lot, and is no part of a due.`
      : '',
    isShared ? 'Those who are to receive cash share the waiting in the ratio of that cash.' : '',
    isAdvanced
      ? 'What the creditors need at closing is advanced, by shares, by the partners who can pay it, and comes back to them in these instalments.'
      : '',
  ]
    .filter(Boolean)
    .join(' ');
}

export function instalmentBlocks(subject: Subject): Block[] {
  const later = subject.transfers.filter(({ month }) => month > 0);
  if (later.length === 0) return [];
  const hasInterest = later.some(({ interest }) => interest !== 0);
  const plans = subject.lots.flatMap((payer) => {
    const owed = later.filter(({ from }) => from === payer.party);
    const payees = [...new Set(owed.map(({ to }) => to))];
    return payees.map((payee) => owed.filter(({ to }) => to === payee));
  });
  const months = [...new Set(later.map(({ month }) => month))];
  const together = (label: string, transfers: readonly Transfer[]): Row => ({
    cells: [label, ...amountsOf(subject, transfers, hasInterest)],
  });
  const byDate = (months.length > 1 && months.length <= MOST_DATES_TOTALLED ? months : []).map((month) =>
    together(
      whenOf(subject, month),
      later.filter((transfer) => transfer.month === month),
    ),
  );
  const inAll = ledger(
    ['All payers together', ...labelsFor(hasInterest)],
    [...byDate, { ...together('Total', later), role: 'total' }],
  );
  const basis = workings(subject, hasInterest);
  return [
    subheading('Partners, by instalments'),
    ...plans.map((plan) => planTable(subject, plan, hasInterest)),
    ...(plans.length > 1 && byDate.length > 0 ? [inAll] : []),
    ...(basis ? [note(basis)] : []),
  ];
}
