import type { Audience } from '../../common/audience.ts';
import type { Amount } from '../../money/amount.ts';
import type { Entitlement } from '../accounts/entitlement.ts';
import type { Fingerprint } from '../case/fingerprint.ts';
import type { Goal } from '../case/goals.ts';
import type { Remedy, Result } from '../case/result-schema.ts';

// Plain data. Parties and items are named by id, and whatever the audience may not see is absent.

export interface Explanation {
  readonly audience: Audience;
  readonly title: string;
  readonly currency: string;
  /** The locale that the sentences' amounts are written in; the system's when undefined. */
  readonly locale: string | undefined;
  /** False when nobody has own figures, costs or rules, so that there is nothing to hide. */
  readonly hasPrivateFigures: boolean;
  readonly fingerprint: Fingerprint;
  readonly verdict: Verdict;
  /** The locks, exclusions and terms of payment within which the verdict's “best” is meant. */
  readonly terms: readonly string[];
  /** Null when some item has no agreed value. */
  readonly estate: Estate | null;
  /** One per party, in the case's order, at agreed values. */
  readonly lots: readonly Lot[];
  /** The sum of the lots' shares. */
  readonly allShares: string;
  readonly sales: readonly Sale[];
  readonly cashItems: readonly { readonly id: string; readonly name: string; readonly value: Amount }[];
  /** The cash items and the proceeds of sales. */
  readonly pool: Amount;
  readonly schedule: readonly Transfer[];
  /** Every lot through one party's eyes, for each party whose figures the audience may see. */
  readonly views: readonly View[];
  /** From each party of `views` towards every other party, with or without envy. */
  readonly envy: readonly Pair[];
  /** Every ordered pair, or none unless the audience may see everyone's figures. */
  readonly equity: readonly Pair[];
  /** Null unless the audience may see everyone's figures. */
  readonly advice: Advice | null;
}

/** A property in plain words, with its technical name. It holds no amount and names no party. */
export interface Finding {
  readonly sentence: string;
  readonly term: string;
  /** Enough edits: 0 says that the property holds outright. Null when three edits are not enough. */
  readonly edits: number | null;
  readonly oneRemoval: boolean;
}

export interface Verdict {
  readonly goal: Goal;
  readonly method: Result['method'];
  /** `exact`: no envy (inequity) is left. `within`: some is, within the goal's requirement. */
  readonly outcome: 'exact' | 'within' | 'short';
  /** Whichever of `envy` and `equity` the goal is about. */
  readonly headline: Finding;
  readonly envy: Finding;
  readonly equity: Finding;
  /** What the division falls short of, when the outcome is `short`. */
  readonly shortfall: string | null;
  readonly proven: boolean;
  /** Whether it is proven best, and if not, how it came about. */
  readonly quality: string;
  /** Which theorem covers the case, or that none does. */
  readonly theorem: string;
}

/** How the agreed net value is reached. Debts and liens are negative, so the first four add up to `net`. */
export interface Estate {
  readonly assets: Amount;
  readonly cash: Amount;
  readonly debts: Amount;
  readonly liens: Amount;
  readonly net: Amount;
  readonly capital: Amount;
  /** `net` less `capital`: what the shares apply to. */
  readonly rest: Amount;
}

/** An item of a lot. At agreed values, one that has none has null figures. */
export interface Line<Figure extends Amount | null = Amount | null> {
  readonly id: string;
  readonly name: string;
  readonly type: 'asset' | 'liability';
  readonly locked: boolean;
  /** Negative for a debt. */
  readonly value: Figure;
  readonly lien: Amount;
  readonly cost: Amount;
  /** `value` less `lien` and `cost`. */
  readonly net: Figure;
}

/** What a group's rule adds to a lot, or takes from it. */
export interface Adjustment {
  readonly id: string;
  readonly name: string;
  readonly reason: string;
  readonly amount: Amount;
}

/** A lot by one set of figures. The items' `net`, the adjustments and the cash add up to `total`. */
export interface Appraisal<Figure extends Amount | null = Amount | null> {
  readonly party: string;
  readonly name: string;
  readonly items: readonly Line<Figure>[];
  readonly adjustments: readonly Adjustment[];
  /** Negative for a party who pays out of pocket. */
  readonly cash: Amount;
  readonly total: Figure;
}

export interface Lot extends Appraisal {
  /** As a plain decimal, such as `33.5`. */
  readonly share: string;
  /** Such as `25%`. */
  readonly percent: string;
  readonly capital: Amount;
  readonly entitlement: Entitlement | null;
  /** `total` less the entitlement. */
  readonly difference: Amount | null;
  /** The lot by its holder's own figures; null where the audience may not see them. */
  readonly ownTotal: Amount | null;
}

export interface ViewedLot extends Appraisal<Amount> {
  /** `total` less the holder's capital. */
  readonly afterCapital: Amount;
  /** `afterCapital`, scaled from the holder's share to the viewer's. A view's chart shows these. */
  readonly standing: Amount;
  /** The same written out. It stays exact where very unequal shares take `standing` beyond a double. */
  readonly standingText: string;
}

export interface View {
  readonly party: string;
  readonly name: string;
  /** In the order of `Explanation.lots`. */
  readonly lots: readonly ViewedLot[];
  /** What keeping each item that is sold would be worth to the party, in the order of `Explanation.sales`. */
  readonly sold: readonly Line<Amount>[];
}

export interface Sale {
  readonly id: string;
  readonly name: string;
  readonly type: Line['type'];
  readonly agreedValue: Amount | null;
  readonly price: Amount;
  readonly lien: Amount;
  readonly proceeds: Amount;
}

export interface Transfer {
  /** Null for a draw on the firm's cash. */
  readonly from: string | null;
  readonly to: string;
  readonly amount: Amount;
  readonly sentence: string;
}

export interface Pair {
  readonly party: string;
  readonly other: string;
  /** Zero when `party` does not envy (is not behind) `other`. */
  readonly amount: Amount;
  /** A shortest list that ends it: empty when there is nothing to end, null when three are not enough. */
  readonly edits: readonly PairEdit[] | null;
  readonly sentence: string;
  /** The sum behind `amount`, where unequal shares make it more than a subtraction. */
  readonly working: string | null;
}

export interface PairEdit {
  readonly bundle: string;
  readonly action: 'add' | 'remove';
  readonly item: string;
  readonly name: string;
}

export interface Advice {
  readonly largestEnvy: Amount;
  readonly largestInequity: Amount;
  /** The sum of the lots, each by its holder's own figures. */
  readonly total: Amount;
  /** Why no theorem covers the case. */
  readonly uncovered: string | null;
  /** How far from the best an unproven division can be. */
  readonly bounds: readonly string[];
  readonly remedies: readonly { readonly change: Remedy['change']; readonly sentence: string }[];
  readonly betterForAll: Alternative | null;
  /** Whether it is proven that no division is better for all, or only that none was found. */
  readonly noneBetter: string | null;
}

export interface Alternative {
  /** Recertified, and ready to become the proposal. */
  readonly result: Result;
  readonly explanation: Explanation;
  readonly comparison: Comparison;
  /** Every party gains more than the envy (under `equitable`, the inequity) that it leaves. */
  readonly recommended: boolean;
  readonly sentence: string;
}

export interface Comparison {
  readonly moves: readonly Move[];
  readonly parties: readonly PartyChange[];
}

export interface Move {
  readonly id: string;
  readonly name: string;
  /** A party's id, or null for a sale. */
  readonly from: string | null;
  readonly to: string | null;
  readonly sentence: string;
}

/** Each amount is the second division's less the first's. */
export interface PartyChange {
  readonly party: string;
  readonly name: string;
  readonly cash: Amount;
  /** At agreed values; null when either lot has an item without one. */
  readonly agreedGain: Amount | null;
  /** By the party's own figures; null where the audience may not see them. */
  readonly ownGain: Amount | null;
}
