import { range, sum } from '../../src-core/basics/numbers.ts';
import { addressOf, columnLetters, placedCells } from '../../src-core/document/workbook.ts';
import { itemsKind } from '../../src-core/items/kind.ts';

export const accountsOf = (firm, result, audience = { kind: 'joint' }) =>
  itemsKind.report(firm, result, audience, { version: '1.2.3', locale: 'en-US' }).workbook();

export const sheetOf = (workbook, name) => workbook.sheets.find((sheet) => sheet.name === name);

/** Every cell, with its sheet's name and its place. */
export const cellsOf = ({ sheets }) =>
  sheets.flatMap(({ name, rows }) =>
    rows.flatMap((entries, row) => placedCells(entries).map((placed) => ({ sheet: name, row, ...placed }))),
  );

/** The first row that starts with this text, if the workbook has it. */
export const rowOf = (workbook, sheet, label) =>
  sheetOf(workbook, sheet)?.rows.find((row) => row[0]?.text === label);

export const amountsOf = (workbook, sheet, label) =>
  rowOf(workbook, sheet, label)?.flatMap((cell) => (cell?.kind === 'amount' ? (cell.amount ?? 0) : []));

export const textsOf = (workbook) => cellsOf(workbook).flatMap(({ cell }) => cell.text ?? []);

/** As a spreadsheet holds it. */
export function savedValue(cell, digits) {
  if (cell.kind === 'amount') return cell.amount === null ? null : cell.amount / 10 ** digits;
  return cell.number ?? cell.text ?? cell.day;
}

const numbers = (values) => values.filter((value) => typeof value === 'number');
const FUNCTIONS = {
  ROUND: (value, digits) => (Math.sign(value) * Math.round(Math.abs(value) * 10 ** digits)) / 10 ** digits,
  SUM: (values) => sum(numbers(values)),
  SUMIF: (marks, mark, values = marks) =>
    sum(numbers(values.filter((_, at) => (mark === '>0' ? marks[at] > 0 : marks[at] === mark)))),
  SUMPRODUCT: (values) => sum(values),
  ABS: (values) => values.map(Math.abs),
};
const REFERENCE = /(?:'([^']+)'!)?([A-Z]+)(\d+)(?::([A-Z]+)(\d+))?/g;
const COLUMNS = range(100).map(columnLetters);

/** A copy whose formulas are worked out afresh, in binary fractions and without a look at their saved results. */
export function recalculated(workbook) {
  const copy = structuredClone(workbook);
  const cells = new Map(
    cellsOf(copy).map(({ sheet, row, column, cell }) => [`${sheet}!${addressOf(row, column)}`, cell]),
  );
  const results = new Map();
  function valueAt(sheet, row, column) {
    const cell = cells.get(`${sheet}!${addressOf(row, column)}`);
    if (!cell?.formula) return cell ? savedValue(cell, copy.digits) : null;
    if (!results.has(cell)) results.set(cell, evaluate(cell.formula, sheet));
    return results.get(cell);
  }
  function evaluate(formula, home) {
    const code = formula.replace(REFERENCE, (_, sheet = home, left, top, right, bottom = top) => {
      const [from, to] = [left, right ?? left].map((letters) => COLUMNS.indexOf(letters));
      const values = range(bottom - top + 1).flatMap((down) =>
        range(to - from + 1).map((across) => valueAt(sheet, top - 1 + down, from + across)),
      );
      return right ? JSON.stringify(values) : `(${JSON.stringify(values[0] ?? 0)})`;
    });
    return new Function(...Object.keys(FUNCTIONS), `return ${code};`)(...Object.values(FUNCTIONS));
  }
  for (const { sheet, row, column, cell } of cellsOf(copy)) {
    if (!cell.formula) continue;
    const value = valueAt(sheet, row, column);
    const units = Math.round(value * 10 ** copy.digits) + 0;
    if (cell.kind === 'number') cell.number = value;
    // Any dust is kept, so that it fails a comparison.
    else cell.amount = units / 10 ** copy.digits === value ? units : value * 10 ** copy.digits;
  }
  return copy;
}

/** Texts that a spreadsheet, or the file's format, could take for something else. */
export const AWKWARD_TEXTS = [
  '=1+1',
  '+44 20',
  '@SUM(A1)',
  '#N/A',
  '#DIV/0!',
  '007',
  '1-2',
  'TRUE',
  '_x000D_',
  '_x005F_x0041_',
  '_xD_',
  '  two blanks, and one after ',
  '<b>&amp;"\'</b>',
  'two\nlines',
  'شركة النور',
  '株式会社 🙂',
];
