import { fault } from '../faults/fault.ts';
import { InputError } from '../faults/input-error.ts';
import { cornersOf } from './extension.ts';
import { itemsBetween, lineOf, type Instance, type Line, type Piece } from './oracle.ts';

/** Each party's items. `pieces` run from left to right. */
export function roundLine({ valuations }: Line, pieces: readonly Piece[]): number[][] {
  const bundles = valuations.map((): number[] => []);
  let firstFree = 0;
  for (const { party, from, to } of pieces) {
    const value = valuations[party];
    const best = cornersOf(from, to).reduce((a, b) => (value(b.from, b.to) > value(a.from, a.to) ? b : a));
    // A piece takes what those before it left, and the item at its right end if its best corner holds it.
    const end = Math.max(firstFree, best.to);
    bundles[party] = itemsBetween(firstFree, end);
    firstFree = end;
  }
  return bundles;
}

/**
 * Algorithm 2, corrected so that no item is given twice. An envy-free division of `cakeOfItems(instance)`
 * rounds to EFE3 (Lemma 7), and an equitable one to EQE3 (Lemma 8). Returns each party's items.
 *
 * @example
 * const count = (bundle) => bundle.length;
 * roundPieces({ itemCount: 3, valuations: [count, count] }, [
 *   { party: 1, from: 0, to: 1.5 },
 *   { party: 0, from: 1.5, to: 3 },
 * ]); // [[2], [0, 1]]
 */
export function roundPieces(instance: Instance, pieces: readonly Piece[]): number[][] {
  const line = lineOf(instance);
  const ordered = pieces.toSorted((a, b) => a.from - b.from || a.to - b.to);
  const isChain =
    ordered.every(({ from, to }, index) => from <= to && from === (index > 0 ? ordered[index - 1].to : 0)) &&
    ordered.at(-1)?.to === line.length;
  const isOneEach =
    pieces.length === line.valuations.length &&
    line.valuations.every((_, party) => pieces.some((piece) => piece.party === party));
  if (!isChain || !isOneEach) {
    throw new InputError(fault('paper.badPieces', { length: line.length }));
  }
  return roundLine(line, ordered);
}
