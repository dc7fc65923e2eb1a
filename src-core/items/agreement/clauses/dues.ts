// What each partner is due, and what happens where they get something else.

import { ROUNDING } from '../../accounts/dues.ts';
import type { PartnerAccount } from '../../explain/money-types.ts';
import { nameOf, type Deal } from '../deal/deal.ts';
import type { StandardClause } from './clause.ts';

const accountsOf = ({ accounts }: Deal): readonly PartnerAccount[] => accounts?.partners ?? [];

export function hasDifferences(deal: Deal): boolean {
  return accountsOf(deal).some(({ accepted }) => Math.abs(accepted) > ROUNDING);
}

export function hasAgreedCosts({ holdings }: Deal): boolean {
  return holdings.some(({ lines }) => lines.some(({ cost }) => cost !== 0));
}

function dues(deal: Deal): string[] {
  return accountsOf(deal).map(({ name, due }) =>
    due < 0 ? `${name} is to bear ${deal.money(-due)}` : `${name} is due ${deal.money(due)}`,
  );
}

export const DUES: StandardClause = {
  id: 'dues',
  title: 'What each Partner is due',
  isEssential: true,
  applies: ({ accounts }) => accounts !== null,
  provisions: [
    {
      id: 'order',
      text: 'The Firm’s debts come first, then any loans from Partners, and then the Partners’ capital. Whatever is left over, or is lacking, is shared by Shares. The accounts in {schedule: accounts} work this out for each Partner (their “Due”):',
      points: dues,
    },
    {
      id: 'settled',
      text: 'Each Due takes in the capital, and any loan to or from the Firm, that those accounts show for the Partner. Neither is repaid separately. A debt in {schedule: debts} is no part of a Due, even if it is owed to a Partner.',
    },
    {
      id: 'met',
      text: 'Each Due is met in full by what the Partner takes, bears, receives and pays under this agreement.',
      applies: (deal) => deal.claims.length === 0 && !hasDifferences(deal),
    },
    {
      id: 'agreed-costs',
      text: 'Where a schedule shows an agreed cost of taking an item, the accounts spread it over all the Partners by Shares. Whoever takes the item pays that cost, and nothing more is owed between the Partners if it proves higher or lower.',
      applies: hasAgreedCosts,
    },
    {
      id: 'adjustments',
      text: 'Where {schedule: assets} shows an adjustment, the Partners agree that the items concerned are worth that much more or less in one Partner’s hands than their values add up to. It is no asset, and nothing is owed if it proves wrong.',
      applies: ({ holdings }) => holdings.some(({ adjustments }) => adjustments.length > 0),
    },
    {
      id: 'rounding',
      text: 'Where the accounts show a difference of {smallest unit}, it comes from rounding and is not owed.',
      applies: (deal) => !hasDifferences(deal) && accountsOf(deal).some(({ accepted }) => accepted !== 0),
    },
  ],
};

/** By name. It leaves out those who cannot pay, whom the clause must not seem to release. */
function withoutCapital({ partners, defaulters }: Deal): string[] {
  const others = partners.filter((partner) => !defaulters.includes(partner));
  return others.filter(({ capital, loan }) => capital - loan <= 0).map(({ name }) => name);
}

export const UNPAID: StandardClause = {
  id: 'unpaid',
  title: 'What cannot be paid',
  isEssential: true,
  applies: ({ claims }) => claims.length > 0,
  provisions: [
    {
      id: 'sums',
      text: 'The accounts require more than can be paid under this agreement. These sums remain owing after Closing:',
      points: (deal) =>
        deal.claims.map(
          ({ from, to, amount }) => `${nameOf(deal, from)} owes ${nameOf(deal, to)} ${deal.money(amount)}`,
        ),
    },
    {
      id: 'by-shares',
      text: 'Those sums already divide what {partners in default} cannot pay among the other Partners, by Shares.',
      applies: ({ shortfallRatio }) => shortfallRatio === 'shares',
    },
    {
      id: 'by-capital',
      text: 'Those sums already divide what {partners in default} cannot pay among the other Partners, in the ratio of their capital, without loans.',
      applies: ({ shortfallRatio }) => shortfallRatio === 'capital',
    },
    {
      id: 'no-capital',
      text: 'So these Partners, whose capital is nil or overdrawn, bear no part of what another cannot pay:',
      applies: (deal) => deal.shortfallRatio === 'capital' && withoutCapital(deal).length > 0,
      points: withoutCapital,
    },
    {
      id: 'stands',
      text: 'These sums are not forgiven. This agreement sets no date for them and gives no security, and they bear no interest until payment is demanded in writing. Each stands as a claim, which the Partner to whom it is owed may pursue at any time after Closing, or prove in an insolvency. Whatever is recovered from one Partner is shared in proportion to the claims against that Partner.',
    },
    {
      id: 'further-sums',
      text: 'Despite any other clause, a Partner who owes one of these sums pays no more at Closing than {schedule: payments} shows. If a sale brings less than expected, or a debt that is paid costs more, the Partners who can do so find that Partner’s part {ratio for a shortfall}, and it is added to what that Partner owes them.',
      applies: ({ sold, paid }) => sold.length + paid.length > 0,
    },
    {
      id: 'set-off',
      text: 'Despite any other clause, and as far as the law allows, any money that later falls to a Partner under this agreement goes first towards what that Partner owes under this clause.',
    },
    {
      id: 'not-released',
      text: 'The release in {clause: release} does not cover these claims.',
      needs: 'release',
    },
  ],
};

export const INSOLVENCY: StandardClause = {
  id: 'insolvency',
  title: 'Insolvency',
  applies: ({ partners }) => partners.some(({ isInsolvent }) => isInsolvent),
  provisions: [
    {
      id: 'who',
      text: 'This agreement is made on the footing that {insolvent partners} cannot pay their debts.',
    },
    {
      id: 'further-sums',
      text: 'If an insolvent Partner cannot pay their part of a further sum that this agreement shares by Shares, the other Partners bear that part {ratio for a shortfall}, and have a claim against that Partner for it.',
    },
    {
      id: 'approval',
      text: 'A transfer or payment to or by an insolvent Partner may need the approval of a court or a trustee, or be open to challenge by their creditors. The Partners shall take advice on this, and obtain any such approval, before Closing.',
    },
  ],
};

function differences(deal: Deal): string[] {
  return accountsOf(deal).flatMap(({ name, accepted, claims }) => {
    if (accepted === 0) return [];
    const counted = claims === 0 ? '' : ', even with the sums that remain owing counted as paid';
    return `${name} receives ${deal.money(Math.abs(accepted))} ${accepted < 0 ? 'less' : 'more'} than their Due${counted}`;
  });
}

export const DIFFERENCES: StandardClause = {
  id: 'differences',
  title: 'Differences from the Dues',
  isEssential: true,
  applies: hasDifferences,
  provisions: [
    {
      id: 'sums',
      text: 'At the agreed values, this agreement does not give every Partner their Due:',
      points: differences,
    },
    {
      id: 'accepted',
      text: 'Each Partner has seen these differences and expressly accepts them. A Partner who receives less gives up the difference, and a Partner who receives more keeps it.',
    },
  ],
};

export const NO_DUES: StandardClause = {
  id: 'no-dues',
  title: 'No account is taken',
  isEssential: true,
  applies: ({ accounts }) => accounts === null,
  provisions: [
    {
      id: 'accepted',
      text: 'Not every asset and debt has an agreed value, so this agreement cannot state what each Partner is due. Each Partner expressly accepts what it gives them in place of their capital, any loan to or from the Firm, and their share of the rest, whether that is worth more or less.',
    },
  ],
};
