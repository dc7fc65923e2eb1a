import { sum } from '../../basics/numbers.ts';
import { ledger, note, subheading } from '../../document/blocks.ts';
import type { Block, Row } from '../../document/document.ts';
import type { Explanation } from '../explain/explanation.ts';
import type { Dispute } from '../explain/money-types.ts';
import { subjectOf, type Subject } from './subject.ts';

const ENDS = ['low', 'working', 'high'] as const;
const END_NAMES = { low: 'Low', working: 'Working', high: 'High' };

function section({ money }: Subject, { parties }: Dispute, title: string, part: 'cash' | 'stake'): Row[] {
  const entries = parties.flatMap((party, ink) => {
    const amounts = party[part];
    return amounts ? { name: party.name, amounts, ink } : [];
  });
  if (entries.length === 0) return [];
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

/** Each party's cash, and their stake in what is kept together, across the range of each disputed value. */
export function disputeBlocks(explanation: Explanation): Block[] {
  const subject = subjectOf(explanation);
  const { disputes, claims, money } = subject;
  if (disputes.length === 0) return [];
  const basis = [
    'Everything stays where it is, and a change of value falls on all by shares.',
    ...(disputes.length > 1
      ? ['Each table moves one value, and leaves the others at their working figures.']
      : []),
    ...(claims.length > 0 ? ['The claims that stand are counted as cash.'] : []),
    'No limit on what a partner can pay is applied.',
  ];
  return [
    ...disputes.flatMap((dispute) => [
      subheading(dispute.name),
      ledger(
        ['At a value of', ...ENDS.map((end) => `${END_NAMES[end]}: ${money(dispute.value[end])}`)],
        [
          ...section(subject, dispute, 'Cash received, or with a minus sign paid', 'cash'),
          ...section(subject, dispute, 'Stake in what is kept together', 'stake'),
        ],
      ),
    ]),
    note(basis.join(' ')),
  ];
}
