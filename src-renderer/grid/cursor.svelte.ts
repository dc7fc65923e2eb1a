import { blockBetween, rowsOf } from './cells.ts';
import type { Block, Cell, Selection } from './types.ts';

const clamp = (index: number, count: number): number => Math.max(0, Math.min(index, count - 1));

/** The active cell and the selection of a grid whose size may change under them. */
export class Cursor {
  private readonly size: () => { rows: number; columns: number };
  private start = $state.raw<Cell>({ row: 0, column: 0 });
  private end = $state.raw<Cell>({ row: 0, column: 0 });
  /** Rows selected apart from the block. */
  private kept = $state.raw<readonly number[]>([]);
  /** The column where a run of Tabs began, to which Enter returns. */
  private runStart: number | undefined;

  /** The selection was made by the rows' numbers. */
  isOfRows = false;

  readonly active: Cell = $derived(this.within(this.start));
  /** The corner that moves when the selection is extended. */
  readonly reach: Cell = $derived(this.within(this.end));
  readonly block: Block = $derived(blockBetween(this.active, this.reach));
  readonly rows: ReadonlySet<number> = $derived(rowsOf(this.block, this.kept));

  constructor(size: () => { rows: number; columns: number }) {
    this.size = size;
  }

  private within({ row, column }: Cell): Cell {
    const { rows, columns } = this.size();
    return { row: clamp(row, rows), column: clamp(column, columns) };
  }

  go(cell: Cell): void {
    this.start = this.end = this.within(cell);
    this.kept = [];
    this.runStart = undefined;
    this.isOfRows = false;
  }

  extend(cell: Cell): void {
    this.end = this.within(cell);
  }

  selectAll(rows: number): void {
    this.go({ row: rows - 1, column: Infinity });
    this.extend({ row: 0, column: 0 });
  }

  get selection(): Selection {
    const { left, right } = this.block;
    return { rows: [...this.rows].sort((a, b) => a - b), left, right };
  }

  selects({ row, column }: Cell): boolean {
    return this.rows.has(row) && column >= this.block.left && column <= this.block.right;
  }

  /** Selects the active cell alone, and carries on any run of Tabs. */
  collapse(): void {
    this.end = this.start;
    this.kept = [];
    this.isOfRows = false;
  }

  /** Widens the selection to whole rows. */
  spanRows(): void {
    this.start = { row: this.start.row, column: 0 };
    this.extend({ row: this.end.row, column: Infinity });
    this.isOfRows = true;
  }

  get isInRun(): boolean {
    return this.runStart !== undefined;
  }

  /** Adds a cell's row to the selection, or takes it out. */
  toggle(cell: Cell): void {
    const others = [...this.rows].filter((row) => row !== cell.row);
    const row = this.rows.has(cell.row) ? (others.at(-1) ?? cell.row) : cell.row;
    this.go({ ...cell, row });
    this.kept = others;
  }

  /** Goes to the next or previous cell in reading order. False when there is none. */
  tab(step: 1 | -1): boolean {
    const { rows, columns } = this.size();
    const next = this.active.row * columns + this.active.column + step;
    if (next < 0 || next >= rows * columns) return false;
    const [row, runStart] = [Math.floor(next / columns), this.runStart ?? this.active.column];
    const staysInRow = row === this.active.row;
    this.go({ row, column: next % columns });
    if (staysInRow) this.runStart = runStart;
    return true;
  }

  enter(step: 1 | -1): void {
    this.go({ row: this.active.row + step, column: this.runStart ?? this.active.column });
  }

  /** Follows an arrow, Home, End or a page key. False for any other key. */
  steer({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent, pageRows: number): boolean {
    const far = ctrlKey || metaKey;
    const step = far ? Infinity : 1;
    const moves: Partial<Record<string, [down: number, across: number]>> = {
      ArrowUp: [-step, 0],
      ArrowDown: [step, 0],
      ArrowLeft: [0, -step],
      ArrowRight: [0, step],
      PageUp: [-pageRows, 0],
      PageDown: [pageRows, 0],
      Home: [far ? -Infinity : 0, -Infinity],
      End: [far ? Infinity : 0, Infinity],
    };
    const move = moves[key];
    if (!move) return false;
    const from = shiftKey ? this.reach : this.active;
    const to = { row: from.row + move[0], column: from.column + move[1] };
    if (shiftKey) this.extend(to);
    else this.go(to);
    return true;
  }
}
