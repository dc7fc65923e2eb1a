import type { Amount } from '../../../money/amount.ts';
import type { Explanation } from '../../explain/explanation.ts';
import { totalOf } from '../../explain/lines.ts';
import type { Adjustment, Line, Lot } from '../../explain/lot-types.ts';

/** All that one partner takes, or that the same several partners keep together. */
export interface Holding {
  readonly holders: readonly Lot[];
  readonly lines: readonly Line[];
  readonly adjustments: readonly Adjustment[];
  /** The ids of the shared items among `lines`, without their followers. */
  readonly sharedIds: readonly string[];
}

/** A liability, or the lien on an item. */
export interface Debt {
  readonly item: string;
  readonly name: string;
  readonly isLien: boolean;
  readonly goesWith: string | null;
  /** Below zero where it is owed to the firm. */
  readonly amount: Amount | null;
  readonly cost: Amount;
}

/** Each partner's own first. What a single partner "keeps together" is simply theirs. */
export function holdingsOf({ lots, shared }: Pick<Explanation, 'lots' | 'shared'>): Holding[] {
  const byHolders = new Map<string, Holding>();
  for (const lot of lots) {
    const own = { holders: [lot], lines: lot.items, adjustments: lot.adjustments, sharedIds: [] };
    byHolders.set(JSON.stringify([lot.party]), own);
  }
  for (const item of shared) {
    const holders = lots.filter(({ party }) => item.holders.includes(party));
    const key = JSON.stringify(holders.map(({ party }) => party));
    const { lines = [], adjustments = [], sharedIds = [] } = byHolders.get(key) ?? {};
    byHolders.set(key, {
      holders,
      lines: [...lines, ...item.lines],
      adjustments,
      sharedIds: [...sharedIds, item.id],
    });
  }
  return [...byHolders.values()].filter(({ lines }) => lines.length > 0);
}

export function assetsIn({ lines }: Holding): Line[] {
  return lines.filter(({ type }) => type !== 'liability');
}

function lienOn({ id, name, lien }: Pick<Line, 'id' | 'name' | 'lien'>): Debt[] {
  return lien === 0 ? [] : [{ item: id, name, isLien: true, goesWith: null, amount: lien, cost: 0 }];
}

export function debtsIn({ lines }: Holding): Debt[] {
  return lines.flatMap((line) => {
    if (line.type !== 'liability') return lienOn(line);
    const { id, name, goesWith, value, cost } = line;
    const amount = value === null ? null : 0 - value;
    return [{ item: id, name, isLien: false, goesWith, amount, cost }, ...lienOn(line)];
  });
}

/** What the firm's cash pays at closing, with the liens on what is sold. */
export function debtsPaid({ paid, sales }: Pick<Explanation, 'paid' | 'sales'>): Debt[] {
  const liabilities = paid.flatMap((debt): Debt[] => {
    const { id, name, goesWith, amount, lien } = debt;
    return [{ item: id, name, isLien: false, goesWith, amount: amount - lien, cost: 0 }, ...lienOn(debt)];
  });
  return [...liabilities, ...sales.flatMap(lienOn)];
}

/** Before their liens, which count as debts. Null if one has no agreed value. */
export function worthOfAssets(holding: Holding): Amount | null {
  const assets = assetsIn(holding).map(({ value, cost }) => (value === null ? null : value - cost));
  return totalOf([...assets, ...holding.adjustments.map(({ amount }) => amount)]);
}

export function burdenOf(debts: readonly Debt[]): Amount | null {
  return totalOf(debts.map(({ amount, cost }) => (amount === null ? null : amount + cost)));
}
