// Accounts often put items in an inner column, and totals and single items in an outer one.
import { columnSetting, type Findings } from '../model/findings.ts';
import { VALUE_RANK } from '../words/headers.ts';
import { isNumeric, withRole, type Column } from './column.ts';
import { isAmount } from './header.ts';
import type { Table } from './tables.ts';

/** Whether no row has an amount in more than one of the columns. */
export function takeTurns({ body }: Table, columns: readonly Column[]): boolean {
  return body.every(({ cells }) => columns.filter(({ index }) => isAmount(cells[index])).length < 2);
}

function isUntitled({ header, meaning }: Column): boolean {
  return header === '' || (meaning?.role === 'value' && meaning.rank === VALUE_RANK.bare);
}

/** A year's title stands over only one of its two columns, and every year's over the same one. */
export function joinUntitledHalf(table: Table, columns: readonly Column[], findings: Findings): void {
  const values = withRole(columns, 'value');
  if (values.length !== 1 || isUntitled(values[0])) return;
  const halfOf = (titled: Column, side: number): Column | undefined =>
    columns.find(
      (column) =>
        column.index === titled.index + side &&
        !column.role &&
        isUntitled(column) &&
        isNumeric(column) &&
        takeTurns(table, [titled, column]),
    );
  const last = columns.findLast((column) => column.meaning?.role === 'value' && !isUntitled(column));
  const half = halfOf(values[0], halfOf(last ?? values[0], 1) ? 1 : -1);
  if (!half) return;
  half.role = 'value';
  findings.note(
    `${values[0].label} is taken to go on in column ${half.letter}.`,
    columnSetting(half, 'ignored'),
  );
}
