import type { Amount } from '../../money/amount.ts';
import type { Change } from '../case/remedy-schema.ts';

/** A change of terms that has been tried, with what it would do. */
export interface AdvisedChange {
  readonly change: Change;
  readonly sentence: string;
  /** The change alone, in a few words. */
  readonly brief: string;
  /** What else to know before taking it. */
  readonly notes: readonly string[];
  /** Empty unless it changes agreed values. */
  readonly values: readonly AdvisedValue[];
  /** With `values`: what each party would gain or lose by their own figures, in the case's order. */
  readonly gains: readonly { readonly party: string; readonly name: string; readonly amount: Amount }[];
}

/** A new agreed value for a contested item. A debt's values have no sign. */
export interface AdvisedValue {
  readonly id: string;
  readonly name: string;
  readonly from: Amount;
  readonly to: Amount;
  /** Why the value is contested. */
  readonly reason: string;
  /** The bids left no room between them, so naming `to` would give a party's figure away. */
  readonly isOwnFigure: boolean;
}
