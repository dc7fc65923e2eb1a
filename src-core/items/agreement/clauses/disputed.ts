import type { Dispute } from '../../explain/money-types.ts';
import type { Deal } from '../deal/deal.ts';
import type { StandardClause } from './clause.ts';

function ranges({ money }: Deal, disputes: readonly Dispute[]): string[] {
  return disputes.map(
    ({ name, value }) =>
      `${name}: ${money(value.working)}, within a range from ${money(value.low)} to ${money(value.high)}`,
  );
}

const needsValuer = ({ revalued }: Deal): boolean => revalued.length > 0;

const sharedAsTheyFall = ({ disputes, revalued }: Deal): Dispute[] =>
  disputes.filter((dispute) => !revalued.includes(dispute));

export const DISPUTED_VALUES: StandardClause = {
  id: 'disputed',
  title: 'Disputed values',
  isEssential: true,
  applies: ({ disputes }) => disputes.length > 0,
  provisions: [
    {
      id: 'working',
      text: 'The values of these items are not settled, and the schedules use a working figure for each:',
      applies: needsValuer,
      points: (deal) => ranges(deal, deal.revalued),
    },
    {
      id: 'valuer',
      text: 'The Partners shall try to agree a final value for each within 60 days after Closing. Failing that, any of them may refer it to an independent expert, whom they choose together or, if they cannot, whom a court or a professional body of valuers names at that Partner’s request. The expert fixes the value as at {valuation date}, within its range. That decision binds the Partners, who bear the fee by Shares.',
      applies: needsValuer,
    },
    {
      id: 'adjustment',
      text: 'The item stays with whoever took it. The difference between its final value and the working figure is shared by Shares, and is settled in money within 30 days after the value is fixed. The sums at each end of the range are shown in {schedule: disputed}.',
      applies: needsValuer,
    },
    {
      id: 'outcome',
      text: 'The values of the following items are uncertain, and the schedules use a working figure for each. They need no final value, because all the Partners share by Shares what each in fact brings in or costs, even outside its range:',
      applies: (deal) => sharedAsTheyFall(deal).length > 0,
      points: (deal) => ranges(deal, sharedAsTheyFall(deal)),
    },
    {
      id: 'prevails',
      text: 'This clause prevails over anything else that this agreement says about the values of these items.',
    },
  ],
};
