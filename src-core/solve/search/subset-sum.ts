import { SortedSums } from '../model/sorted-sums.ts';

/** Finds the subset whose sum is nearest a target, by meeting in the middle. */
export class SubsetSum {
  private readonly low = new SortedSums();
  private readonly high = new SortedSums();

  /** Bit k of the answer stands for `numbers[k]`, so there are 30 numbers at most. */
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
