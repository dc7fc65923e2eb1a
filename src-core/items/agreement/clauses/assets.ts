// What becomes of the assets: they are taken, sold or kept together.
import { namesOf, ratioOf, type Deal } from '../deal/deal.ts';
import { assetsIn, debtsIn } from '../deal/holdings.ts';
import type { StandardClause } from './clause.ts';

const assetsTaken = ({ taken }: Deal): ReturnType<typeof assetsIn> => taken.flatMap(assetsIn);

export const TRANSFERS: StandardClause = {
  id: 'transfers',
  title: 'Transfers',
  isEssential: true,
  applies: (deal) => assetsTaken(deal).length > 0,
  provisions: [
    {
      id: 'passing',
      text: 'At Closing, each asset that {schedule: assets} lists as taken passes to the Partner or Partners named there, and the others give up their interest in it.',
    },
    {
      id: 'condition',
      text: 'An asset passes as it stands, with its risks, income and outgoings from Closing. Each Partner confirms that they have not sold or charged it, except for the debts in {schedule: debts}, and gives no other assurance about it.',
    },
    {
      id: 'burdens',
      text: 'An asset that is valued below zero is a burden. Whoever takes it shall meet its obligations from Closing, and indemnify the other Partners against them.',
      applies: (deal) => assetsTaken(deal).some(({ value }) => value !== null && value < 0),
    },
    {
      id: 'costs',
      text: 'Whoever takes an asset pays the costs of its transfer.',
    },
    {
      id: 'consents',
      text: 'Where a transfer needs another person’s consent, the Partners shall do all that they reasonably can to obtain it by Closing. Until it is given, they hold the asset for whoever is to take it, who has its benefit and bears its costs.',
    },
  ],
};

export const SALES: StandardClause = {
  id: 'sales',
  title: 'Sales',
  isEssential: true,
  applies: ({ sold }) => sold.length > 0,
  provisions: [
    {
      id: 'selling',
      text: 'By Closing, the Partners shall together sell the assets that {schedule: assets} lists as to be sold, for the best price that they can reasonably get. They expect {sale prices} in all, after the costs of selling. The prices go into the Firm’s cash.',
    },
    {
      id: 'difference',
      text: 'If a sale brings more or less than expected, the difference is shared by Shares, and the Partners shall adjust their payments to match.',
    },
    {
      id: 'unsold',
      text: 'If an asset is unsold at Closing, the Partners shall sell it as soon as they can. Payments from the Firm’s cash wait for its price as far as they must, and the creditors still come first.',
    },
    { id: 'buyers', text: 'No Partner may buy such an asset without the written consent of the others.' },
  ],
};

function keepers({ shared, partners }: Deal): string[] {
  return shared.map(({ holders }) =>
    holders.length === partners.length
      ? 'All the Partners share what is listed as kept by all, by Shares'
      : `${namesOf(holders)} share what is listed under their names ${ratioOf(holders)}`,
  );
}

const keptByAll = ({ shared, taken }: Deal): Deal['shared'] => shared.filter((each) => !taken.includes(each));

export const TOGETHER: StandardClause = {
  id: 'together',
  title: 'What is kept together',
  isEssential: true,
  applies: ({ shared }) => shared.length > 0,
  provisions: [
    {
      id: 'ratio',
      text: 'From Closing, some of what {schedule: assets} and {schedule: debts} list is held by several Partners together:',
      points: keepers,
    },
    {
      id: 'outcome',
      text: 'They share what it brings in, and bear what it costs, in that ratio, whether this proves to be more or less than its value in the schedules.',
    },
    {
      id: 'debts',
      text: 'A debt that all the Partners keep is paid by them when it falls due, by Shares. A Partner who pays more than their part may recover the excess from the others.',
      applies: (deal) => keptByAll(deal).some((holding) => debtsIn(holding).length > 0),
    },
    {
      id: 'running',
      text: 'What all the Partners keep is sold, settled or given up only if all of them consent. A Partner who receives money for it shall pay the others their parts within 14 days.',
      applies: (deal) => keptByAll(deal).length > 0,
    },
  ],
};
