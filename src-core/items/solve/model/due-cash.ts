import { agreedCaseOf, type FlatCase } from './flat-case.ts';
import { Lots } from './lots.ts';

/**
 * The cash under `entitled`, in real numbers, with any deficiency borne by shares. It is water-filling: all lots come
 * to one standing at agreed values, except those that stay above it because their holders can pay no more.
 */
export class DueCash {
  /** The standing that the last placement gave whoever is worst off. */
  level = 0;
  private readonly lots: Lots;
  private readonly isAtLimit: Uint8Array;

  constructor(flat: FlatCase, holders: Int32Array) {
    this.lots = new Lots(agreedCaseOf(flat), holders);
    this.isAtLimit = new Uint8Array(flat.parties);
  }

  /** The parties' limits together must cover the pool. */
  solve(holders: Int32Array): Float64Array {
    const { lots, isAtLimit } = this;
    const { parties, share, capital, leastCash } = lots.flat;
    lots.rearrange(holders);
    isAtLimit.fill(0);
    const cash = new Float64Array(parties);
    // Each pass holds more parties at their limit, which lowers the level for the rest.
    for (let hasChanged = true; hasChanged;) {
      let [rest, shares] = [lots.pool, 0];
      for (let party = 0; party < parties; party++) {
        rest -= isAtLimit[party] ? leastCash[party] : capital[party] - lots.own(party);
        if (!isAtLimit[party]) shares += share[party];
      }
      // Only the noise of floats can take the last party past their limit.
      if (shares === 0) break;
      this.level = rest / shares;
      hasChanged = false;
      for (let party = 0; party < parties; party++) {
        if (isAtLimit[party]) continue;
        const owed = capital[party] - lots.own(party) + this.level * share[party];
        cash[party] = Math.max(owed, leastCash[party]);
        if (owed >= leastCash[party]) continue;
        isAtLimit[party] = 1;
        hasChanged = true;
      }
    }
    return cash;
  }
}
