import { scanAmount } from '../../money/typed-number.ts';
import { isBlank, textOf, type Cell, type Row } from '../model/workbook.ts';
import { meaningOf, VALUE_RANK } from '../words/headers.ts';
import { periodOf } from '../words/period.ts';
import { labelOf } from '../words/rows.ts';
import { mainSectionOf } from '../words/sections.ts';

/** How far down a header is looked for, in rows that are not blank. */
const REACH = 40;
/** Headers that may as well name an item, as in `Property, 2000`. */
const ALSO_AN_ITEM =
  /\b(property|loan|debt|mortgage|supplier|client|customer|product|cash|bank|tax|vat|shares?|deposit)\b/i;
const NO_VALUE = /^(tb[acd]|n\/?a|nil|none|unknown|pending|ask|to be .*|see .*)$/i;

export function isAmount(cell: Cell | undefined): boolean {
  return typeof cell === 'object' ? cell.kind === 'number' : cell !== undefined && scanAmount(cell) !== null;
}

export function isWords(cell: Cell | undefined): boolean {
  return typeof cell === 'string' && /\p{L}/u.test(cell) && !isAmount(cell);
}

function isOverNames(header: string): boolean {
  const meaning = meaningOf(header);
  return meaning !== null && (!header.includes(' ') || meaning.rank === 5 || /^account /i.test(header));
}

/** Whether the row has an amount that is not a column's title, as a year or a partner's number is. */
function hasFigures({ cells }: Row): boolean {
  const numbers = cells
    .filter(isAmount)
    .map(textOf)
    .filter((text) => !/^\p{Sc}'?000$/u.test(text));
  if (numbers.length === 0) return false;
  const words = cells.filter(isWords).map(textOf);
  const isTitled = words.every(
    (word) => (isOverNames(word) && !ALSO_AN_ITEM.test(word)) || mainSectionOf(labelOf(word)),
  );
  const stepsByOne = numbers.every(
    (text, at) => at === 0 || Math.abs(Number(text) - Number(numbers[at - 1])) === 1,
  );
  if (numbers.every((text) => /^(19[5-9]|20\d)\d$/.test(text)))
    return !isTitled && !(stepsByOne && numbers.length > 1);
  return !(isTitled && words.length > 0 && numbers.length > 1 && numbers[0] === '1' && stepsByOne);
}

/** How many of the row's cells are known as headers. */
function knownHeaders({ cells }: Row): number {
  let count = 0;
  for (const cell of cells) {
    const meaning = isBlank(cell) ? null : meaningOf(textOf(cell));
    if (meaning)
      count +=
        meaning.role === 'ignored' || (meaning.role === 'value' && meaning.rank === VALUE_RANK.bare)
          ? 0.4
          : 1;
  }
  return count;
}

function filled({ cells }: Row): number[] {
  return cells.flatMap((cell, column) => (isBlank(cell) ? [] : [column]));
}

function namesItems({ cells }: Row): boolean {
  return cells.some((cell) => isWords(cell) && meaningOf(textOf(cell))?.role === 'name');
}

/** Zero for a row that cannot be the header. */
function scoreOf(row: Row, below: readonly Row[]): number {
  const [columns, known] = [filled(row), knownHeaders(row)];
  const overAmounts = columns.filter(
    (column) => column > 0 && below.some(({ cells }) => isAmount(cells[column])),
  ).length;
  if (
    known === 0 &&
    (columns.length < 2 || columns.some((column) => !/^\p{L}/u.test(textOf(row.cells[column]))))
  )
    return 0;
  if (row.cells.some((cell) => NO_VALUE.test(textOf(cell))) && !/^item$/i.test(textOf(row.cells[0])))
    return 0;
  if (overAmounts === 0 && (columns.length < 2 || known < 1)) return 0;
  return known + overAmounts + columns.length / 10;
}

/** The position of the header among the rows, or -1. Titles may stand above it, and may hold a number. */
export function findHeader(rows: readonly Row[]): number {
  let best = { at: -1, score: 0 };
  let isPastFigures = false;
  for (const [at, row] of rows.slice(0, REACH).entries()) {
    if (hasFigures(row)) {
      if (best.at >= 0 && (namesItems(rows[best.at]) || knownHeaders(rows[best.at]) >= 2)) break;
      isPastFigures = true;
    } else if (!isPastFigures || (namesItems(row) && filled(row).length > 1)) {
      const score = scoreOf(row, rows.slice(at + 1, at + REACH));
      if (score > best.score) best = { at, score };
    }
  }
  return best.at > 0 && datesTheRowBelow(rows[best.at - 1], rows[best.at]) ? best.at - 1 : best.at;
}

/** Years over a row of currency signs, which fills more columns and so looks more like the header. */
function datesTheRowBelow(row: Row, below: Row): boolean {
  const isDated = filled(row).every((column) => column > 0 && periodOf(textOf(row.cells[column])) !== null);
  const isBare = filled(below).every((column) => meaningOf(textOf(below.cells[column]))?.role === 'value');
  return isDated && isBare && !hasFigures(row) && continuesHeader(row, below);
}

/** Whether the row under the header goes on with it, as currency signs under dates or names under "Value" do. */
export function continuesHeader(header: Row, row: Row): boolean {
  const columns = filled(row);
  const isTitle = (text: string): boolean => !/\d/.test(text) || periodOf(text) !== null || /000/.test(text);
  return (
    row.number === header.number + 1 &&
    columns[0] > 0 &&
    !hasFigures(row) &&
    columns.every((column) => isTitle(textOf(row.cells[column]))) &&
    (columns.length > 1 || meaningOf(textOf(row.cells[columns[0]]))?.role === 'value')
  );
}

/** The column at which a second table starts beside the first, as debts do beside assets; or -1. */
export function findSecondSide(rows: readonly Row[]): number {
  for (const [at, { cells }] of rows.slice(0, REACH).entries()) {
    const below = rows.slice(at + 1, at + REACH);
    const labels = cells.map((cell) => (isWords(cell) ? labelOf(textOf(cell)) : ''));
    const first = labels.findIndex((label) => label !== '');
    const isAssets = first >= 0 && mainSectionOf(labels[first]) === 'asset';
    if (first < 0 || (!isAssets && meaningOf(labels[first])?.role !== 'name')) continue;
    const second = labels.findIndex((label, column) => {
      if (column < first + 2 || label === '') return false;
      const isOwed =
        ['debt', 'claims'].includes(mainSectionOf(label) ?? '') || /^(liability|debt)$/.test(label);
      return (
        (isOwed || label === labels[first]) &&
        below.some((row) => isWords(row.cells[column]) || isWords(row.cells[column + 1])) &&
        below.some((row) => row.cells.slice(first + 1, column).some(isAmount)) &&
        below.some((row) => row.cells.slice(column + 1).some(isAmount))
      );
    });
    if (second >= 0) return second;
  }
  return -1;
}
