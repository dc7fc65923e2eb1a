import { sum } from '../../../basics/numbers.ts';
import type { Span } from '../../../document/legal.ts';
import type { Transfer } from '../../explain/money-types.ts';
import { nameOf, payersOf, type Deal } from '../deal/deal.ts';
import type { StandardClause } from './clause.ts';

const hasInstalments = ({ later }: Deal): boolean => later.length > 0;
const bearsInterest = (deal: Deal): boolean => hasInstalments(deal) && deal.instalments?.rate !== 0;
const movesMoney = (deal: Deal): boolean => hasInstalments(deal) || deal.atClosing.length > 0;

function inWords(deal: Deal, { from, to, amount }: Pick<Transfer, 'from' | 'to' | 'amount'>): string {
  const money = deal.money(amount);
  if (from === null) return `${nameOf(deal, to)} receives ${money} from the Firm’s cash`;
  if (to === null) return `${nameOf(deal, from)} pays ${money} into the Firm’s cash`;
  return `${nameOf(deal, from)} pays ${nameOf(deal, to)} ${money}`;
}

/** One for each payer and payee. */
function deferredSums(deal: Deal): string[] {
  const firsts = deal.later.filter(({ month }) => month === deal.later[0].month);
  return firsts.map(({ from, to }) => {
    const parts = deal.later.filter((part) => part.from === from && part.to === to);
    const debt = inWords(deal, { from, to, amount: sum(parts.map(({ amount }) => amount)) });
    const interest = sum(parts.map((part) => part.interest));
    return interest === 0 ? debt : `${debt}, and ${deal.money(interest)} of interest`;
  });
}

function securities(deal: Deal): Span[][] {
  return payersOf(deal, deal.later).map((payer) => {
    const party = deal.partners.indexOf(payer);
    const security = deal.facts.ofParty(party, 'security', `security given by ${payer.name}, or none`);
    return [`From ${payer.name}: `, security];
  });
}

export const PAYMENTS: StandardClause = {
  id: 'payments',
  title: 'Payments',
  isEssential: true,
  provisions: [
    {
      id: 'none',
      text: 'No Partner pays or receives any money at Closing, or by instalments.',
      applies: (deal) => !movesMoney(deal),
    },
    {
      id: 'at-closing',
      text: 'At Closing these payments shall be made, as {schedule: payments} shows:',
      applies: ({ atClosing }) => atClosing.length > 0,
      points: (deal) => deal.atClosing.map((transfer) => inWords(deal, transfer)),
    },
    {
      id: 'deferred',
      text: 'These sums shall be paid {instalment period} after Closing, as {schedule: payments} shows:',
      applies: (deal) => hasInstalments(deal) && deal.instalments?.count === 1,
      points: deferredSums,
    },
    {
      id: 'instalments',
      text: 'These sums shall be paid after Closing, each in {instalments}. The first falls due {instalment period} after Closing, and the rest at the same intervals, as {schedule: payments} shows:',
      applies: (deal) => hasInstalments(deal) && deal.instalments?.count !== 1,
      points: deferredSums,
    },
    {
      id: 'interest',
      text: 'The interest is simple interest at {interest rate} a year, from Closing, with each month counted as a twelfth of a year. It is paid with each instalment, on the amount that was outstanding before that instalment.',
      applies: bearsInterest,
    },
    {
      id: 'no-interest',
      text: 'An instalment that is paid on time bears no interest.',
      applies: (deal) => hasInstalments(deal) && !bearsInterest(deal),
    },
    {
      id: 'further-sums',
      text: 'Despite any other clause, a Partner who pays instalments pays no more at Closing than {schedule: payments} shows. If a sale brings less than expected, or a debt that is paid costs more, the Partners who can do so find that Partner’s part {ratio for a shortfall}, and it is added to the instalments, in equal parts.',
      applies: (deal) => hasInstalments(deal) && deal.sold.length + deal.paid.length > 0,
    },
    {
      id: 'early',
      text: 'A Partner may pay early, in whole or in part, without penalty. Any interest on what is paid early stops on that day.',
      applies: hasInstalments,
    },
    {
      id: 'security',
      text: 'The security for the instalments is as follows. It shall be given by Closing to the Partners to whom they are owed, and any Partner who is a joint owner of the property shall join in giving it:',
      applies: hasInstalments,
      points: securities,
    },
    {
      id: 'default',
      text: 'If a Partner misses an instalment, and has still not paid it 14 days after written notice, the Partner to whom it is owed may demand at once all the instalments that remain between them, with interest to the day of payment, and may enforce any security.',
      applies: hasInstalments,
    },
    {
      id: 'acceleration',
      text: 'All of a Partner’s remaining instalments fall due at once, with interest to the day of payment, if that Partner becomes bankrupt or sells all or most of any assets that they take under this agreement.',
      applies: hasInstalments,
    },
    {
      id: 'late',
      text: 'A sum that is paid late bears interest until it is paid, at the rate that the governing law sets for late debts, or at any higher rate that the sum already bore.',
      applies: movesMoney,
    },
    {
      id: 'manner',
      text: 'Every payment is made in {currency}, to the account that its receiver names in writing, with no set-off or deduction unless this agreement allows it or the law requires it.',
      applies: movesMoney,
    },
  ],
};
