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

/** Whether any item has this particular. */
export function someItemHas({ file }: Books, key: 'creditor' | 'reference' | 'valueSource'): boolean {
  return file.items.some((item) => item[key]?.trim());
}

/** Counted from 1. Formulas find a partner by it, since a name could be read as a pattern. */
export function numberOf({ lots }: Books, party: string): number {
  return lots.findIndex((lot) => lot.party === party) + 1;
}

export function nameOf({ lots }: Books, party: string | null): string {
  return lots.find((lot) => lot.party === party)?.name ?? FIRMS_CASH;
}
