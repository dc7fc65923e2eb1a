import type { Cell } from '../model/workbook.ts';
import type { Value } from './stored.ts';
import type { Style } from './style.ts';

/** What holds for all numbers of a workbook. */
export interface Conventions {
  readonly countsDaysFrom1904: boolean;
  /** "Cr" is also short for crores, so it means credit only in a workbook that has debits. */
  readonly hasDebits: boolean;
}

export const LONGEST_CELL = 32_767;
const DAY = 86_400_000;

/** Spreadsheets keep 15 digits; the rest is noise from binary fractions. */
function digitsOfNumber(number: number): string {
  const text = String(number);
  return text.length <= 15 || Number.isInteger(number) ? text : String(Number(number.toPrecision(15)));
}

function dateCell(days: number, { countsDaysFrom1904 }: Conventions): Cell {
  const epoch = countsDaysFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const date = new Date(epoch + days * DAY);
  return {
    kind: 'date',
    text: Number.isNaN(date.getTime()) ? String(days) : date.toISOString().slice(0, 10),
  };
}

function numberCell(number: number, style: Style, conventions: Conventions): Cell {
  const { shows, currency, side, isScaled } = style;
  if (!Number.isFinite(number)) return { kind: 'error', text: '#NUM!' };
  if (shows === 'date') return dateCell(number, conventions);
  if (shows === 'percent') return `${digitsOfNumber(number * 100)}%`;
  const isCredit = side === 'Cr' && conventions.hasDebits;
  if (side === 'Cr' && !isCredit && !isScaled) return `${digitsOfNumber(number)} Cr`;
  const text = digitsOfNumber(isCredit ? -number : number);
  return { kind: 'number', text, ...(currency && { currency }), ...(isScaled && { isScaled }) };
}

/** What a stored value means to someone who sees it in its style. */
export function shownCell(value: Value, style: Style, conventions: Conventions): Cell {
  if (typeof value === 'number') return numberCell(value, style, conventions);
  return typeof value === 'string' && value !== ''
    ? ' '.repeat(style.indent) + value.slice(0, LONGEST_CELL)
    : value;
}
