import type { Dispute } from '../../explain/money-types.ts';
import type { Deal } from '../deal/deal.ts';
import type { StandardClause } from './clause.ts';

function ranges({ money }: Deal, disputes: readonly Dispute[]): string[] {
  return disputes.map(
    ({ name, value }) =>
      `${name}: ${money(value.working)}, within a range from ${money(value.low)} to ${money(value.high)}`,
  );
}

const forValuer = ({ revalued, openDebts }: Deal): Dispute[] =>
  revalued.filter((dispute) => !openDebts.includes(dispute));

const needsValuer = (deal: Deal): boolean => forValuer(deal).length > 0;
const hasOpenDebts = ({ openDebts }: Deal): boolean => openDebts.length > 0;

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
      points: (deal) => ranges(deal, forValuer(deal)),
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
      id: 'open-debts',
      text: 'It is not yet known what these debts will come to, and the schedules use a working figure for each:',
      applies: hasOpenDebts,
      points: (deal) => ranges(deal, deal.openDebts),
    },
    {
      id: 'final-amount',
      text: 'The final amount of such a debt, even outside its range, is what it takes to end it by judgment, award or agreement, with interest and reasonable costs, less anything recovered from an insurer or anyone else. The difference from the working figure is shared by Shares among all the Partners, and is settled in money within 30 days after the final amount is known. The sums at each end of the range are shown in {schedule: disputed}.',
      applies: hasOpenDebts,
    },
    {
      id: 'conduct',
      text: 'Whoever took over such a debt deals with it, pays it, and keeps the other Partners informed. They shall not admit or settle it for more than the working figure without the others’ written consent, which shall not be unreasonably withheld.',
      applies: hasOpenDebts,
    },
    {
      id: 'spread',
      text: 'A Partner who still has instalments to pay may instead add what they owe under this clause to those instalments, in equal parts, with the same interest and security. A Partner who still has instalments to receive from another may instead deduct from them what they owe that Partner under this clause.',
      applies: ({ revalued, later }) => revalued.length > 0 && later.length > 0,
    },
    {
      id: 'outcome',
      text: 'The values of the following items are uncertain, and the schedules use a working figure for each. They need no final value, because all the Partners share by Shares what each in fact brings in or costs, even outside its range:',
      applies: (deal) => sharedAsTheyFall(deal).length > 0,
      points: (deal) => ranges(deal, sharedAsTheyFall(deal)),
    },
    {
      id: 'no-admission',
      text: 'Nothing in this agreement admits that a debt named in this clause is owed, or how much.',
      applies: ({ disputes }) => disputes.some(({ isDebt }) => isDebt),
    },
    {
      id: 'prevails',
      text: 'This clause prevails over anything else that this agreement says about what these items are worth, and who bears a change in that.',
    },
  ],
};
