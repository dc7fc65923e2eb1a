import { ceilDivide } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';

/** A lot net of its holder's capital, with its holder's share. */
export interface Claim {
  readonly net: Amount;
  readonly share: number;
}

/** How far another's lot stands above a party's own, in exact arithmetic. */
export class Gap {
  private readonly ownShare: bigint;
  private readonly otherShare: bigint;
  /** The difference of the standings, times both shares. */
  private readonly excess: bigint;
  /** The same, once the slack has moved from the other to the party. */
  private readonly open: bigint;

  constructor(own: Claim, other: Claim, slack: Amount) {
    this.ownShare = BigInt(own.share);
    this.otherShare = BigInt(other.share);
    this.excess = BigInt(other.net) * this.ownShare - BigInt(own.net) * this.otherShare;
    this.open = this.excess - BigInt(slack) * (this.ownShare + this.otherShare);
  }

  /** Twice the payment that would level the lots; negative when the party's own stands higher. */
  get amount(): Amount {
    return Number(ceilDivide(2n * this.excess, this.ownShare + this.otherShare));
  }

  /** Whether no gap is left once the party's lot gains `rise` and the other's loses `fall`. */
  closesWith(rise: Amount, fall: Amount): boolean {
    return BigInt(rise) * this.otherShare + BigInt(fall) * this.ownShare >= this.open;
  }

  /** The least rise that closes the gap alone. */
  get riseNeeded(): Amount {
    return Number(ceilDivide(this.open, this.otherShare));
  }

  get fallNeeded(): Amount {
    return Number(ceilDivide(this.open, this.ownShare));
  }
}
