import { sum } from '../../basics/numbers.ts';
import { ledger, note, subheading } from '../../document/blocks.ts';
import type { Block, Row, Table } from '../../document/document.ts';
import type { Amount } from '../../money/amount.ts';
import type { Explanation } from '../explain/explanation.ts';
import type { Claim, Transfer } from '../explain/money-types.ts';
import { instalmentBlocks } from './instalments.ts';
import { shortfallBlocks, shortfallIn } from './shortfall.ts';
import { subjectOf, type Subject } from './subject.ts';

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

const closing = ({ dayOf }: Subject): string => (dayOf ? `at closing, on ${dayOf(0)}` : 'at closing');

function creditors(subject: Subject): Block[] {
  const { paid, sales, creditorOf } = subject;
  const debts = [
    ...paid.map(({ id, name, amount }) => ({ id, name, source: FIRM, amount })),
    ...sales
      .filter(({ lien }) => lien > 0)
      .map(({ id, name, lien }) => ({ id, name: `Lien on ${name}`, source: 'Its sale price', amount: lien })),
  ];
  if (debts.length === 0) return [];
  const isNamed = debts.some(({ id }) => creditorOf.has(id));
  const entries = debts.map(({ id, name, source, amount }) => ({
    words: [name, ...(isNamed ? [creditorOf.get(id) ?? ''] : []), source],
    amounts: [amount],
  }));
  return [
    subheading(`Creditors, paid first ${closing(subject)}`),
    register(subject, ['Debt', ...(isNamed ? ['Creditor'] : []), 'Paid from'], ['Amount'], entries),
  ];
}

function atClosing(subject: Subject): Block[] {
  const entries = subject.transfers
    .filter(({ month }) => month === 0)
    .map((transfer) => ({ words: namesIn(subject, transfer), amounts: [transfer.amount] }));
  if (entries.length === 0) return [];
  return [
    subheading(`Partners, ${closing(subject)}`),
    register(subject, ['From', 'To'], ['Amount'], entries),
  ];
}

function claims(subject: Subject): Block[] {
  const entries = subject.claims.map((claim) => ({
    words: namesIn(subject, claim),
    amounts: [claim.amount],
  }));
  if (entries.length === 0) return [];
  const rule = shortfallIn(subject)?.behind.length
    ? 'What an insolvent partner cannot pay is shared first. A partner who cannot then pay their part owes it to the others, as is worked out below.'
    : 'A partner who can pay no more owes what they hold beyond their due to those who are short, in the ratio of what each lacks.';
  return [
    subheading('Not paid: claims that stand'),
    register(subject, ['Owed by', 'Held by'], ['Amount'], entries),
    note(`${rule} These sums are not forgiven. The settlement sets no date for them.`),
    ...shortfallBlocks(subject),
  ];
}

/** Where the cash comes from, and who is paid what and when, creditors first. */
export function paymentBlocks(explanation: Explanation): Block[] {
  const subject = subjectOf(explanation);
  return [poolTable, creditors, atClosing, instalmentBlocks, claims].flatMap((blocks) => blocks(subject));
}
