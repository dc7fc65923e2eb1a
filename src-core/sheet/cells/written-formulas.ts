// Some accounting programs write formulas into a CSV file or a web page, for a spreadsheet to work out on opening it.

import { exactOf, marksOf, scanAmount, type DecimalMark } from '../../money/typed-number.ts';
import { isBlank, type Cell, type Row, type Sheet } from '../model/workbook.ts';
import { resultsOf } from './results.ts';
import { shownCell } from './shown.ts';
import { formulaOf, type StoredCell, type StoredRow, type Value } from './stored.ts';
import { PLAIN } from './style.ts';
import { withTerms, type Contents } from './workbook-builder.ts';

const CONVENTIONS = { countsDaysFrom1904: false, hasDebits: false };

/** Keeps a spreadsheet from changing a text, such as an account number with leading zeros. */
const PROTECTED_TEXT = /^="((?:[^"]|"")*)"$/;
const FORMULA_START = /^=[-+( ]*(?:\.?\d|\$?[A-Z]{1,3}\$?\d|[A-Z][A-Z.]+\()/i;

function startsWithEquals(cell: Cell): cell is string {
  return typeof cell === 'string' && cell.startsWith('=');
}

/** Statements also have rows such as "= Margin", "= DB1" and "=====". */
function isFormula(cell: Cell): cell is string {
  return startsWithEquals(cell) && cell[1] !== ' ' && FORMULA_START.test(cell) && /\d/.test(cell);
}

function unprotected(cell: Cell): Cell {
  const text = startsWithEquals(cell) ? PROTECTED_TEXT.exec(cell)?.[1] : undefined;
  return text?.replaceAll('""', '"') ?? cell;
}

/** The mark that the sheet's amounts agree on. Where none tells, commas between cells mean a decimal point. */
function decimalMarkOf({ rows, delimiter }: Sheet): DecimalMark | undefined {
  const shown = new Set<DecimalMark>();
  for (const cell of rows.flatMap(({ cells }) => cells)) {
    const written = typeof cell === 'string' ? scanAmount(cell) : null;
    const marks = written ? marksOf(written) : [];
    if (marks.length === 1) shown.add(marks[0]);
  }
  if (shown.size === 0 && delimiter === ',') return '.';
  return shown.size === 1 ? [...shown][0] : undefined;
}

/** An amount that can be read in two ways stays text, on which no formula can be worked out. */
function valueOf(cell: Cell, mark: DecimalMark | undefined): Value {
  if (typeof cell === 'object') return cell.kind === 'number' ? Number(cell.text) : cell;
  const written = scanAmount(cell);
  if (!written) return cell;
  const readings = (mark ? [mark] : marksOf(written)).flatMap((each) => exactOf(written, each) ?? []);
  const numbers = new Set(readings.map(({ units, power }) => Number(`${units}e${power}`)));
  return numbers.size === 1 ? [...numbers][0] : cell;
}

function storedCellOf(cell: Cell, mark: DecimalMark | undefined): StoredCell | undefined {
  if (isBlank(cell)) return undefined;
  if (!isFormula(cell)) return { value: valueOf(cell, mark), style: PLAIN };
  // Beside decimal commas, the 1.250 in a formula may be 1250.
  const isAmbiguous = mark === ',' && /\d\.\d{3}(?!\d)/.test(cell);
  if (isAmbiguous) return { value: { kind: 'error', text: cell }, style: PLAIN };
  return { value: undefined, style: PLAIN, formula: formulaOf(cell.slice(1)) };
}

function withResults(sheet: Sheet): Contents {
  const mark = decimalMarkOf(sheet);
  const stored = sheet.rows.map((row): StoredRow => ({
    ...row,
    cells: row.cells.map((cell) => storedCellOf(cell, mark)),
  }));
  const byNumber = new Map(stored.map((row) => [row.number, row]));
  const lastRow = sheet.rows.at(-1)?.number ?? 0;
  const { resultIn, notices } = resultsOf([{ name: sheet.name, rows: byNumber, lastRow }], {});

  const show = (written: Cell, cell: StoredCell | undefined): Cell => {
    if (!cell || !isFormula(written)) return written;
    const result = cell.formula && resultIn(cell);
    return withTerms(shownCell(result?.value ?? cell.value ?? '', PLAIN, CONVENTIONS), result);
  };
  const rows = sheet.rows.map((row, at): Row => ({
    ...row,
    cells: row.cells.map((cell, column) => show(cell, stored[at].cells[column])),
  }));
  return { sheets: [{ ...sheet, rows }], notices };
}

/** Gives each formula in a sheet of texts its result, or makes it an error cell. */
export function workOutWrittenFormulas(sheet: Sheet): Contents {
  if (!sheet.rows.some(({ cells }) => cells.some(startsWithEquals))) return { sheets: [sheet], notices: [] };
  const rows = sheet.rows
    .map((row) => ({ ...row, cells: row.cells.map(unprotected) }))
    .filter(({ cells }) => !cells.every(isBlank));
  const plain = { ...sheet, rows };
  return rows.some(({ cells }) => cells.some(isFormula))
    ? withResults(plain)
    : { sheets: [plain], notices: [] };
}
