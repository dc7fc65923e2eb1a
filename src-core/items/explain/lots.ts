import { floorDivide, sum } from '../../basics/numbers.ts';
import type { Amount, Money } from '../../money/amount.ts';
import { asPercent } from '../../text/number-format.ts';
import { shortBy } from '../accounts/dues.ts';
import { agreedNet } from '../accounts/entitlement.ts';
import {
  SHARE_DIGITS,
  type Article,
  type Firm,
  type Group,
  type Party,
  type Valuation,
} from '../case/model.ts';
import { allArticlesOf, groupEffect, type Bundle } from '../case/worth.ts';
import type { Certificate } from '../fairness/certificate.ts';
import { linesLeaving } from './departures.ts';
import { exactPart } from './exact-part.ts';
import type { Adjustment, Lot, View, ViewedLot } from './lot-types.ts';
import type { Estate } from './money-types.ts';
import { AGREED, figuresOf, linesIn, sharedHoldings, stakesByParty, totalOf } from './lines.ts';

function reasonFor({ rule, amount, count }: Group, money: Money): string {
  switch (rule) {
    case 'cap':
      return `these count up to ${money(amount)}`;
    case 'best':
      return count === 1 ? 'only the best of these counts' : `only the best ${count} of these count`;
    case 'together':
      return `worth ${amount < 0 ? 'less' : 'more'} together`;
    case 'overhead':
      return 'one cost for holding any of these';
  }
}

function adjustmentsOf(
  { groups, rewards }: Pick<Valuation, 'groups' | 'rewards'>,
  bundle: Bundle,
  money: Money,
): Adjustment[] {
  return groups.flatMap((group) => {
    const amount = groupEffect(group, rewards, bundle);
    return amount === 0 ? [] : { id: group.id, name: group.name, reason: reasonFor(group, money), amount };
  });
}

export function shareText(share: number | bigint): string {
  const figures = String(share).padStart(SHARE_DIGITS + 1, '0');
  return `${figures.slice(0, -SHARE_DIGITS)}.${figures.slice(-SHARE_DIGITS)}`.replace(/\.?0+$/, '');
}

/** Fifty of the largest shares, in millionths, are more than a double holds exactly. */
export function allSharesOf({ parties }: Firm): string {
  return shareText(parties.reduce((total, party) => total + BigInt(party.share), 0n));
}

/**
 * What a lot worth `total` to its holder comes to at the viewer's share, to the nearest minor unit.
 * Between very unequal shares that is more than a double holds exactly.
 */
export function standingOf(total: Amount, holder: Party, viewer: Party): bigint {
  const share = BigInt(holder.share);
  return floorDivide(2n * BigInt(total - holder.capital) * BigInt(viewer.share) + share, 2n * share);
}

/** The rules that bind all, with the rewards that they work on. An item without an agreed value counts as zero. */
export function agreedRules(firm: Firm): Pick<Valuation, 'groups' | 'rewards'> {
  return (
    firm.agreed ?? {
      groups: firm.groups.filter((group) => group.bindsAll),
      rewards: Float64Array.from(firm.items, (item) => item.agreedReward ?? 0),
    }
  );
}

/** The lots at agreed values. It is given no certified worth, so no private figure can enter them. */
export function agreedLots(
  firm: Firm,
  {
    bundles,
    division,
    accounts,
    schedule,
  }: Pick<Certificate, 'bundles' | 'division' | 'accounts' | 'schedule'>,
  money: Money,
  locale: string | undefined,
): Omit<Lot, 'ownTotal'>[] {
  const rules = agreedRules(firm);
  const stakes = stakesByParty(firm, sharedHoldings(firm, AGREED), locale);
  const shares = firm.parties.map((party) => party.share);
  const instalments = schedule.filter(({ month }) => month > 0);

  return firm.parties.map(({ id, name, share, capital, loan, isInsolvent }, party) => {
    const cash = division.cash[party];
    const items = linesIn(firm, bundles[party], AGREED);
    const held = totalOf([...items, ...stakes[party]].map(({ net }) => net));
    const adjustments = held === null ? [] : adjustmentsOf(rules, bundles[party], money);
    const difference = accounts?.differences[party] ?? null;
    const received = (part: 'amount' | 'interest'): Amount =>
      sum(instalments.filter(({ to }) => to === party).map((payment) => payment[part])) -
      sum(instalments.filter(({ from }) => from === party).map((payment) => payment[part]));
    return {
      party: id,
      name,
      share: shareText(share),
      percent: asPercent(share / sum(shares), locale),
      part: exactPart(share, shares, locale),
      capital,
      loan,
      isInsolvent,
      items,
      stakes: stakes[party],
      adjustments,
      cash,
      total: totalOf([held, ...adjustments.map(({ amount }) => amount), cash]),
      entitlement: accounts?.dues[party] ?? null,
      difference,
      short: shortBy(difference ?? 0),
      deferred: received('amount'),
      interest: received('interest'),
    };
  });
}

export function lotsSeenBy(
  firm: Firm,
  { bundles, views, division }: Certificate,
  party: number,
  money: Money,
  locale: string | undefined,
): View {
  const viewer = firm.parties[party];
  const figures = figuresOf(party);
  const shared = sharedHoldings(firm, figures);
  const stakes = stakesByParty(firm, shared, locale);
  const lots = firm.parties.map((holder, index): ViewedLot => {
    const standing = standingOf(views[party][index], holder, viewer);
    return {
      party: holder.id,
      name: holder.name,
      items: linesIn(firm, bundles[index], figures),
      stakes: stakes[index],
      adjustments: adjustmentsOf(viewer, bundles[index], money),
      cash: division.cash[index],
      total: views[party][index],
      afterCapital: views[party][index] - holder.capital,
      standing: Number(standing),
      standingText: money(standing),
    };
  });
  return { party: viewer.id, name: viewer.name, lots, shared, ...linesLeaving(firm, division, figures) };
}

export function estateOf(firm: Firm): Estate | null {
  const net = agreedNet(firm);
  if (net === null) return null;
  const articles = allArticlesOf(firm);
  const agreed = (type: Article['type']): Amount =>
    sum(articles.map((article) => (article.type === type ? (article.agreedReward ?? 0) : 0)));
  const capital = sum(firm.parties.map((party) => party.capital));
  return {
    assets: agreed('asset'),
    cash: firm.cash + agreed('cash'),
    debts: agreed('liability'),
    liens: 0 - sum(articles.map((article) => article.lien)),
    net,
    capital,
    rest: net - capital,
  };
}
