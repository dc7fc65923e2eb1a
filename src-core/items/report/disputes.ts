import { sum } from '../../basics/numbers.ts';
import { ledger, note, paragraph, subheading } from '../../document/blocks.ts';
import type { Block, Row } from '../../document/document.ts';
import { signed } from '../../money/amount.ts';
import { unableToPay } from '../explain/claims.ts';
import type { Explanation } from '../explain/explanation.ts';
import type { Dispute } from '../explain/money-types.ts';
import { howKept, namesOf, subjectOf, type Subject } from './subject.ts';

const ENDS = ['low', 'working', 'high'] as const;
const END_NAMES = { low: 'Low', working: 'Working', high: 'High' };

function section({ money }: Subject, { parties }: Dispute, title: string, part: 'cash' | 'stake'): Row[] {
  const entries = parties.flatMap((party, ink) => {
    const amounts = party[part];
    return amounts ? { name: party.name, amounts, ink } : [];
  });
  if (entries.every(({ amounts }) => amounts.low === amounts.high)) return [];
  const totals = ENDS.map((end) => money(sum(entries.map(({ amounts }) => amounts[end]))));
  return [
    { cells: [title], role: 'section' },
    ...entries.map(({ name, amounts, ink }) => ({
      cells: [name, ...ENDS.map((end) => money(amounts[end]))],
      ink,
    })),
    { cells: ['Total', ...totals], role: 'total' },
  ];
}

function gains({ money }: Subject, { parties }: Dispute, title: string, part: 'due' | 'lot'): Row[] {
  if (parties.every(({ swing }) => swing.low[part] === 0 && swing.high[part] === 0)) return [];
  return [
    { cells: [title], role: 'section' },
    ...parties.map(({ name, swing }, ink) => ({
      cells: [name, signed(money, swing.low[part]), '', signed(money, swing.high[part])],
      ink,
    })),
  ];
}

/** How the agreement settles it. */
export function howSettled({ isDebt, settledBy }: Dispute): string {
  if (settledBy === 'valuer') return 'Unless the partners agree on it, a valuer fixes it within its range.';
  return `What ${isDebt ? 'is finally paid' : 'it in fact brings in'} counts, even outside its range.`;
}

function acrossTheRange(subject: Subject, dispute: Dispute): Block {
  const swings = dispute.parties.flatMap(({ swing }) => [swing.low, swing.high]);
  const isAnyUnpaid = swings.some(({ due, lot }) => due !== lot);
  const unpaid = `Gain or loss if ${namesOf(unableToPay(subject))} can pay no more`;
  const rows = [
    ...gains(
      subject,
      dispute,
      subject.accounts ? 'Gain or loss: the change in the due' : 'Gain or loss',
      'due',
    ),
    ...(isAnyUnpaid ? gains(subject, dispute, unpaid, 'lot') : []),
    ...section(subject, dispute, `Stake in what is kept ${howKept(subject)}`, 'stake'),
    ...section(subject, dispute, 'Cash received in all, or with a minus sign paid', 'cash'),
  ];
  if (rows.length === 0) return paragraph(dispute.sentence);
  const ends = ENDS.map((end) => `${END_NAMES[end]}: ${subject.money(dispute.value[end])}`);
  return ledger(['At a value of', ...ends], rows);
}

/** Each party's gain or loss, and the stake and cash that make it up, across the range of each disputed value. */
export function disputeBlocks(explanation: Explanation): Block[] {
  const subject = subjectOf(explanation);
  const { disputes, claims } = subject;
  if (disputes.length === 0) return [];
  const movesCash = disputes.some(({ parties }) => parties.some(({ cash }) => cash.low !== cash.high));
  const basis = [
    'Everything stays where it is, and a change of value falls on all by shares.',
    ...(disputes.length > 1
      ? ['Each table moves one value, and leaves the others at their working figures.']
      : []),
    ...(movesCash && claims.length > 0 ? ['The claims that stand are counted as cash.'] : []),
    movesCash ? 'The cash takes no account of any limit on what a partner can pay.' : 'No payment changes.',
  ];
  return [
    ...disputes.flatMap((dispute) => [
      subheading(dispute.name),
      paragraph(howSettled(dispute)),
      acrossTheRange(subject, dispute),
    ]),
    note(basis.join(' ')),
  ];
}
