// A row that says it is a total, and equals no run above it.
import { range, sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import type { Entry } from '../lines/entries.ts';
import type { Runs } from './runs.ts';
import { contraSign } from './signs.ts';

/** How many runs, and how many other totals, it is compared with. */
const REACH = 60;

/** Whether the amount is one of the totals again, or two of them added or subtracted, as working capital is. */
export function followsFrom(amount: Amount, allTotals: readonly Amount[]): boolean {
  const totals = allTotals.slice(-REACH).map(Math.abs);
  const size = Math.abs(amount);
  return totals.some(
    (first, at) =>
      first === size ||
      totals.slice(at + 1).some((second) => first + second === size || Math.abs(first - second) === size),
  );
}

/**
 * The length of the run that the total was most likely meant to cover: from the heading that it names, else the
 * one whose sum is closest. It is 0 if the total seems to be about other rows.
 */
export function intendedLength(entry: Entry, runs: Runs, earlierTotals: readonly Amount[]): number {
  const captions = runs.captionsBefore(entry);
  const opensSection = captions.some(({ words, label }) => words.section ?? label === entry.words.subject);
  if (runs.longest === 0 || opensSection) return 0;
  const lengths = range(runs.longest)
    .map((at) => at + 1)
    .filter((length) => runs.isWhole(entry, length))
    .slice(0, REACH);
  const named = lengths.find((length) => runs.opensWithNameOf(entry, length));
  const stated = entry.amount;
  const followsSum = runs.endOf(1).sum !== undefined;
  if (named !== undefined) return named;
  if (stated === null) return followsSum ? 0 : lengths[0];
  if (followsSum && followsFrom(stated, earlierTotals)) return 0;

  const gaps = lengths.map((length) => {
    const total = sum(runs.run(length).map((node) => contraSign(node) * node.amount));
    return Math.abs(total - stated);
  });
  const least = Math.min(...gaps);
  return followsSum && least > Math.abs(stated) / 2 ? 0 : lengths[gaps.indexOf(least)];
}
