// Own figures that the mediator may want to ask about.
import type { Amount } from '../../money/amount.ts';
import { amountIn } from '../../money/stored.ts';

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
