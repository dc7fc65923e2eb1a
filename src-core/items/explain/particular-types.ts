// The parts of an explanation that come from the case as it was entered.
import type { Amount } from '../../money/amount.ts';
import type { LimitKey } from '../case/limits.ts';
import type { Firm } from '../case/model.ts';

/** A rule on a group of items. */
export interface Rule {
  readonly name: string;
  /** By name. */
  readonly items: readonly string[];
  readonly effect: string;
}

/** Something that the case says of the item with this id. */
export interface ItemFact {
  readonly id: string;
  readonly text: string;
}

/** The same for every audience. */
export interface Particulars extends Pick<Firm, 'payments' | 'instalments' | 'deficiency'> {
  /** One partner retires, and the firm is not wound up. */
  readonly carriesOn: boolean;
  /** `Explanation.terms` without anybody's limit. */
  readonly jointTerms: readonly string[];
  /** Those that bind all. */
  readonly rules: readonly Rule[];
  readonly creditors: readonly ItemFact[];
  readonly valueSources: readonly ItemFact[];
}

/** A debt's values are negative. What the party left blank is null. */
export interface GivenFigure {
  readonly id: string;
  readonly name: string;
  readonly isDebt: boolean;
  readonly agreedValue: Amount | null;
  readonly ownValue: Amount | null;
  readonly agreedCost: Amount;
  readonly ownCost: Amount | null;
}

/** All that one party told the mediator in private. */
export interface Inputs {
  readonly figures: readonly GivenFigure[];
  readonly maxPayment: Amount | null;
  readonly maxDeferred: Amount | null;
  /** For each limit that advice set: what the party had given, or null for none. */
  readonly beforeAdvice: Partial<Record<LimitKey, Amount | null>>;
  /** The payments, which everyone sees, stop at one of these limits. */
  readonly showsALimit: boolean;
  readonly rules: readonly Rule[];
}
