// Accounts often put items in an inner column, and their sums and single items in an outer one.
import { columnSetting, type Findings } from '../model/findings.ts';
import type { Row } from '../model/workbook.ts';
import { isNear, roughAmount, roughSize } from '../tables/cell-kinds.ts';
import type { Table } from '../tables/tables.ts';
import { VALUE_RANK } from '../words/headers.ts';
import { fold } from '../words/match.ts';
import { subjectOfTotal } from '../words/rows.ts';
import { isNumeric, withRole, type Column } from './column.ts';

/** How many inner amounts an outer one is compared with. */
const REACH = 60;

/** Whether `total` is the first few amounts added up, or the last of those less the others. */
function opensWithTermsOf(total: number, amounts: readonly number[]): boolean {
  let added = 0;
  return amounts.some((amount) => {
    const isSum = [amount + added, amount - added].some((each) => isNear(Math.abs(each), Math.abs(total)));
    added += amount;
    return isSum;
  });
}

/** Whether the outer column's amount in a row adds up inner ones that end, or start, beside it. */
function sumsInner({ body }: Table, at: number, inner: Column, outer: Column): boolean {
  const amountsIn = (from: number, to: number): number[] =>
    body
      .slice(Math.max(from, 0), to)
      .map(({ cells }) => roughAmount(cells[inner.index]))
      .filter(Boolean);
  const total = roughAmount(body[at].cells[outer.index]);
  const [above, below] = [amountsIn(at - REACH, at + 1).reverse(), amountsIn(at, at + REACH)];
  return opensWithTermsOf(total, above) || opensWithTermsOf(total, below);
}

/** Whether the columns share one list between them: a row has an amount in one, or in a second only as a sum. */
export function areInnerAndOuter(table: Table, columns: readonly Column[]): boolean {
  const rows = table.body.map(({ cells }) => columns.filter(({ index }) => roughSize(cells[index]) > 0));
  if (!columns.every((column) => rows.some((held) => held.includes(column)))) return false;
  const shared = rows.flatMap((held, at) => (held.length > 1 ? [{ held, at }] : []));
  if (shared.length * 2 > rows.filter((held) => held.length > 0).length) return false;
  // A sum that is wrong still stands where a sum does: beside the last of several inner amounts.
  const endsRun = (at: number, inner: Column): boolean =>
    at > 0 && rows[at - 1].length === 1 && rows[at - 1][0] === inner;
  const sums = shared.filter(
    ({ held, at }) => held.length > 2 || sumsInner(table, at, held[0], held[1]) || endsRun(at, held[0]),
  );
  return sums.length >= shared.length * 0.7;
}

/** Whatever its title, a column is an inner one if the outer column holds its sums. */
function isSummedIn(table: Table, inner: Column, outer: Column): boolean {
  const isSum = ({ cells }: Row, at: number): boolean =>
    roughSize(cells[outer.index]) > 0 &&
    roughSize(cells[inner.index]) === 0 &&
    sumsInner(table, at, inner, outer);
  return table.body.filter(isSum).length > 1;
}

function isUntitled({ header, meaning }: Column): boolean {
  return (
    header === '' ||
    (meaning?.role === 'value' && meaning.rank === VALUE_RANK.bare) ||
    subjectOfTotal(fold(header.replace(/\(.*\)/, ''))) === ''
  );
}

/** A title stands over only one of its columns, and every year's over the same one. */
export function joinUntitled(table: Table, columns: readonly Column[], findings: Findings): void {
  const values = withRole(columns, 'value');
  const names = withRole(columns, 'name').at(0)?.index ?? 0;
  if (values.length !== 1) return;
  const partsBeside = (titled: Column, side: 1 | -1): Column[] => {
    const parts = [titled];
    const beyond = columns.filter(({ index }) => (index - titled.index) * side > 0 && index > names);
    for (const column of side > 0 ? beyond : beyond.toReversed()) {
      const more = side > 0 ? [...parts, column] : [column, ...parts];
      if (column.role || !isNumeric(column) || !areInnerAndOuter(table, more)) break;
      if (!isUntitled(column) && (side > 0 || !isSummedIn(table, column, parts[0]))) break;
      parts.splice(0, parts.length, ...more);
    }
    return parts.filter((column) => column !== titled);
  };
  const last = columns.findLast((column) => column.meaning?.role === 'value' && !isUntitled(column));
  const side = partsBeside(last ?? values[0], 1).length > 0 ? 1 : -1;
  for (const column of partsBeside(values[0], side)) {
    column.role = 'value';
    findings.note(
      `${values[0].label} is taken to go on in column ${column.letter}.`,
      columnSetting(column, 'ignored'),
    );
  }
}
