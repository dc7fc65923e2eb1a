import type { Amount } from '../../money/amount.ts';
import type { Result } from '../case/result-schema.ts';
import type { SearchedOption } from './requests.ts';

/** One way to settle, beside the others. It holds everyone's figures, so it is for the mediator alone. */
export interface Option {
  readonly id: 'proposal' | SearchedOption | 'sell-everything';
  readonly name: string;
  /** What it assumes, or why it cannot be worked out or adopted. */
  readonly notes: readonly string[];
  /** Null when it cannot be worked out, or has not been yet. */
  readonly outcome: OptionOutcome | null;
  /** Ready to become the proposal. Null unless it keeps to the case's terms. */
  readonly result: Result | null;
}

export interface OptionOutcome {
  /** In the case's order. */
  readonly lots: readonly OptionLot[];
  /** What the parties pay out of pocket, at closing or later. */
  readonly paid: Amount;
  /** How many assets are sold. */
  readonly sold: number;
  /** What the parties lack of their dues, in all. Null when some item has no agreed value. */
  readonly short: Amount | null;
  readonly largestEnvy: Amount | null;
}

export interface OptionLot {
  readonly party: string;
  readonly name: string;
  readonly cash: Amount;
  /** At agreed values, cash included. Null when some item has none. */
  readonly agreed: Amount | null;
  /** The same by the party's own figures. */
  readonly own: Amount;
  /** `own`, less what selling everything would leave the party. Null when that cannot be worked out. */
  readonly overSale: Amount | null;
}
