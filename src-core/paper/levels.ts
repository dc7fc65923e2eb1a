import { spanOf } from './extension.ts';
import { selectIntervals } from './intervals.ts';
import { Stopped, type Line, type Stoppable } from './oracle.ts';

/** Cuts that fall in the same item share it evenly, so that each piece between them has a length. */
export function cutsThrough(items: readonly number[]): number[] {
  return items.map((item, index) => {
    const first = items.indexOf(item);
    const cutsInItem = items.lastIndexOf(item) - first + 1;
    return item + (index - first + 1) / (cutsInItem + 1);
  });
}

/**
 * Finds a level, and an item for each cut, such that every party's piece has a corner at or above the level
 * and one at or below it. Only the value of some run need be tried as a level, so the work is polynomial
 * in the numbers of parties and items, whatever the amounts. Null when no level has such a chain.
 */
export function cutItemsByLevel(
  { length, valuations }: Line,
  { shouldStop }: Stoppable = {},
): number[] | null {
  const levels = new Set([0]);
  for (const value of valuations) {
    for (let from = 0; from < length; from++) {
      if (shouldStop?.()) throw new Stopped();
      for (let to = from + 1; to <= length; to++) levels.add(value(from, to));
    }
  }
  // Point p is inside item p − 1. The first piece starts at point 0 and the last ends at point length + 1.
  const last = valuations.length - 1;
  for (const level of levels) {
    if (shouldStop?.()) throw new Stopped();
    const ends = selectIntervals(valuations.length, length + 1, (party, from, to) => {
      if (party < last && (to === 0 || to > length)) return false;
      // Any place inside an item gives the same corners. A quarter and three quarters keep a start before its end.
      const [start, end] = [Math.max(0, from - 0.75), Math.min(length, to - 0.25)];
      const [least, greatest] = spanOf(valuations[party], start, end);
      return least <= level && level <= greatest;
    });
    if (ends) return ends.slice(1, -1).map((point) => point - 1);
  }
  return null;
}
