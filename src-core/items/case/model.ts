import type { Amount } from '../../money/amount.ts';
import type { GroupEntry, ItemsCaseFile } from './schema.ts';

/** Shares are held in millionths. */
export const SHARE_DIGITS = 6;

/** A checked case in minor units. Parties and items refer to each other by their index in it. */
export interface Firm {
  readonly file: ItemsCaseFile;
  readonly title: string;
  readonly currency: string;
  readonly digits: number;
  readonly payments: boolean;
  readonly parties: readonly Party[];
  /** Everything but cash, in the file's order. */
  readonly items: readonly Item[];
  readonly cashItems: readonly CashItem[];
  /** The sum of the cash items. */
  readonly cash: Amount;
  readonly groups: readonly Group[];
}

/** One way of valuing bundles. */
export interface Valuation {
  /** By item; negative for a debt. */
  readonly rewards: Float64Array;
  /** By item, its lien included. */
  readonly costs: Float64Array;
  readonly groups: readonly Group[];
}

export interface Party extends Valuation {
  readonly id: string;
  readonly name: string;
  readonly share: number;
  readonly capital: Amount;
  /** Zero without payments; with them, minus the party's limit, or −Infinity. */
  readonly leastCash: number;
}

export interface Item {
  readonly id: string;
  readonly name: string;
  readonly type: 'asset' | 'liability';
  /** The agreed value, negated for a liability. */
  readonly agreedReward: Amount | null;
  /** The cost of taking it that applies to all, without the lien. */
  readonly agreedCost: Amount;
  readonly lien: Amount;
  readonly lockedTo: number | null;
  readonly notFor: readonly number[];
  readonly salePrice: Amount | null;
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
  /** Zero under `best`. */
  readonly amount: Amount;
  /** Zero except under `best`. */
  readonly count: number;
}
