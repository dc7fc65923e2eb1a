// The parts of an explanation that follow the money: sales, creditors, payments and the accounts.
import type { Amount } from '../../money/amount.ts';
import type { Line } from './lot-types.ts';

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

/** What one end of a range changes for a party, against the working figure. A loss is negative. */
export interface Swing {
  /** Their share of the change. */
  readonly due: Amount;
  /** The change in what their own items and stakes are worth. */
  readonly held: Amount;
  /** The balancing payment to them, if whoever is insolvent or still owes a claim pays no more. */
  readonly payment: Amount;
  /** `held` and `payment` together. It differs from `due` only by what such a party leaves unpaid. */
  readonly lot: Amount;
}

/** What a disputed value does to the money, with the placement fixed. It rests on agreed figures only. */
export interface Dispute {
  readonly id: string;
  readonly name: string;
  readonly isDebt: boolean;
  /** `valuer`: it is fixed within its range. `outcome`: what it in fact costs or brings in counts, even outside it. */
  readonly settledBy: 'valuer' | 'outcome';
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
    readonly swing: Readonly<Record<'low' | 'high', Swing>>;
  }[];
  readonly sentence: string;
}
