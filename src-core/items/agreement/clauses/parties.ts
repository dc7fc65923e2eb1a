import type { Span } from '../../../document/legal.ts';
import { leaverOf, type Deal } from '../deal/deal.ts';
import { given } from '../deal/facts.ts';
import type { StandardClause } from './clause.ts';

function introductions({ partners, facts }: Deal): Span[][] {
  return partners.map(({ name }, party) => {
    const address = (): Span => facts.ofParty(party, 'address', `address of ${name}`);
    const entry = facts.file.parties[party];
    // A name of one word will not do for a signature, and namesakes go by a number.
    const fullName = given(entry.legalName) ?? (/\S\s+\S/.test(entry.name) ? entry.name : undefined);
    const term: Span = { kind: 'term', text: name };
    if (fullName === name) return [term, ', of ', address()];
    const legalName = fullName ?? facts.ofParty(party, 'legalName', `full name of ${name}`);
    return [legalName, ' (“', term, '”), of ', address()];
  });
}

/** The occasion only sets defaults, so it is believed only if the others do go on with something. */
export function isRetirement(deal: Deal): boolean {
  const leaver = leaverOf(deal);
  const others = deal.partners.filter((partner) => partner !== leaver);
  const isTheirs = ({ holders }: Deal['taken'][number]): boolean =>
    holders.length === others.length && holders.every((holder) => holder !== leaver);
  return leaver !== undefined && deal.taken.some(isTheirs);
}

function isValuedBefore({ facts }: Deal, end: 'dissolution' | 'closing'): boolean {
  const { valuation, [end]: day } = facts.file.dates ?? {};
  return valuation === undefined || day === undefined || valuation < day;
}

const tradingUntil = (end: string): string =>
  `Any profit or loss that the Firm makes after {valuation date}, ${end}, is shared by Shares, and whatever a Partner draws in that time is charged to them. These sums come on top of those in the schedules, and are settled in money within 30 days after the Firm’s last accounts are ready.`;

export const PARTIES: StandardClause = {
  id: 'parties',
  title: 'Parties and dates',
  isEssential: true,
  provisions: [
    {
      id: 'who',
      text: 'This agreement is made between the following (the “Partners”):',
      points: introductions,
    },
    {
      id: 'firm',
      text: 'The Partners have carried on business together as {firm name}, of {firm address} (the “Firm”). They share its profits and losses {shares} (which this agreement calls sharing “by Shares”).',
    },
    {
      id: 'dissolution',
      text: 'The partnership is dissolved with effect from {dissolution date}.',
      applies: (deal) => !isRetirement(deal),
    },
    {
      id: 'retirement',
      text: '{retiring partner} retires from the Firm with effect from {dissolution date}, and the partnership between the Partners ends on that day. {remaining partners} may carry on the business.',
      applies: isRetirement,
    },
    {
      id: 'carrying-on',
      text: 'From that day, and despite any later clause except one on a disputed value, the profits and costs of the business belong to {remaining partners}, who shall indemnify {retiring partner} against every debt that it incurs afterwards, and shall not present {retiring partner} as a partner in it.',
      applies: isRetirement,
    },
    {
      id: 'valuation',
      text: 'The Firm’s assets are listed in {schedule: assets} and its debts in {schedule: debts}, as at {valuation date}. Each Partner accepts the values given there for the purposes of this agreement.',
    },
    {
      id: 'closing',
      text: 'The settlement is carried out on {closing date} (“Closing”). Each Partner shall do what {schedule: checklist} sets down for them, by the time that it gives.',
    },
    {
      id: 'all-at-once',
      text: 'Everything that is due at Closing is done together. No asset passes to a Partner, and no Partner is released, until that Partner has made the payments and given any security that are due from them at Closing.',
    },
    {
      id: 'meanwhile',
      text: 'Until Closing, no Partner may sell or charge an asset of the Firm, draw on its cash or bind it to a new debt, except under this agreement, in the ordinary course of its business, or with the written consent of the others.',
    },
    {
      id: 'trading',
      text: tradingUntil('until Closing'),
      applies: (deal) => !isRetirement(deal) && isValuedBefore(deal, 'closing'),
    },
    {
      id: 'trading-until-retirement',
      text: tradingUntil('until the partnership ends'),
      applies: (deal) => isRetirement(deal) && isValuedBefore(deal, 'dissolution'),
    },
    {
      id: 'trading-debts',
      text: '{remaining partners} shall take over the assets and debts that the business gains in that time, and indemnify {retiring partner} against those debts.',
      applies: (deal) => isRetirement(deal) && isValuedBefore(deal, 'dissolution'),
    },
  ],
};
