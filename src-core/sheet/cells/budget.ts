/** In steps that each take about as long as looking at one cell. */
const COSTS = { cell: 1, character: 5, term: 20, text: 50, formula: 50 };
const STEPS = 10_000_000;

/** The work that the formulas of one workbook may cause: enough for any accounts, and over within a second. */
export class Budget {
  #left = STEPS;

  /** False once it is used up. */
  spend(count: number, on: keyof typeof COSTS): boolean {
    this.#left -= count * COSTS[on];
    return this.#left >= 0;
  }
}
