// Decides for each formula whether its saved result stands, is worked out afresh, or is missing.

import { listOf } from '../../text/wording.ts';
import { columnLetter } from '../model/workbook.ts';
import { Arithmetic } from './arithmetic.ts';
import { Budget } from './budget.ts';
import { parseExpression } from './expression.ts';
import type { Located } from './ranges.ts';
import type { Calculation, Formula, StoredCell, StoredSheet, Value } from './stored.ts';
import { termsOf, type Terms } from './terms.ts';

export interface Result {
  /** An error that names the formula, if there is no result to trust. */
  readonly value: Value;
  /** It is not what the file saved. */
  readonly isWorkedOut: boolean;
  readonly terms?: Terms;
}

export interface Results {
  /** For a cell that has a formula. */
  readonly resultIn: (cell: StoredCell) => Result;
  readonly notices: readonly string[];
}

/** Later ones are not looked at, unless an earlier one needs them. */
const MOST_FORMULAS = 70_000;
const LONGEST_FORMULA = 8_192;
const LONGEST_SHOWN = 100;
const MOST_LISTED = 3;

/** Less than the smallest coin, or than the noise in a long sum of large numbers. */
const TOLERANCE = { absolute: 0.0005, relative: 1e-12 };

const UNKNOWN: Result = { value: { kind: 'error', text: '=…' }, isWorkedOut: false };

/** What a formula finds if it leads back to itself. */
const CIRCULAR: Result = { value: { kind: 'error', text: '#REF!' }, isWorkedOut: false };

/** What a program saves in place of a result that it has not worked out. */
function isPlaceholder(saved: Value | undefined): boolean {
  return saved === undefined || saved === 0 || saved === '0' || saved === '';
}

function contradicts(worked: Value | undefined, saved: Value): boolean {
  if (typeof worked === 'string') return saved === 0 && worked !== '';
  if (typeof worked !== 'number') return false;
  if (typeof saved !== 'number') return isPlaceholder(saved) && worked !== 0;
  return Math.abs(worked - saved) > TOLERANCE.absolute + TOLERANCE.relative * Math.abs(saved);
}

/** Empty if it is longer than a spreadsheet allows, or once the budget is used up. */
function textWithin(budget: Budget, { text, translate }: Formula, cell: Located): string {
  const isAffordable = budget.spend(1, 'formula') && budget.spend(text.length, 'character');
  if (!isAffordable || text.length > LONGEST_FORMULA) return '';
  return translate ? translate(text, cell) : text;
}

function unworked(formula: string): Result {
  if (formula === '') return UNKNOWN;
  const text = formula.length > LONGEST_SHOWN ? `=${formula.slice(0, LONGEST_SHOWN)}…` : `=${formula}`;
  return { value: { kind: 'error', text }, isWorkedOut: false };
}

function formulasOf(sheets: readonly StoredSheet[]): Located[] {
  const formulas: Located[] = [];
  for (const sheet of sheets) {
    for (const { number, cells } of sheet.rows.values()) {
      cells.forEach((cell, column) => {
        if (cell?.formula) formulas.push({ sheet, row: number, column, cell });
      });
      if (formulas.length >= MOST_FORMULAS) return formulas;
    }
  }
  return formulas;
}

interface Trust {
  /** A saved 0 or empty text is a result. */
  readonly inPlaceholders: boolean;
  /** A saved result stands even against the arithmetic. */
  readonly overArithmetic: boolean;
}

function trustedValueOf({ value }: StoredCell, trust: Trust): Value | undefined {
  return isPlaceholder(value) && !trust.inPlaceholders ? undefined : value;
}

function calculate(
  sheets: readonly StoredSheet[],
  formulas: readonly Located[],
  trust: Trust,
): Map<StoredCell, Result> {
  const results = new Map<StoredCell, Result>();
  const budget = new Budget();
  const arithmetic = new Arithmetic(sheets, budget, valueOf);

  function resultOf(formula: Formula, located: Located): Result {
    const { sheet, cell } = located;
    const text = textWithin(budget, formula, located);
    const expression = parseExpression(text);
    const worked = expression && arithmetic.evaluate(expression, sheet);
    const terms = expression && termsOf(expression, sheet, budget);
    const saved = trustedValueOf(cell, trust);
    if (saved !== undefined && (trust.overArithmetic || !contradicts(worked, saved))) {
      return { value: saved, isWorkedOut: false, terms };
    }
    const isError = typeof worked === 'object' && worked.kind === 'error';
    if (worked === undefined || isError) return unworked(text);
    return { value: worked, isWorkedOut: worked !== cell.value, terms };
  }

  function valueOf(located: Located): Value | undefined {
    const { cell } = located;
    if (!cell.formula) return cell.value;
    if (!results.has(cell)) {
      results.set(cell, CIRCULAR);
      results.set(cell, resultOf(cell.formula, located));
    }
    return results.get(cell)?.value;
  }

  formulas.forEach(valueOf);
  return results;
}

function noticeOf(workedOut: readonly Located[], namesSheets: boolean): string {
  const addresses = workedOut
    .slice(0, MOST_LISTED)
    .map(({ sheet, row, column }) => `${namesSheets ? `${sheet.name}!` : ''}${columnLetter(column)}${row}`);
  if (workedOut.length === 1) {
    return `The formula in ${addresses[0]} was worked out, as the file holds no reliable result for it.`;
  }
  const more = workedOut.length - addresses.length;
  const places = listOf(more > 0 ? [...addresses, `${more.toLocaleString('en')} more cells`] : addresses);
  return `The formulas in ${places} were worked out, as the file holds no reliable results for them.`;
}

/** Why a sheet is not worth showing, if more of its formulas lack a result than are ever worked out. */
export function faultOfFormulas({ rows }: StoredSheet, { resultIn }: Results): string | undefined {
  let unknown = 0;
  for (const { cells } of rows.values()) {
    unknown += cells.filter((cell) => cell?.formula && resultIn(cell) === UNKNOWN).length;
  }
  if (unknown <= MOST_FORMULAS) return undefined;
  const most = MOST_FORMULAS.toLocaleString('en');
  return `More than ${most} formulas have no reliable result. Open the file in a spreadsheet program, recalculate it, and save it.`;
}

export function resultsOf(sheets: readonly StoredSheet[], calculation: Calculation): Results {
  const { isBySpreadsheet = false, asksToRecalculate = false, roundsAsShown = false } = calculation;
  const formulas = formulasOf(sheets);
  const hasOnlyPlaceholders = formulas.every(({ cell }) => isPlaceholder(cell.value));
  let trust: Trust = {
    inPlaceholders: !asksToRecalculate && (isBySpreadsheet || !hasOnlyPlaceholders),
    overArithmetic: roundsAsShown,
  };
  let byCell = calculate(sheets, formulas, trust);

  // One saved 0 that the arithmetic refutes discredits those that it cannot check. A text is no such proof:
  // in an XLS file, LibreOffice saves a 0 for it among results that are sound.
  const hasFalseZero = formulas.some(({ cell }) => {
    const result = byCell.get(cell);
    return cell.value === 0 && result?.isWorkedOut && typeof result.value === 'number';
  });
  if (trust.inPlaceholders && hasFalseZero) {
    trust = { ...trust, inPlaceholders: false };
    byCell = calculate(sheets, formulas, trust);
  }

  const unchecked = (cell: StoredCell): Result => {
    const value = trustedValueOf(cell, trust);
    return value === undefined ? UNKNOWN : { value, isWorkedOut: false };
  };
  const workedOut = formulas.filter(({ cell }) => byCell.get(cell)?.isWorkedOut);
  return {
    resultIn: (cell) => byCell.get(cell) ?? unchecked(cell),
    notices: workedOut.length > 0 ? [noticeOf(workedOut, sheets.length > 1)] : [],
  };
}
