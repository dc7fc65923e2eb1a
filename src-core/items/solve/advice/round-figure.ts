import type { Amount } from '../../../money/amount.ts';

/** 10¹⁵, 5 × 10¹⁴, 10¹⁴ and so on, down to one minor unit. */
function* steps(): Generator<number> {
  for (let power = 10 ** 15; power > 1; power /= 10) yield* [power, power / 2];
  yield 1;
}

/**
 * The roundest amount strictly between `low` and `high` that is not `taken`, and of those the nearest to `near`,
 * which lies outside them. Null if there is none.
 *
 * @example roundFigureBetween(580_000, 600_000, 540_000, []) // 590_000
 */
export function roundFigureBetween(
  low: Amount,
  high: Amount,
  near: Amount,
  taken: readonly Amount[],
): Amount | null {
  const isUpward = near <= low;
  for (const step of steps()) {
    let figure = isUpward ? (Math.floor(low / step) + 1) * step : (Math.ceil(high / step) - 1) * step;
    while (taken.includes(figure)) figure += isUpward ? step : -step;
    if (low < figure && figure < high) return figure;
  }
  return null;
}
