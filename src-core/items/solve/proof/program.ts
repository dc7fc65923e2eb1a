/**
 * A linear program of multiple choices: take one unit of each choice, split among its columns at will, so
 * that each row stays within its limit and the gain is greatest. A variable with two bounds is a choice
 * between them. The limits are set on the basis, as they change from branch to branch.
 */
export interface Program {
  readonly rows: number;
  readonly columns: number;
  readonly choices: number;
  /** By row: 1 where it must equal its limit. */
  readonly isEquation: Uint8Array;
  /** By choice, with one more entry to end the last. */
  readonly firstColumn: Int32Array;
  readonly choiceOf: Int32Array;
  readonly gain: Float64Array;
  /** By column, with one more entry to end the last. */
  readonly firstEntry: Int32Array;
  readonly entryRow: Int32Array;
  readonly entryValue: Float64Array;
  /** The most that the gain, and each row, can add up to without signs. */
  readonly gainSize: number;
  readonly rowSize: Float64Array;
}

export class ProgramBuilder {
  private readonly isEquation: number[] = [];
  private readonly firstColumn: number[] = [];
  private readonly choiceOf: number[] = [];
  private readonly gain: number[] = [];
  private readonly firstEntry: number[] = [];
  private readonly entryRow: number[] = [];
  private readonly entryValue: number[] = [];

  /** Returns the first of the new rows. */
  addRows(count: number, { equations = false } = {}): number {
    for (let row = 0; row < count; row++) this.isEquation.push(equations ? 1 : 0);
    return this.isEquation.length - count;
  }

  startChoice(): void {
    this.firstColumn.push(this.gain.length);
  }

  startColumn(gain: number): void {
    this.choiceOf.push(this.firstColumn.length - 1);
    this.firstEntry.push(this.entryRow.length);
    this.gain.push(gain);
  }

  addEntry(row: number, value: number): void {
    if (value === 0) return;
    this.entryRow.push(row);
    this.entryValue.push(value);
  }

  build(): Program {
    const firstColumn = Int32Array.from([...this.firstColumn, this.gain.length]);
    const firstEntry = Int32Array.from([...this.firstEntry, this.entryRow.length]);
    const rowSize = new Float64Array(this.isEquation.length);
    this.entryRow.forEach((row, entry) => (rowSize[row] += Math.abs(this.entryValue[entry])));
    return {
      rows: this.isEquation.length,
      columns: this.gain.length,
      choices: this.firstColumn.length,
      isEquation: Uint8Array.from(this.isEquation),
      firstColumn,
      choiceOf: Int32Array.from(this.choiceOf),
      gain: Float64Array.from(this.gain),
      firstEntry,
      entryRow: Int32Array.from(this.entryRow),
      entryValue: Float64Array.from(this.entryValue),
      gainSize: this.gain.reduce((total, gain) => total + Math.abs(gain), 0),
      rowSize,
    };
  }
}
