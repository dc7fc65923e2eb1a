import type { Audience } from '../../common/audience.ts';
import type { Amount } from '../../money/amount.ts';
import type { Entitlement } from '../accounts/entitlement.ts';
import type { Fingerprint } from '../case/fingerprint.ts';
import type { Goal } from '../case/goals.ts';
import type { Result } from '../case/result-schema.ts';
import type { AdvisedChange } from './advice-types.ts';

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
  /** The fixed fates and the terms of payment within which the verdict's “best” is meant. */
  readonly terms: readonly string[];
  /** Null when some item has no agreed value. */
  readonly estate: Estate | null;
  /** One per party, in the case's order, at agreed values. */
  readonly lots: readonly Lot[];
  /** The sum of the lots' shares. */
  readonly allShares: string;
  /** What some or all of the parties keep together. */
  readonly shared: readonly SharedHolding[];
  /** Assets that are sold, and cash that is set free because the item it follows leaves the firm. */
  readonly sales: readonly Sale[];
  /** Debts that the firm's cash pays at closing. */
  readonly paid: readonly PaidDebt[];
  readonly creditors: Creditors;
  /** The cash that follows no item and is not kept together. */
  readonly cashItems: readonly { readonly id: string; readonly name: string; readonly value: Amount }[];
  /** The cash items and the proceeds of sales, less the debts paid. Below zero, the parties pay in. */
  readonly pool: Amount;
  /** In order of month. The creditors of `paid` come before all of it. */
  /** Every payment to or by a party, in order of time. */
  readonly transfers: readonly Transfer[];
  /** Those of `transfers` that go to a party, which in version 1 is all of them. */
  readonly schedule: readonly (Transfer & { readonly to: string })[];
  /** What a party could not pay, and so still owes another. */
  readonly claims: readonly Claim[];
  /** Null when some item has no agreed value. */
  readonly accounts: Accounts | null;
  readonly disputes: readonly Dispute[];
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
  /**
   * How to show the verdict as a whole. `good`: nobody is short and nothing is amiss. `alert`: somebody is short
   * of their due or left with only a payment, or the goal's requirement is missed. `caution`: anything between.
   */
  readonly tone: 'good' | 'caution' | 'alert';
  /** What to say first: whether everyone gets their due, or who is short and why. Without dues it may be `headline`'s sentence. */
  readonly lead: string;
  /** What to say next, before the findings: harm, claims that stand, the debts, time to pay. */
  readonly notes: readonly string[];
  /** The goal itself may be why somebody is short, so `entitled` is worth offering. */
  readonly offersEntitled: boolean;
  /** Another division is better for all. `lead` and `quality` say so, to every audience. */
  readonly isOutdone: boolean;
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
  /** With the parties' loans. */
  readonly capital: Amount;
  /** `net` less `capital`: what the shares apply to. */
  readonly rest: Amount;
}

/** An item of a lot. At agreed values, one that has none has null figures. */
export interface Line<Figure extends Amount | null = Amount | null> {
  readonly id: string;
  readonly name: string;
  /** Cash is a line only where it follows an item or is kept together. */
  readonly type: 'asset' | 'liability' | 'cash';
  readonly locked: boolean;
  /** The id of the item that this one follows, and moves with. In a list of lines, it comes right after it. */
  readonly goesWith: string | null;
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

/** One holder's part of an item that is kept together, with its followers. */
export interface Stake<Figure extends Amount | null = Amount | null> {
  readonly id: string;
  readonly name: string;
  /** Such as `25%`. */
  readonly percent: string;
  readonly hasFollowers: boolean;
  readonly net: Figure;
}

/** An item that several parties keep, in the ratio of their shares. */
export interface SharedHolding<Figure extends Amount | null = Amount | null> {
  readonly id: string;
  readonly name: string;
  readonly holders: readonly string[];
  /** The item, then its followers. */
  readonly lines: readonly Line<Figure>[];
  /** The sum of the lines, and of the holders' stakes. */
  readonly net: Figure;
}

/** A lot by one set of figures. The `net` of its items and stakes, the adjustments and the cash add up to `total`. */
export interface Appraisal<Figure extends Amount | null = Amount | null> {
  readonly party: string;
  readonly name: string;
  readonly items: readonly Line<Figure>[];
  readonly stakes: readonly Stake<Figure>[];
  readonly adjustments: readonly Adjustment[];
  /** Negative for a party who pays out of pocket. Instalments count at face value. */
  readonly cash: Amount;
  readonly total: Figure;
}

export interface Lot extends Appraisal {
  /** As a plain decimal, such as `33.5`. */
  readonly share: string;
  /** Such as `25%`. */
  readonly percent: string;
  /** With `loan`. */
  readonly capital: Amount;
  readonly loan: Amount;
  readonly isInsolvent: boolean;
  /** The party's due, after sales, agreed costs and the rules that bind all. */
  readonly entitlement: Entitlement | null;
  /** `total` less the due. */
  readonly difference: Amount | null;
  /** How far the lot is below the due. Zero when it is not, when that is only rounding, or when there is no due. */
  readonly short: Amount;
  /** The part of `cash` that comes in instalments; negative for one who pays them. */
  readonly deferred: Amount;
  /** On those instalments, and no part of `cash`; negative for one who pays it. */
  readonly interest: Amount;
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
  /** What taking over each debt that is paid would be worth to the party, in the order of `Explanation.paid`. */
  readonly paid: readonly Line<Amount>[];
  /** In the order of `Explanation.shared`. */
  readonly shared: readonly SharedHolding<Amount>[];
}

export interface Sale {
  readonly id: string;
  readonly name: string;
  readonly type: Line['type'];
  /** The item that it follows, which is in `sales` or `paid`. */
  readonly goesWith: string | null;
  readonly agreedValue: Amount | null;
  readonly price: Amount;
  readonly lien: Amount;
  readonly proceeds: Amount;
}

export interface PaidDebt {
  readonly id: string;
  readonly name: string;
  /** The item that it follows, which is in `sales` or `paid`. */
  readonly goesWith: string | null;
  /** What is taken from the firm's cash, with any lien. */
  readonly amount: Amount;
  readonly lien: Amount;
}

/** What becomes of the debts and liens, at agreed values. Only `paid` reaches the creditors at closing. */
export interface Creditors {
  readonly paid: Amount;
  /** Null when one of these debts has no agreed value. */
  readonly takenOver: Amount | null;
  readonly keptTogether: Amount | null;
}

export interface Transfer {
  /** Null for a draw on the firm's cash. */
  readonly from: string | null;
  /** Null for a payment into the firm's cash, which is needed only where debts are paid off. */
  readonly to: string | null;
  /** Counted from closing, which is 0. */
  readonly month: number;
  readonly amount: Amount;
  /** Paid on top of `amount`. */
  readonly interest: Amount;
  readonly sentence: string;
}

export interface Claim {
  /** The party who could not pay. */
  readonly from: string;
  /** The party who bears it meanwhile, and holds the claim. */
  readonly to: string;
  readonly amount: Amount;
  readonly sentence: string;
}

export interface AccountEntry {
  readonly label: string;
  readonly amount: Amount;
}

export interface Accounts {
  /** The parts of `gain` that are not zero. */
  readonly windingUp: readonly AccountEntry[];
  /** What all lots together exceed capital and loans by; negative for a loss. */
  readonly gain: Amount;
  /** In the order of `Explanation.lots`. */
  readonly partners: readonly PartnerAccount[];
}

/** What the firm owes a party is positive. `due` is the sum of the three before it, and with those after it comes to nil. */
export interface PartnerAccount {
  readonly party: string;
  readonly name: string;
  /** Without the loan. */
  readonly capital: Amount;
  readonly shareOfGain: Amount;
  readonly loan: Amount;
  readonly due: Amount;
  /** Net of liens, agreed costs and the rules on groups. */
  readonly assetsTaken: Amount;
  readonly debtsTaken: Amount;
  readonly keptTogether: Amount;
  readonly cashAtClosing: Amount;
  readonly instalments: Amount;
  /** What the party could not pay, or (negative) holds as a claim on one who could not. */
  readonly claims: Amount;
  /** Any other difference from the due, which the parties accept by signing. */
  readonly accepted: Amount;
}

/** At the low end of a range, at the working figure, and at the high end. */
export interface AcrossRange {
  readonly low: Amount;
  readonly working: Amount;
  readonly high: Amount;
}

/** What a disputed value does to the money, with the placement fixed. It rests on agreed figures only. */
export interface Dispute {
  readonly id: string;
  readonly name: string;
  /** As entered, so positive for a debt. */
  readonly value: AcrossRange;
  /** In the order of `Explanation.lots`. */
  readonly parties: readonly {
    readonly party: string;
    readonly name: string;
    /** Negative for one who pays. Claims count as if paid, and no limit on payment is applied. */
    readonly cash: AcrossRange;
    /** The party's stake in the item, where they keep it together with others. */
    readonly stake: AcrossRange | null;
  }[];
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
  readonly remedies: readonly AdvisedChange[];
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
  /** A party's id, or null for an item that is sold or paid off. */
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
