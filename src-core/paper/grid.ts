import { range } from '../basics/numbers.ts';
import { Random } from '../basics/random.ts';
import { cutItemsByLevel, cutsThrough } from './levels.ts';
import type { Fairness, Line, Piece, Stoppable } from './oracle.ts';
import { walkToCell, type Labelling } from './sperner.ts';

/**
 * The pivots that a walk for envy may take. Fewer drop a long walk sooner, but also more that were about to
 * end.
 */
const ENVY_PIVOTS = { fixed: 1_000, perPartyCubed: 5, growthPerAttempt: 1.1 };

/** Added to a line's length when costing a search by level, so that a walk on a very short line gets its chance. */
const LENGTH_ALLOWANCE = 10;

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

function piecesOf(cutItems: readonly number[], holders: readonly number[], length: number): Piece[] {
  const ends = [0, ...cutsThrough(cutItems), length];
  return holders.map((party, index) => ({ party, from: ends[index], to: ends[index + 1] }));
}

/** A walk may be exponentially long. So once it has cost as much as a search by level, that takes over. */
function equitablePieces(line: Line, start: readonly number[], options: Stoppable): Piece[] {
  const parties = range(line.valuations.length);
  const maxPivots = parties.length ** 3 * (line.length + LENGTH_ALLOWANCE) ** 2;
  const cuts =
    walkToCell(start, labellingOf(line, 'equitable'), { ...options, maxPivots })?.cuts ??
    cutItemsByLevel(line, options);
  // Outside the paper's conditions no level may fit. The caller's check then refuses what comes back.
  return piecesOf(cuts ?? parties.slice(1).fill(0), parties, line.length);
}

/** Null when the walk is given up. Each attempt is more patient than the last, so one of them ends. */
function envyFreePieces(
  line: Line,
  start: readonly number[],
  attempt: number,
  options: Stoppable,
): Piece[] | null {
  const atFirst = ENVY_PIVOTS.fixed + ENVY_PIVOTS.perPartyCubed * line.valuations.length ** 3;
  const maxPivots = atFirst * ENVY_PIVOTS.growthPerAttempt ** attempt;
  const cell = walkToCell(start, labellingOf(line, 'envy-free'), { ...options, maxPivots });
  return cell && piecesOf(cell.cuts, cell.owners, line.length);
}

/**
 * Divides each of ever finer grids over one cake, starting from the division of the last. On each, no party's
 * best corner is worth less than another piece's worst: in that party's eyes for envy, in the holder's for
 * equity. A few walks for envy are far longer than the rest, so a long one is dropped, and the grids are
 * gone through again from cuts drawn by lot.
 */
export function* divideGrids(
  grids: readonly Line[],
  fairness: Fairness,
  options: Stoppable,
): Generator<{ readonly steps: number; readonly pieces: Piece[] }> {
  const count = grids[0].valuations.length;
  const random = new Random(1);
  let ends = range(count + 1).map((end) => end / count);
  for (let [next, attempt] = [0, 0]; next < grids.length;) {
    const line = grids[next++];
    const start = ends.map((end) => Math.round(end * line.length));
    const pieces =
      fairness === 'equitable'
        ? equitablePieces(line, start, options)
        : envyFreePieces(line, start, attempt, options);
    if (pieces) {
      ends = [0, ...pieces.map(({ to }) => to / line.length)];
      yield { steps: line.length, pieces };
    } else {
      const cuts = range(count - 1).map(() => random.next());
      ends = [0, ...cuts.sort((a, b) => a - b), 1];
      [next, attempt] = [0, attempt + 1];
    }
  }
}

/** The same line in fewer, longer steps. `pointAt` maps a step to a point of the original. */
export function resampled({ valuations }: Line, steps: number, pointAt: (step: number) => number): Line {
  return {
    length: steps,
    valuations: valuations.map((value) => (from, to) => value(pointAt(from), pointAt(to))),
  };
}
