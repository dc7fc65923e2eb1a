// The parts of an explanation that say what each party holds, by agreed values or by one party's figures.
import type { Amount } from '../../money/amount.ts';
import type { Entitlement } from '../accounts/entitlement.ts';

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
  /** The same without rounding: `25%`, or else `7/12`. */
  readonly part: string;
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
  /** The same without rounding: `25%`, or else `1/3`. */
  readonly part: string;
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
