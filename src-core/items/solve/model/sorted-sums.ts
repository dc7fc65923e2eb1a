/** All sums of some numbers' subsets in ascending order. Bit k of a subset stands for the k-th number. */
export class SortedSums {
  sums = new Float64Array(1);
  subsets = new Int32Array(1);
  length = 0;
  private spareSums = new Float64Array(1);
  private spareSubsets = new Int32Array(1);

  /** Each number merges the list with a shifted copy of itself, so nothing is ever sorted. */
  fill(numbers: readonly number[]): void {
    this.reserve(2 ** numbers.length);
    this.sums[0] = this.subsets[0] = 0;
    this.length = 1;
    for (let bit = 0; bit < numbers.length; bit++) this.merge(numbers[bit], 1 << bit);
  }

  private reserve(capacity: number): void {
    if (capacity <= this.sums.length) return;
    [this.sums, this.spareSums] = [new Float64Array(capacity), new Float64Array(capacity)];
    [this.subsets, this.spareSubsets] = [new Int32Array(capacity), new Int32Array(capacity)];
  }

  private merge(number: number, bit: number): void {
    const { sums, subsets, spareSums, spareSubsets, length } = this;
    for (let plain = 0, shifted = 0, at = 0; at < 2 * length; at++) {
      const takesPlain = shifted === length || (plain < length && sums[plain] <= sums[shifted] + number);
      spareSums[at] = takesPlain ? sums[plain] : sums[shifted] + number;
      spareSubsets[at] = takesPlain ? subsets[plain++] : subsets[shifted++] | bit;
    }
    this.sums = spareSums;
    this.spareSums = sums;
    this.subsets = spareSubsets;
    this.spareSubsets = subsets;
    this.length = 2 * length;
  }
}
