// What becomes of the debts: they are paid, taken over, or come to light later.
import { totalOf } from '../../explain/lines.ts';
import { namesOf, type Deal } from '../deal/deal.ts';
import { debtsIn, type Holding } from '../deal/holdings.ts';
import type { StandardClause } from './clause.ts';
import { isRetirement } from './parties.ts';

export const DEBTS_PAID: StandardClause = {
  id: 'debts-paid',
  title: 'Debts paid',
  isEssential: true,
  applies: ({ paid }) => paid.length > 0,
  provisions: [
    {
      id: 'paying',
      text: 'At Closing, and before anything is paid to a Partner, the Partners shall pay from the Firm’s cash the debts that {schedule: debts} lists as paid, which come to {debts paid}. They shall obtain a receipt for each, and the discharge of any security for it.',
    },
    {
      id: 'paying-in',
      text: 'Where {schedule: payments} shows a Partner paying into the Firm’s cash, they shall do so in time for these debts to be paid.',
      applies: ({ atClosing }) => atClosing.some(({ to }) => to === null),
    },
    {
      id: 'difference',
      text: 'If it takes more or less than the listed amount to clear such a debt, the difference is shared by Shares.',
    },
  ],
};

export function takersOfDebts({ taken }: Deal): Holding[] {
  return taken.filter((holding) => debtsIn(holding).length > 0);
}

function debtsTaken(deal: Deal): string[] {
  return takersOfDebts(deal).map((holding) => {
    const total = totalOf(debtsIn(holding).map(({ amount }) => amount));
    const who = `${namesOf(holding.holders)} ${holding.holders.length > 1 ? 'together take' : 'takes'} over`;
    return total === null
      ? `${who} debts whose total is not agreed`
      : `${who} debts listed at ${deal.money(total)}`;
  });
}

/** Somebody is handed money that is meant for creditors. */
function isPaidToTakeDebts(deal: Deal): boolean {
  return takersOfDebts(deal).some(({ holders, lines }) => {
    const net = totalOf(lines.map((line) => line.net));
    return net !== null && net < 0 && holders.some(({ cash }) => cash > 0);
  });
}

export const DEBTS_TAKEN: StandardClause = {
  id: 'debts-taken',
  title: 'Debts taken over',
  isEssential: true,
  applies: (deal) => takersOfDebts(deal).length > 0,
  provisions: [
    {
      id: 'taking',
      text: 'From Closing, the debts that {schedule: debts} lists as taken over are borne by the Partner or Partners named there, who shall pay them in full as they fall due, with any interest and charges:',
      points: debtsTaken,
    },
    {
      id: 'applying-money',
      text: 'A Partner who takes over more in debts than in assets, and receives money under this agreement, shall keep that money for those debts, up to the excess, until they are paid.',
      applies: isPaidToTakeDebts,
    },
    {
      id: 'indemnity',
      text: 'Whoever takes over a debt shall indemnify each of the other Partners against it: they shall repay on demand whatever that Partner has to pay towards it, or under a guarantee of it, with their reasonable costs.',
    },
    {
      id: 'several',
      text: 'Where several Partners take over a debt together, each of them answers to the other Partners for the whole of it.',
      applies: (deal) => takersOfDebts(deal).some(({ holders }) => holders.length > 1),
    },
    {
      id: 'seeking-release',
      text: 'By {release date}, whoever takes over a debt shall ask its creditor in writing to release the other Partners from it and from any guarantee of it. They shall do all that they reasonably can to obtain that release, and shall not increase the debt until they have it.',
    },
    {
      id: 'trading-on',
      text: '{remaining partners} may still incur new debts of their own in the ordinary course of the business.',
      applies: isRetirement,
    },
    {
      id: 'contested',
      text: 'No release need be sought from a creditor whose claim is contested.',
      applies: ({ openDebts }) => openDebts.length > 0,
    },
    {
      id: 'creditors',
      text: 'This agreement does not bind a creditor. Until a creditor releases a Partner, the creditor may still claim the debt from that Partner.',
    },
  ],
};

export const LATER_DEBTS: StandardClause = {
  id: 'later',
  title: 'What comes to light later',
  provisions: [
    {
      id: 'disclosure',
      text: 'Each Partner confirms that they know of no asset or debt of the Firm, as at {valuation date}, that the schedules leave out.',
    },
    {
      id: 'debts',
      text: 'A debt of the Firm that the schedules leave out, and that arises from the time before the partnership ended, is borne by Shares. A Partner who pays more than their part may recover the excess from the others. But a Partner who knew of the debt and kept it from the others bears it alone.',
    },
    {
      id: 'assets',
      text: 'An asset of the Firm that the schedules leave out belongs to the Partners by Shares.',
    },
    {
      id: 'trading',
      text: 'This clause does not cover a debt or an asset that comes from the ordinary course of business after {valuation date}. It counts only in the profit or loss of that time.',
    },
    {
      id: 'telling',
      text: 'A Partner who learns of such a debt or asset shall tell the others within 14 days, and shall not admit or settle a claim without asking them.',
    },
  ],
};
