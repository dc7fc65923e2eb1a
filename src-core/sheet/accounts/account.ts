import type { Amount } from '../../money/amount.ts';
import type { Entry } from '../lines/entries.ts';
import type { Nature } from '../words/natures.ts';
import type { Section } from '../words/sections.ts';
import type { Group } from './groups.ts';

/** A row that is no sum, with what its place in the sheet says of it. */
export interface Leaf {
  readonly entry: Entry;
  /** The headings and sums that hold it, from the outside in. */
  readonly path: readonly Group[];
  /** What its type cells say, or else its path. */
  readonly section: Section | undefined;
  readonly isTyped: boolean;
  /** The outermost sum that includes it and adds up, if any. */
  readonly provenBy: Entry | undefined;
  /** The sign by which it counts in that sum. */
  readonly factor: 1 | -1;
}

/** What an account's nature rests on. `search` is its name, its number and its neighbours together. */
export type Basis = 'choice' | 'type' | 'section' | 'side' | 'search' | 'name' | 'figures' | 'nothing';

export interface Classified extends Leaf {
  /** `memo` is mentioned but not counted. `outside` is on neither side of a sheet that balances without it. */
  readonly nature: Nature | 'memo' | 'outside';
  readonly basis: Basis;
  /** The search found another nature about as likely, which would change the net value. */
  readonly isToss: boolean;
  /** Its number lies in a range for cash, or for depreciation. */
  readonly numberedAs?: 'cash' | 'write-down';
}

export interface Account extends Classified {
  /** Turns its amounts into a balance, in which a debit is positive and a credit negative. */
  readonly sign: 1 | -1;
}

export function balanceOf({ entry, sign }: Account): Amount {
  return sign * (entry.amount ?? 0) + 0;
}

export function isHeld({ nature }: Pick<Classified, 'nature'>): boolean {
  return nature === 'asset' || nature === 'debt';
}

export function isTrading({ nature }: Pick<Classified, 'nature'>): boolean {
  return nature === 'income' || nature === 'expense';
}
