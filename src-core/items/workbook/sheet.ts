import { range, sum } from '../../basics/numbers.ts';
import {
  addressOf,
  sheetPrefix,
  type CellStyle,
  type FullCell,
  type WorkbookCell,
  type Worksheet,
} from '../../document/workbook.ts';
import type { Amount } from '../../money/amount.ts';
import { totalOf } from '../explain/lines.ts';
import { NIL, textOf, type Formula } from './formula.ts';

export const NOT_STATED = 'Not stated';

/** In characters. A longer line is hard to read, and runs off the screen. */
const WIDEST_NOTE = 130;
const WIDEST_PORTRAIT = 120;
/** A column of figures is as wide as its label, within these bounds. */
const FIGURE_WIDTH = { least: 14, most: 20 };

export interface Column<Key> {
  readonly key: Key;
  readonly label: string;
  /** Only a column of words has one. */
  readonly width?: number;
  /** For words that follow a column of figures. */
  readonly align?: 'indented';
  /** A column that no row needs is left out, and counts as nil in formulas. */
  readonly isShown?: boolean;
}

/** What every sheet of one workbook has in common. */
export interface Stationery {
  readonly digits: number;
  /** Under each title. */
  readonly subtitle: string;
  readonly marking: string | undefined;
}

/** From row `first` up to, but not including, row `end`. */
export interface Rows {
  readonly first: number;
  readonly end: number;
}

/** A function may refer to the cells on its left. */
export type Entry = string | FullCell | Formula | ((row: number) => Formula) | undefined;
export type Entries<Key extends PropertyKey> = Partial<Record<Key, Entry>>;

const UNKNOWN: FullCell = { kind: 'text', text: NOT_STATED, align: 'right' };

/** A figure that comes from the case or the settlement, and from no other cell. */
export const entered = (amount: Amount | null): FullCell =>
  amount === null ? UNKNOWN : { kind: 'amount', amount, style: 'entered' };

export const enteredUnlessNil = (amount: Amount): FullCell => ({
  kind: 'amount',
  amount: amount === 0 ? null : amount,
  style: 'entered',
});

/** A sheet that is written from the top down, and gives out formulas for what it holds so far. */
export class Sheet<Key extends string | number> {
  private readonly name: string;
  private readonly stationery: Stationery;
  private readonly columns: readonly Column<Key>[];
  private readonly rows: (FullCell | null)[][] = [];
  private headerRow: number | undefined;

  constructor(name: string, title: string, stationery: Stationery, columns: readonly Column<Key>[]) {
    this.name = name;
    this.stationery = stationery;
    this.columns = columns.filter(({ isShown = true }) => isShown);
    this.line(title, 'title');
    this.line(stationery.subtitle, 'note');
  }

  get nextRow(): number {
    return this.rows.length;
  }

  private get widths(): number[] {
    const { least, most } = FIGURE_WIDTH;
    return this.columns.map(({ width, label }) => width ?? Math.min(most, Math.max(least, label.length + 3)));
  }

  private columnOf(key: Key): number {
    return this.columns.findIndex((column) => column.key === key);
  }

  /** Words across the sheet. */
  line(text: string, style?: CellStyle): void {
    const { widths } = this;
    const span = widths.filter((_, column) => sum(widths.slice(0, column + 1)) <= WIDEST_NOTE).length;
    this.rows.push([{ kind: 'text', text, style, span }]);
  }

  /** An empty row, unless there is one already. */
  gap(): void {
    if (this.rows.at(-1)?.length !== 0) this.rows.push([]);
  }

  notes(texts: readonly (string | false)[]): void {
    this.gap();
    for (const text of texts) if (text !== false) this.line(text, 'note');
  }

  /** The columns' own labels. They stay in view, and are repeated on each printed page. */
  header(): void {
    this.headerRow = this.nextRow;
    this.subheader(
      Object.fromEntries(this.columns.map(({ key, label }) => [key, label])) as Record<Key, string>,
    );
  }

  /** For one table of several. */
  subheader(labels: Partial<Record<Key, string>>): void {
    this.rows.push(
      this.columns.map(({ key, width, align }) => ({
        kind: 'text',
        text: labels[key] ?? '',
        style: 'header',
        align: align ?? (width === undefined ? 'right' : 'left'),
      })),
    );
  }

  private local(formula: string | undefined): string | undefined {
    return formula?.replaceAll(sheetPrefix(this.name), '');
  }

  private cellOf(entry: string | FullCell | Formula): FullCell {
    if (typeof entry === 'string') return { kind: 'text', text: entry };
    if ('kind' in entry)
      return entry.kind === 'number' ? { ...entry, formula: this.local(entry.formula) } : entry;
    if (entry.amount === null) return UNKNOWN;
    if (entry.terms.length === 0) return { kind: 'amount', amount: entry.amount };
    const formula = this.local(textOf(entry, this.stationery.digits));
    return { kind: 'amount', amount: entry.amount, formula };
  }

  /** Adds a row, and gives its number. Under `isCheck` its amounts should be nil. */
  add(entries: Entries<Key>, { style, isCheck }: { style?: CellStyle; isCheck?: boolean } = {}): number {
    const row = this.nextRow;
    const cells: (FullCell | null)[] = [];
    this.rows.push(cells);
    for (const { key, align } of this.columns) {
      const entry = entries[key] ?? '';
      const cell = this.cellOf(typeof entry === 'function' ? entry(row) : entry);
      if (entry === '' && !style) cells.push(null);
      else
        cells.push({
          ...cell,
          ...(align && { align }),
          ...(style && { style }),
          ...(isCheck && cell.kind === 'amount' && { isCheck }),
        });
    }
    return row;
  }

  /** Fills a cell that was left empty, because its formula needs a sheet that is written later. */
  fill(row: number, key: Key, formula: Formula): void {
    const column = this.columnOf(key);
    this.rows[row][column] = { ...this.cellOf(formula), style: this.rows[row][column]?.style };
  }

  /** Runs `write`, and gives the rows that it added. */
  block(write: () => void): Rows {
    const first = this.nextRow;
    write();
    return { first, end: this.nextRow };
  }

  address(row: number, key: Key): string {
    return sheetPrefix(this.name) + addressOf(row, this.columnOf(key));
  }

  area({ first, end }: Rows, from: Key, to: Key = from): string {
    return `${this.address(first, from)}:${addressOf(end - 1, this.columnOf(to))}`;
  }

  private amountAt(row: number, column: number): Amount | null {
    const cell = this.rows[row].at(column);
    if (cell?.kind === 'amount') return cell.amount ?? 0;
    return cell?.kind === 'text' && cell.text === NOT_STATED ? null : 0;
  }

  cell(row: number, key: Key): Formula {
    const column = this.columnOf(key);
    return column < 0 ? NIL : { amount: this.amountAt(row, column), terms: [this.address(row, key)] };
  }

  private amountsIn({ first, end }: Rows, from: Key, to: Key): (Amount | null)[] {
    const [left, right] = [this.columnOf(from), this.columnOf(to)];
    if (left < 0) return [];
    return range(end - first).flatMap((down) =>
      range(right - left + 1).map((across) => this.amountAt(first + down, left + across)),
    );
  }

  sum(rows: Rows, from: Key, to: Key = from): Formula {
    const amounts = this.amountsIn(rows, from, to);
    return amounts.length === 0
      ? NIL
      : { amount: totalOf(amounts), terms: [`SUM(${this.area(rows, from, to)})`] };
  }

  sumOfPositive(rows: Rows, from: Key, to: Key): Formula {
    const amounts = this.amountsIn(rows, from, to).map((amount) => amount && Math.max(0, amount));
    return { amount: totalOf(amounts), terms: [`SUMIF(${this.area(rows, from, to)},">0")`] };
  }

  /** Without their signs, so that two errors cannot cancel. */
  sumOfSizes(rows: Rows, from: Key, to: Key): Formula {
    const sizes = this.amountsIn(rows, from, to).map((amount) => amount && Math.abs(amount));
    return { amount: totalOf(sizes), terms: [`SUMPRODUCT(ABS(${this.area(rows, from, to)}))`] };
  }

  /** Over the rows that have `mark` under `markKey`. It goes into the formula, so it is never a user's text. */
  sumWhere(rows: Rows, key: Key, markKey: Key, mark: string | number): Formula {
    const markColumn = this.columnOf(markKey);
    const amounts = this.amountsIn(rows, key, key);
    if (amounts.length === 0) return NIL;
    const marked = amounts.filter((_, down) => {
      const cell = this.rows[rows.first + down].at(markColumn);
      return cell?.kind === 'number' ? cell.number === mark : cell?.kind === 'text' && cell.text === mark;
    });
    const term = `SUMIF(${this.area(rows, markKey)},${JSON.stringify(mark)},${this.area(rows, key)})`;
    return { amount: totalOf(marked), terms: [term] };
  }

  /** An entry for each of `keys`. */
  each<Some extends Key>(keys: readonly Some[], entryOf: (key: Some) => Entry): Entries<Some> {
    return Object.fromEntries(keys.map((key) => [key, entryOf(key)])) as Entries<Some>;
  }

  finished(): Worksheet {
    const { name, widths, headerRow } = this;
    const rows: WorkbookCell[][] = this.rows;
    const width = sum(widths);
    return {
      name,
      widths,
      rows,
      headerRow,
      frozen:
        headerRow === undefined ? undefined : { rows: headerRow + 1, columns: width > WIDEST_NOTE ? 1 : 0 },
      isLandscape: width > WIDEST_PORTRAIT,
      marking: this.stationery.marking,
    };
  }
}

export const oneRow = (row: number): Rows => ({ first: row, end: row + 1 });
