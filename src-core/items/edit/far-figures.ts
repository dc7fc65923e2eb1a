// Own figures that the mediator may want to ask about.
import type { Amount } from '../../money/amount.ts';
import { amountIn } from '../../money/stored.ts';
import { figureOf } from '../case/compile-articles.ts';
import type { ItemEntry } from '../case/schema.ts';
import { positionsOf } from './entries.ts';

export const FAR_PERCENT = 25;

export interface ChangedFigure {
  readonly was: string;
  readonly now: string;
}

/** By how much a figure exceeds another, where the two can be read and are far apart. */
export function farGap(
  base: string | undefined,
  figure: string | undefined,
  currency: string,
): Amount | undefined {
  const [from, to] = [amountIn(base, currency), amountIn(figure, currency)];
  if (from === undefined || to === undefined || from === to) return undefined;
  return Math.abs(to - from) >= Math.abs(from) * (FAR_PERCENT / 100) ? to - from : undefined;
}

/** By item, a party's own values that are far from those that they gave before. */
export function muchChanged(
  before: readonly ItemEntry[],
  after: readonly ItemEntry[],
  party: string,
  currency: string,
): Map<string, ChangedFigure> {
  const positions = positionsOf(before);
  const changes = new Map<string, ChangedFigure>();
  for (const item of after) {
    const position = positions.get(item.id);
    const was = position === undefined ? undefined : figureOf(before[position].values, party);
    const now = figureOf(item.values, party);
    if (was && now && farGap(was, now, currency) !== undefined) changes.set(item.id, { was, now });
  }
  return changes;
}
