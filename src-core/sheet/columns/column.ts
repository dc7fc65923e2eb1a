import type { ColumnRole } from '../model/choices.ts';
import { listed, quoted } from '../model/findings.ts';
import { columnLetter, textOf, type Cell } from '../model/workbook.ts';
import { isAmount, isWords } from '../tables/cell-kinds.ts';
import type { Table } from '../tables/tables.ts';
import { ACCOUNT_NUMBER, foldHeader, meaningOf, type Meaning } from '../words/headers.ts';
import { fold } from '../words/match.ts';
import { SIGN } from '../words/sections.ts';

/** A column with what its header and its cells suggest, and the role that it is given. */
export interface Column {
  /** The position in the table's rows. */
  readonly index: number;
  readonly id: string;
  readonly letter: string;
  readonly header: string;
  readonly label: string;
  /** How a person can name it. */
  readonly reference: string;
  readonly meaning: Meaning | null;
  /** Those below the header that are not blank. */
  readonly cells: readonly Cell[];
  readonly amounts: number;
  readonly errors: number;
  readonly isHidden: boolean;
  role?: ColumnRole;
  /** The name of the party whose figures it holds. */
  party?: string;
}

export function columnsOf(table: Table): Column[] {
  const { headers, headerRows, body, prefix, offset, isStacked, sheet } = table;
  const byColumn = headers.map((): Cell[] => []);
  for (const row of body) {
    row.cells.forEach((cell, index) => {
      while (byColumn.length <= index) byColumn.push([]);
      if (textOf(cell) !== '') byColumn[index].push(cell);
    });
  }
  const folded = headers.map(fold);
  return byColumn.flatMap((cells, index): Column[] => {
    const [header, letter] = [headers.at(index) ?? '', columnLetter(offset + index)];
    if (header === '' && cells.length === 0) return [];
    const id = `${prefix}$${letter}${isStacked ? headerRows[0].number : ''}`;
    const meaning = meaningOf(header);
    const amounts = cells.filter(isAmount).length;
    // "Balance sheet" or a date may stand over the names.
    const isOverWords =
      ['value', 'debit', 'credit'].includes(meaning?.role ?? '') &&
      amounts === 0 &&
      cells.length > 2 &&
      cells.every(isWords);
    const isUnique = header !== '' && folded.indexOf(folded[index]) === folded.lastIndexOf(folded[index]);
    return [
      {
        index,
        id,
        letter,
        header,
        cells,
        label: isUnique ? quoted(header) : `column ${prefix}${letter}`,
        reference: prefix || isStacked ? id : isUnique ? header : letter,
        meaning: isOverWords && new Set(cells).size * 2 > cells.length ? null : meaning,
        amounts,
        errors: cells.filter((cell) => typeof cell === 'object' && cell.kind === 'error').length,
        isHidden: sheet.hiddenColumns?.includes(offset + index) ?? false,
      },
    ];
  });
}

/** The columns that a choice names: by id, else by header, else by letter. */
export function columnsNamed(columns: readonly Column[], reference: string): Column[] {
  const tests = [
    ({ id }: Column): boolean => id === reference,
    ({ header }: Column): boolean => header === reference.trim(),
    ({ header }: Column): boolean => fold(header) !== '' && fold(header) === fold(reference),
    ({ letter }: Column): boolean => letter === reference.toUpperCase(),
  ];
  return tests.map((test) => columns.filter(test)).find((found) => found.length > 0) ?? [];
}

/** Errors do not count against it, since they stand where amounts were meant to. */
export function isNumeric({ amounts, errors, cells }: Column): boolean {
  return amounts > 0 && amounts * 2 >= cells.length - errors;
}

/** Some ledgers give their accounts no names, only numbers. */
export function namesByNumber(column: Column): boolean {
  return column.role === 'name' && isNumeric(column) && ACCOUNT_NUMBER.test(foldHeader(column.header));
}

export function holdsSigns({ cells }: Column): boolean {
  return cells.length > 0 && cells.every((cell) => SIGN.test(textOf(cell)));
}

export function withRole(columns: readonly Column[], ...roles: (ColumnRole | undefined)[]): Column[] {
  return columns.filter(({ role }) => roles.includes(role));
}

/** Those that share the highest score. */
export function highest<Entry>(entries: readonly Entry[], score: (entry: Entry) => number): Entry[] {
  const scores = entries.map(score);
  const best = Math.max(...scores);
  return entries.filter((_, at) => scores[at] === best);
}

export function labelsOf(columns: readonly Column[]): string {
  return listed(columns.map(({ label }) => label));
}
