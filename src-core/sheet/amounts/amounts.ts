import { amountCause } from '../../faults/english/amounts.ts';
import type { Amount } from '../../money/amount.ts';
import { digitsOf } from '../../money/currency.ts';
import { exactOf, marksOf, scanAmount, toMinorUnits, type Exact } from '../../money/typed-number.ts';
import { listed, quoted, type Findings } from '../model/findings.ts';
import { textOf } from '../model/workbook.ts';
import type { Field, Line } from '../rows/lines.ts';
import type { Notation } from './notation.ts';

/** The number in a cell, or the end of a sentence that says why there is none. */
function numberIn({ column, cell }: Field, { decimals }: Notation): Exact | string {
  if (typeof cell === 'object' && cell.kind === 'date') return 'is a date, not an amount';
  if (typeof cell === 'object' && cell.kind === 'error') {
    return cell.text.startsWith('=')
      ? 'is a formula that was saved without its result; open the workbook in a spreadsheet program and save it again'
      : 'is an error, not an amount';
  }
  const written = scanAmount(textOf(cell));
  if (!written || marksOf(written).length === 0) return 'is not an amount';
  const decimal = typeof cell === 'object' ? '.' : (decimals.get(column) ?? '.');
  return (
    exactOf(written, decimal) ??
    `is not an amount where the decimal mark is a ${decimal === '.' ? 'point' : 'comma'}`
  );
}

/** Fills in a line's amounts, and returns a cell that had to be rounded, if any. */
function readLine(line: Line, notation: Notation): Field | undefined {
  const fail = (field: Field, cause: string): void => void (line.fault ??= { field, cause });
  const count = line.fields.find(({ column }) => column.role === 'quantity');
  const quantity = count && numberIn(count, notation);
  if (count && typeof quantity === 'string') fail(count, quantity);

  let roundedField: Field | undefined;
  let writtenOff: Amount = 0;
  for (const field of line.fields.filter((each) => each !== count)) {
    const { role, party = '' } = field.column;
    const number = numberIn(field, notation);
    if (typeof number === 'string') {
      fail(field, number);
      continue;
    }
    const times =
      typeof quantity === 'object' && (role === 'value' || role === 'party')
        ? quantity
        : { units: 1n, power: 0 };
    const isInFull = typeof field.cell === 'object' && field.cell.kind === 'number' && field.cell.isScaled;
    const power = number.power + times.power + (isInFull ? 0 : notation.power);
    const exact = { units: number.units * times.units, power };
    const minor = toMinorUnits(exact, digitsOf(notation.currency));
    if (!minor) fail(field, amountCause({ code: 'beyondLimit' }));
    // "4.200" read as 4.20 loses nothing, but may have been meant as thousands.
    const hasThreeDecimals =
      typeof field.cell === 'string' && number.power === -3 && digitsOf(notation.currency) < 3;
    if (minor?.rounded || hasThreeDecimals) roundedField ??= field;
    const amount = minor?.amount ?? 0;
    if (role === 'party') line.figures.set(party, amount);
    else if (role === 'lien' || role === 'cost') line[role] = role === 'lien' ? Math.abs(amount) : amount;
    else if (role === 'depreciation') writtenOff = Math.abs(amount);
    else if (role === 'value' && line.fields.find(({ column }) => column.role === role) !== field)
      fail(field, 'is a second value in the same row');
    else line.value = (line.value ?? 0) + (role === 'credit' ? 0 - Math.abs(amount) : amount);
  }
  if (line.value !== null) line.value -= writtenOff;
  return roundedField;
}

/** Reads every line's amounts, and returns the lines in which one was rounded. */
export function readAmounts(lines: readonly Line[], notation: Notation, findings: Findings): Set<Line> {
  const rounded = new Map<Line, Field>();
  for (const line of lines) {
    const field = readLine(line, notation);
    if (field && line.kind !== 'skip') rounded.set(line, field);
  }
  if (rounded.size > 0) {
    const places = [...rounded].map(([{ key }, { cell }]) => `row ${key} (${quoted(textOf(cell))})`);
    findings.note(`Amounts were rounded to ${digitsOf(notation.currency)} decimals in ${listed(places, 4)}.`);
  }
  // A spreadsheet writes a long number as 1.23457E+11, and the rest of its digits are gone.
  const shortened = lines.filter(({ fields }) =>
    fields.some(({ cell }) => typeof cell === 'string' && /\dE\+\d/i.test(cell)),
  );
  if (shortened.length > 0) {
    findings.warn(
      `Amounts with an exponent may have lost digits: ${listed(shortened.map(({ key }) => `row ${key}`))}.`,
    );
  }
  return new Set(rounded.keys());
}
