/** All sums of some numbers' subsets in ascending order, each with the bits of its subset. */
class SortedSums {
  sums: Float64Array;
  subsets: Int32Array;
  length = 0;
  private spareSums: Float64Array;
  private spareSubsets: Int32Array;

  constructor(mostNumbers: number) {
    const capacity = 2 ** mostNumbers;
    [this.sums, this.spareSums] = [new Float64Array(capacity), new Float64Array(capacity)];
    [this.subsets, this.spareSubsets] = [new Int32Array(capacity), new Int32Array(capacity)];
  }

  /** Each number merges the list with a shifted copy of itself, so nothing is ever sorted. */
  fill(numbers: readonly number[]): void {
    this.sums[0] = this.subsets[0] = 0;
    this.length = 1;
    numbers.forEach((number, bit) => {
      const { sums, subsets, spareSums, spareSubsets, length } = this;
      for (let plain = 0, shifted = 0, at = 0; at < 2 * length; at++) {
        const keep = shifted === length || (plain < length && sums[plain] <= sums[shifted] + number);
        spareSums[at] = keep ? sums[plain] : sums[shifted] + number;
        spareSubsets[at] = keep ? subsets[plain++] : subsets[shifted++] | (1 << bit);
      }
      [this.sums, this.spareSums, this.subsets, this.spareSubsets] = [spareSums, sums, spareSubsets, subsets];
      this.length = 2 * length;
    });
  }
}

export const MOST_NUMBERS = 28;

/** Finds the subset whose sum is nearest a target, by meeting in the middle. */
export class SubsetSum {
  private readonly low = new SortedSums(MOST_NUMBERS / 2);
  private readonly high = new SortedSums(MOST_NUMBERS / 2);

  /** Bit k of the answer stands for `numbers[k]`. */
  nearest(numbers: readonly number[], target: number): number {
    const { low, high } = this;
    const half = numbers.length >> 1;
    low.fill(numbers.slice(0, half));
    high.fill(numbers.slice(half));
    let best = 0;
    let nearest = Infinity;
    for (let up = 0, down = high.length - 1; up < low.length && down >= 0 && nearest > 0;) {
      const miss = low.sums[up] + high.sums[down] - target;
      if (Math.abs(miss) < nearest) {
        nearest = Math.abs(miss);
        best = low.subsets[up] | (high.subsets[down] << half);
      }
      if (miss < 0) up++;
      else down--;
    }
    return best;
  }
}
