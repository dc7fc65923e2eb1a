import { sum } from '../../basics/numbers.ts';
import { ledger, note, paragraph, subheading } from '../../document/blocks.ts';
import type { Block, Row } from '../../document/document.ts';
import type { Explanation } from '../explain/explanation.ts';
import type { Dispute } from '../explain/money-types.ts';
import { howKept, subjectOf, type Subject } from './subject.ts';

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

function acrossTheRange(subject: Subject, dispute: Dispute): Block {
  const rows = [
    ...section(subject, dispute, 'Cash received, or with a minus sign paid', 'cash'),
    ...section(subject, dispute, `Stake in what is kept ${howKept(subject)}`, 'stake'),
  ];
  if (rows.length === 0) return paragraph(dispute.sentence);
  const ends = ENDS.map((end) => `${END_NAMES[end]}: ${subject.money(dispute.value[end])}`);
  return ledger(['At a value of', ...ends], rows);
}

/** Each party's cash, and their stake in what is kept together, across the range of each disputed value. */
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
    movesCash ? 'No limit on what a partner can pay is applied.' : 'No payment changes.',
  ];
  return [
    ...disputes.flatMap((dispute) => [subheading(dispute.name), acrossTheRange(subject, dispute)]),
    note(basis.join(' ')),
  ];
}
