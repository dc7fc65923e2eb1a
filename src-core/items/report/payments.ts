import { sum } from '../../basics/numbers.ts';
import { ledger, note, subheading } from '../../document/blocks.ts';
import type { Block, Row, Table } from '../../document/document.ts';
import type { Amount } from '../../money/amount.ts';
import type { Explanation } from '../explain/explanation.ts';
import type { Claim, Transfer } from '../explain/money-types.ts';
import { subjectOf, type Subject } from './subject.ts';

const MOST_DATES_TOTALLED = 12;
const FIRM = 'The firm’s cash';

interface Entry {
  readonly words: readonly string[];
  readonly amounts: readonly Amount[];
}

/** Columns of words, then columns of amounts with their totals. */
function register(
  { money }: Subject,
  wordLabels: readonly string[],
  amountLabels: readonly string[],
  entries: readonly Entry[],
): Table {
  const totals = amountLabels.map((_, column) => money(sum(entries.map(({ amounts }) => amounts[column]))));
  return {
    kind: 'table',
    columns: [
      ...wordLabels.map((label) => ({ label })),
      ...amountLabels.map((label) => ({ label, figures: true })),
    ],
    rows: [
      ...entries.map(({ words, amounts }) => ({
        cells: [...words, ...amounts.map((amount) => money(amount))],
      })),
      { cells: ['Total', ...wordLabels.slice(1).map(() => ''), ...totals], role: 'total' },
    ],
  };
}

function namesIn({ lots }: Subject, { from, to }: Transfer | Claim): string[] {
  return [from, to].map((id) => lots.find((lot) => lot.party === id)?.name ?? FIRM);
}

function poolTable({ cashItems, sales, paid, pool, money }: Subject): Block[] {
  if (cashItems.length + sales.length + paid.length === 0) return [];
  const hasLiens = sales.some((sale) => sale.lien !== 0);
  const row = (label: string, price: string, lien: string, amount: string): Row => ({
    cells: hasLiens ? [label, price, lien, amount] : [label, amount],
  });
  const toCreditors = money(0 - sum(paid.map(({ amount }) => amount)));
  const left = pool < 0 ? 'Lacking, for the partners to pay in' : 'Cash to hand out';
  const table = ledger(row(FIRM, 'Sale price', 'Lien paid off', 'Amount').cells, [
    ...cashItems.map(({ name, value }) => row(name, '', '', money(value))),
    ...sales.map(({ name, type, price, lien, proceeds }) =>
      type === 'cash'
        ? row(name, '', '', money(proceeds))
        : row(`Sale of ${name}`, money(price), lien === 0 ? '' : money(-lien), money(proceeds)),
    ),
    ...(paid.length > 0 ? [row('Debts paid off', '', '', toCreditors)] : []),
    { ...row(left, '', '', money(pool)), role: 'total' },
  ]);
  return [table];
}

function creditors(subject: Subject): Block[] {
  const entries = [
    ...subject.paid.map(({ name, amount }) => ({ words: [name, FIRM], amounts: [amount] })),
    ...subject.sales
      .filter(({ lien }) => lien > 0)
      .map(({ name, lien }) => ({ words: [`Lien on ${name}`, 'Its sale price'], amounts: [lien] })),
  ];
  if (entries.length === 0) return [];
  return [
    subheading('Creditors, paid first at closing'),
    register(subject, ['Debt', 'Paid from'], ['Amount'], entries),
  ];
}

function atClosing(subject: Subject): Block[] {
  const entries = subject.transfers
    .filter(({ month }) => month === 0)
    .map((transfer) => ({ words: namesIn(subject, transfer), amounts: [transfer.amount] }));
  if (entries.length === 0) return [];
  return [subheading('Partners, at closing'), register(subject, ['From', 'To'], ['Amount'], entries)];
}

function instalments(subject: Subject): Block[] {
  const later = subject.transfers.filter(({ month }) => month > 0);
  if (later.length === 0) return [];
  const hasInterest = later.some(({ interest }) => interest !== 0);
  const amountsOf = (transfers: readonly Transfer[]): Amount[] => {
    const amount = sum(transfers.map((each) => each.amount));
    const interest = sum(transfers.map((each) => each.interest));
    return hasInterest ? [amount, interest, amount + interest] : [amount];
  };
  const entries = later.map((transfer) => ({
    words: [`Month ${transfer.month}`, ...namesIn(subject, transfer)],
    amounts: amountsOf([transfer]),
  }));
  const months = [...new Set(later.map(({ month }) => month))];
  const byDate = months.map((month) => ({
    words: [`Month ${month}`],
    amounts: amountsOf(later.filter((transfer) => transfer.month === month)),
  }));
  const isTotalled =
    months.length > 1 && months.length < later.length && months.length <= MOST_DATES_TOTALLED;
  const labels = hasInterest ? ['Instalment', 'Interest', 'To pay'] : ['Instalment'];
  return [
    subheading('Partners, by instalments'),
    register(subject, ['When', 'From', 'To'], labels, entries),
    ...(isTotalled ? [register(subject, ['All payers together'], labels, byDate)] : []),
    note(
      `Months count from closing.${hasInterest ? ' Interest comes on top of a lot, and is no part of a due.' : ''}`,
    ),
  ];
}

function claims(subject: Subject): Block[] {
  const entries = subject.claims.map((claim) => ({
    words: namesIn(subject, claim),
    amounts: [claim.amount],
  }));
  if (entries.length === 0) return [];
  return [
    subheading('Not paid: claims that stand'),
    register(subject, ['Owed by', 'Held by'], ['Amount'], entries),
    note('These sums are not forgiven. The settlement sets no date for them.'),
  ];
}

/** Where the cash comes from, and who is paid what and when, creditors first. */
export function paymentBlocks(explanation: Explanation): Block[] {
  const subject = subjectOf(explanation);
  return [poolTable, creditors, atClosing, instalments, claims].flatMap((blocks) => blocks(subject));
}
