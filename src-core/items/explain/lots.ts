import { floorDivide, sum } from '../../basics/numbers.ts';
import type { Amount, Money } from '../../money/amount.ts';
import { asPercent } from '../../text/number-format.ts';
import { agreedNet, entitlementsOf } from '../accounts/entitlement.ts';
import { proceedsOf, SOLD, type Division } from '../case/division.ts';
import { SHARE_DIGITS, type Firm, type Group, type Item, type Party, type Valuation } from '../case/model.ts';
import { isShared } from '../case/private-figures.ts';
import { groupEffect, type Bundle } from '../case/worth.ts';
import type { Certificate } from '../fairness/certificate.ts';
import type { Adjustment, Estate, Line, Lot, Sale, View, ViewedLot } from './explanation.ts';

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

function lineOf({ id, name, type, lien, lockedTo }: Item, value: Amount, cost: Amount): Line<Amount> {
  return { id, name, type, locked: lockedTo !== null, value, lien, cost, net: value - lien - cost };
}

function agreedLineOf(item: Item): Line {
  const line = lineOf(item, item.agreedReward ?? 0, item.agreedCost);
  return item.agreedReward === null ? { ...line, value: null, net: null } : line;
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

/** The lots at agreed values. It is given no certified worth, so no private figure can enter them. */
export function agreedLots(
  firm: Firm,
  bundles: readonly Bundle[],
  cash: readonly Amount[],
  money: Money,
  locale: string | undefined,
): Omit<Lot, 'ownTotal'>[] {
  const rewards = Float64Array.from(firm.items.map((item) => item.agreedReward ?? 0));
  const groups = firm.groups.filter((group) => isShared(firm, group));
  const entitlements = entitlementsOf(firm);
  const allShares = sum(firm.parties.map((party) => party.share));

  return firm.parties.map(({ id, name, share, capital }, party) => {
    const items = Array.from(bundles[party], (item) => agreedLineOf(firm.items[item]));
    const isValued = items.every((line) => line.net !== null);
    const adjustments = isValued ? adjustmentsOf({ groups, rewards }, bundles[party], money) : [];
    const parts = [...items.map((line) => line.net ?? 0), ...adjustments.map((each) => each.amount)];
    const total = isValued ? sum(parts) + cash[party] : null;
    const entitlement = entitlements?.[party] ?? null;
    return {
      party: id,
      name,
      share: shareText(share),
      percent: asPercent(share / allShares, locale),
      capital,
      items,
      adjustments,
      cash: cash[party],
      total,
      entitlement,
      difference: total !== null && entitlement ? total - entitlement.total : null,
    };
  });
}

export function lotsSeenBy(
  firm: Firm,
  { bundles, views, division }: Certificate,
  party: number,
  money: Money,
): View {
  const viewer = firm.parties[party];
  const line = (index: number): Line<Amount> =>
    lineOf(firm.items[index], viewer.rewards[index], viewer.costs[index] - firm.items[index].lien);
  const lots = firm.parties.map((holder, index): ViewedLot => {
    const standing = standingOf(views[party][index], holder, viewer);
    return {
      party: holder.id,
      name: holder.name,
      items: [...bundles[index]].map(line),
      adjustments: adjustmentsOf(viewer, bundles[index], money),
      cash: division.cash[index],
      total: views[party][index],
      afterCapital: views[party][index] - holder.capital,
      standing: Number(standing),
      standingText: money(standing),
    };
  });
  const sold = division.holders.flatMap((holder, item) => (holder === SOLD ? line(item) : []));
  return { party: viewer.id, name: viewer.name, lots, sold };
}

export function salesOf(firm: Firm, { holders }: Division): Sale[] {
  return firm.items
    .filter((_, index) => holders[index] === SOLD)
    .map((item) => ({
      id: item.id,
      name: item.name,
      type: item.type,
      agreedValue: item.agreedReward,
      price: item.salePrice ?? 0,
      lien: item.lien,
      proceeds: proceedsOf(item),
    }));
}

export function estateOf(firm: Firm): Estate | null {
  const net = agreedNet(firm);
  if (net === null) return null;
  const agreed = (type: Item['type']): Amount =>
    sum(firm.items.map((item) => (item.type === type ? (item.agreedReward ?? 0) : 0)));
  const capital = sum(firm.parties.map((party) => party.capital));
  return {
    assets: agreed('asset'),
    cash: firm.cash,
    debts: agreed('liability'),
    liens: 0 - sum(firm.items.map((item) => item.lien)),
    net,
    capital,
    rest: net - capital,
  };
}
