import type { Amount } from '../../money/amount.ts';
import type { GroupEntry, ItemsCaseFile } from './schema.ts';

/** Shares are held in millionths. */
export const SHARE_DIGITS = 6;

/** Interest is held in ten-thousandths of a per cent. */
export const RATE_DIGITS = 4;

/** A checked case in minor units. Parties and items refer to each other by their index in it. */
export interface Firm {
  readonly file: ItemsCaseFile;
  readonly title: string;
  readonly currency: string;
  readonly digits: number;
  readonly payments: boolean;
  readonly instalments: Instalments | null;
  /** The ratio in which the others bear what a party cannot pay. */
  readonly deficiency: 'shares' | 'capital';
  readonly parties: readonly Party[];
  /** What a division places, in the file's order: no cash, nothing shared, and nothing that follows another item. */
  readonly items: readonly Item[];
  readonly sharedItems: readonly SharedItem[];
  /** The cash that is free to hand out. */
  readonly cashItems: readonly CashItem[];
  /** The sum of the cash items. */
  readonly cash: Amount;
  readonly groups: readonly Group[];
  /** By agreed values and costs, and the groups that bind all. Null when some item has no agreed value. */
  readonly agreed: Valuation | null;
  readonly disputes: readonly Dispute[];
}

export interface Instalments {
  readonly count: number;
  readonly everyMonths: number;
  /** Per cent a year, as the file gives it. */
  readonly interest: string;
  /** The same as a whole number, to `RATE_DIGITS` places. */
  readonly rate: number;
}

/** One way of valuing bundles. */
export interface Valuation {
  /** By item; negative for a debt. */
  readonly rewards: Float64Array;
  /** By item: its cost and its lien, less what its followers are worth. */
  readonly costs: Float64Array;
  readonly groups: readonly Group[];
  /** By party: what their part of the shared items is worth. */
  readonly stakes: readonly Amount[];
}

export interface Party extends Valuation {
  readonly id: string;
  readonly name: string;
  readonly share: number;
  /** What comes to the party before the rest is shared: their capital account and their loan. */
  readonly capital: Amount;
  /** The part of `capital` that is a loan to the firm. */
  readonly loan: Amount;
  readonly isInsolvent: boolean;
  /** Minus the most that the party can pay at closing: zero without payments, and −Infinity without a limit. */
  readonly leastAtClosing: number;
  /** The same, with what they may owe in instalments. */
  readonly leastCash: number;
}

/** One entry of the case's list of items, by itself. */
export interface Article {
  readonly id: string;
  readonly name: string;
  readonly type: 'asset' | 'liability' | 'cash';
  /** The agreed value, negated for a liability. */
  readonly agreedReward: Amount | null;
  /** The cost of taking it that applies to all, without the lien. */
  readonly agreedCost: Amount;
  readonly lien: Amount;
  readonly salePrice: Amount | null;
  /** By party: their own figure and cost, or else the agreed ones. */
  readonly ownRewards: readonly Amount[];
  readonly ownCosts: readonly Amount[];
}

/** An article with those that go with it. They count as one item. */
export interface Leader extends Article {
  readonly followers: readonly Article[];
}

export interface Item extends Leader {
  readonly type: 'asset' | 'liability';
  readonly lockedTo: number | null;
  readonly notFor: readonly number[];
  /** The insolvent parties, if a debt or a lien comes with the item. */
  readonly tooPoor: readonly number[];
  readonly payOff: 'must' | 'may' | null;
  /** What selling it or paying it off adds to the pool, followers included. Null when neither is possible. */
  readonly proceeds: Amount | null;
}

export interface SharedItem extends Leader {
  /** The parties who keep it together. */
  readonly holders: readonly number[];
}

/** An item whose value is a working figure within a range. All three are as entered: a debt's are not negated. */
export interface Dispute {
  readonly id: string;
  readonly name: string;
  readonly value: Amount;
  readonly low: Amount;
  readonly high: Amount;
}

export interface CashItem {
  readonly id: string;
  readonly name: string;
  readonly value: Amount;
}

export interface Group {
  readonly id: string;
  readonly name: string;
  readonly rule: GroupEntry['rule'];
  readonly items: readonly number[];
  readonly parties: readonly number[];
  /** The file names no parties for it. A rule for named parties is their own view, even if it names them all. */
  readonly bindsAll: boolean;
  /** Zero under `best`. */
  readonly amount: Amount;
  /** Zero except under `best`. */
  readonly count: number;
}
