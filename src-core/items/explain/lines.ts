import { sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import { asPercent } from '../../text/number-format.ts';
import type { Article, Firm, Item, SharedItem } from '../case/model.ts';
import { articlesOf, stakesIn, type Bundle } from '../case/worth.ts';
import { exactPart } from './exact-part.ts';
import type { Line, SharedHolding, Stake } from './lot-types.ts';

/** One set of figures. The cost is without the lien. */
export type Figures<Figure extends Amount | null> = (article: Article) => { value: Figure; cost: Amount };

export const AGREED: Figures<Amount | null> = ({ agreedReward, agreedCost }) => ({
  value: agreedReward,
  cost: agreedCost,
});

export function figuresOf(party: number): Figures<Amount> {
  return ({ ownRewards, ownCosts }) => ({ value: ownRewards[party], cost: ownCosts[party] });
}

/** Null if any part is. */
export function totalOf<Figure extends Amount | null>(parts: readonly Figure[]): Figure {
  return (parts.some((part) => part === null) ? null : sum(parts.map((part) => part ?? 0))) as Figure;
}

function lineOf<Figure extends Amount | null>(
  article: Article,
  leader: Item | SharedItem,
  figures: Figures<Figure>,
): Line<Figure> {
  const { id, name, type, lien } = article;
  const { value, cost } = figures(article);
  const locked = 'lockedTo' in leader && leader.lockedTo !== null;
  const net = (value === null ? null : value - lien - cost) as Figure;
  return { id, name, type, locked, goesWith: article === leader ? null : leader.id, value, lien, cost, net };
}

/** An item, then its followers. */
export function linesOf<Figure extends Amount | null>(
  item: Item | SharedItem,
  figures: Figures<Figure>,
): Line<Figure>[] {
  return articlesOf(item).map((article) => lineOf(article, item, figures));
}

/** The same for each item of a bundle. Every move redoes this for every lot in everyone's eyes, and `flatMap` is slow. */
export function linesIn<Figure extends Amount | null>(
  { items }: Firm,
  bundle: Bundle,
  figures: Figures<Figure>,
): Line<Figure>[] {
  const lines: Line<Figure>[] = [];
  for (const index of bundle) {
    const item = items[index];
    lines.push(lineOf(item, item, figures));
    for (const follower of item.followers) lines.push(lineOf(follower, item, figures));
  }
  return lines;
}

export function sharedHoldings<Figure extends Amount | null>(
  { parties, sharedItems }: Firm,
  figures: Figures<Figure>,
): SharedHolding<Figure>[] {
  return sharedItems.map((item) => {
    const lines = linesOf(item, figures);
    const holders = item.holders.map((party) => parties[party].id);
    return { id: item.id, name: item.name, holders, lines, net: totalOf(lines.map(({ net }) => net)) };
  });
}

/** By party. `holdings` are the firm's shared items, by the figures that the stakes are to be in. */
export function stakesByParty<Figure extends Amount | null>(
  { parties, sharedItems }: Firm,
  holdings: readonly SharedHolding<Figure>[],
  locale: string | undefined,
): Stake<Figure>[][] {
  const stakes = parties.map((): Stake<Figure>[] => []);
  sharedItems.forEach((item, index) => {
    const { id, name, net } = holdings[index];
    const parts = net === null ? null : stakesIn(parties, item, net);
    const shares = item.holders.map((party) => parties[party].share);
    const hasFollowers = item.followers.length > 0;
    for (const party of item.holders) {
      const percent = asPercent(parties[party].share / sum(shares), locale);
      const part = exactPart(parties[party].share, shares, locale);
      stakes[party].push({ id, name, percent, part, hasFollowers, net: (parts?.[party] ?? null) as Figure });
    }
  });
  return stakes;
}
