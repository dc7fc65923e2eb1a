import { Fraction } from '../../basics/fraction.ts';
import { range } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import type { Firm, Valuation } from '../case/model.ts';
import { worthOf } from '../case/worth.ts';

/** The items lie in the case's order, item k from k to k + 1. */
export interface LinePiece {
  readonly party: number;
  readonly from: number;
  readonly to: number;
}

/** Pieces count as fair when no gap is over the largest item divided by this. */
export const PARTS_OF_LARGEST_ITEM = 1000;

const ONE = Fraction.of(1);

/** Without its sign, in anyone's eyes. At least a minor unit, so that there is always some tolerance. */
export function largestItem({ parties }: Firm): Amount {
  let largest = 1;
  for (const { rewards, costs } of parties) {
    rewards.forEach((reward, item) => (largest = Math.max(largest, Math.abs(reward - costs[item]))));
  }
  return largest;
}

/** The multilinear extension: the mean worth when each item that is cut is drawn with the part of it held. */
function worthOfPiece(valuation: Valuation, { from, to }: LinePiece): Fraction {
  const first = Math.floor(from);
  const touched = range(Math.ceil(to) - first).map((offset) => first + offset);
  const isWhole = (item: number): boolean => from <= item && item + 1 <= to;

  const meanOver = (cut: readonly number[], held: readonly number[]): Fraction => {
    if (cut.length === 0) return Fraction.of(worthOf(valuation, new Set(held)));
    const [item, ...others] = cut;
    const chance = Fraction.of(Math.min(to, item + 1)).minus(Fraction.of(Math.max(from, item)));
    const drawn = chance.times(meanOver(others, [...held, item]));
    return drawn.plus(ONE.minus(chance).times(meanOver(others, held)));
  };
  return meanOver(
    touched.filter((item) => !isWhole(item)),
    touched.filter(isWhole),
  );
}

/** Whether the pieces divide the paper's cake fairly, in exact arithmetic. There is one for each party. */
export function arePiecesFair(firm: Firm, pieces: readonly LinePiece[], measure: 'envy' | 'equity'): boolean {
  const tolerance = Fraction.of(largestItem(firm)).over(Fraction.of(PARTS_OF_LARGEST_ITEM));
  const own = pieces.map((piece) => worthOfPiece(firm.parties[piece.party], piece));
  return pieces.every(({ party }, place) => {
    const rivals = measure === 'envy' ? pieces.map((piece) => worthOfPiece(firm.parties[party], piece)) : own;
    return !rivals.some((rival) => rival.minus(own[place]).exceeds(tolerance));
  });
}
