import { range } from '../basics/numbers.ts';

/**
 * Algorithm 4 (Theorem 15). Chains one admitted interval per party, in the parties' order, from point 0 to
 * point `lastPoint`. An interval may be empty. Returns the ends, or null when there is no such chain.
 *
 * @example selectIntervals(2, 5, (party, from, to) => to - from === party + 2) // [0, 2, 5]
 */
export function selectIntervals(
  partyCount: number,
  lastPoint: number,
  admits: (party: number, from: number, to: number) => boolean,
): number[] | null {
  // For each party, the points at which its interval can end, each with a start that leads there.
  const starts: Map<number, number>[] = [];
  let reached = [0];
  for (const party of range(partyCount)) {
    const startByEnd = new Map<number, number>();
    for (const to of party === partyCount - 1 ? [lastPoint] : range(lastPoint + 1)) {
      const from = reached.find((point) => point <= to && admits(party, point, to));
      if (from !== undefined) startByEnd.set(to, from);
    }
    starts.push(startByEnd);
    reached = [...startByEnd.keys()];
  }
  const ends = [lastPoint];
  for (const startByEnd of starts.reverse()) {
    const from = startByEnd.get(ends[0]);
    if (from === undefined) return null;
    ends.unshift(from);
  }
  return ends;
}
