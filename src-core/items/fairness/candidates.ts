import type { Amount } from '../../money/amount.ts';

/** Items to try, from the highest ceiling down. Few of them are ever taken, so a scan beats a sort. */
export class Candidates {
  readonly items: number[];
  private readonly ceilings: Amount[];
  private highest = 0;

  constructor(items: readonly number[], ceilingOf: (item: number) => Amount) {
    this.items = [...items];
    this.ceilings = items.map(ceilingOf);
    this.findHighest();
  }

  /** Minus infinity when none is left. */
  get highestCeiling(): Amount {
    return this.ceilings.at(this.highest) ?? -Infinity;
  }

  takeHighest(): number {
    const [item] = this.items.splice(this.highest, 1);
    this.ceilings.splice(this.highest, 1);
    this.findHighest();
    return item;
  }

  private findHighest(): void {
    const { ceilings } = this;
    let highest = 0;
    for (let at = 1; at < ceilings.length; at++) if (ceilings[at] > ceilings[highest]) highest = at;
    this.highest = highest;
  }
}
