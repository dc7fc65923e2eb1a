import type { ItemEntry, ItemsCaseFile } from '../case/schema.ts';
import type { Explanation } from '../explain/explanation.ts';
import type { Stationery } from './sheet.ts';

/** All that the sheets are made from. It holds only what the audience may see. */
export interface Books extends Explanation, Stationery {
  /** The audience's view of the case. */
  readonly file: ItemsCaseFile;
  /** The entries of `file`, by id. */
  readonly entries: ReadonlyMap<string, ItemEntry>;
}

export const FIRMS_CASH = 'The firm’s cash';

/** Whether any of the items has this particular. */
export function someHas(items: readonly ItemEntry[], key: 'creditor' | 'reference' | 'valueSource'): boolean {
  return items.some((item) => item[key]?.trim());
}

export const hasLoans = ({ lots }: Books): boolean => lots.some(({ loan }) => loan !== 0);
export const hasCapital = ({ lots }: Books): boolean => lots.some(({ capital, loan }) => capital !== loan);

/** Counted from 1. Formulas find a partner by it, since a name could be read as a pattern. */
export function numberOf({ lots }: Books, party: string): number {
  return lots.findIndex((lot) => lot.party === party) + 1;
}

export function nameOf({ lots }: Books, party: string | null): string {
  return lots.find((lot) => lot.party === party)?.name ?? FIRMS_CASH;
}
