import { range } from '../numbers.ts';
import { cutItemsByLevel, cutsThrough } from './levels.ts';
import type { Fairness, Line, Piece, Stoppable } from './oracle.ts';
import { walkToCell, type Labelling } from './sperner.ts';

/**
 * For envy the vertex's owner picks their favourite piece. For equity piece k belongs to party k, and the
 * best-off piece is picked. Under the paper's conditions an empty piece is never strictly best, so passing
 * over empty ones only breaks ties.
 */
function labellingOf({ valuations }: Line, fairness: Fairness): Labelling {
  const isEnvy = fairness === 'envy-free';
  return (ends, owner) => {
    let [picked, best] = [-1, -Infinity];
    for (let piece = 0; piece < valuations.length; piece++) {
      if (ends[piece] === ends[piece + 1]) continue;
      const value = valuations[isEnvy ? owner : piece](ends[piece], ends[piece + 1]);
      if (value > best) {
        picked = piece;
        best = value;
      }
    }
    return picked;
  };
}

/** The walk may take exponentially long, so for equity it gives way to the search by level after this. */
function patienceFor({ length, valuations }: Line): number {
  return valuations.length ** 3 * (length + 10) ** 2;
}

/**
 * Divides a line of at least one step so that each party's best corner is worth no less than any other
 * piece's worst: in that party's eyes for envy, in the holder's for equity.
 *
 * @param near An earlier division to start from, at any scale.
 */
export function divideGrid(
  line: Line,
  fairness: Fairness,
  near: readonly Piece[] | null,
  { shouldStop }: Stoppable,
): Piece[] {
  const parties = range(line.valuations.length);
  const ends = near ? [0, ...near.map((piece) => piece.to)] : range(parties.length + 1);
  const start = ends.map((end) => Math.round((end / ends[parties.length]) * line.length));
  const maxPivots = fairness === 'equitable' ? patienceFor(line) : Infinity;
  const cell = walkToCell(start, labellingOf(line, fairness), { shouldStop, maxPivots });
  // Outside the paper's conditions no level may fit. The caller's check then refuses what comes back.
  const items = cell?.cuts ?? cutItemsByLevel(line, { shouldStop }) ?? parties.slice(1).fill(0);
  const holders = cell && fairness === 'envy-free' ? cell.owners : parties;
  const cuts = [0, ...cutsThrough(items), line.length];
  return holders.map((party, index) => ({ party, from: cuts[index], to: cuts[index + 1] }));
}

/** The same line in fewer, longer steps. `pointAt` maps a step to a point of the original. */
export function resampled({ valuations }: Line, steps: number, pointAt: (step: number) => number): Line {
  return {
    length: steps,
    valuations: valuations.map((value) => (from, to) => value(pointAt(from), pointAt(to))),
  };
}
