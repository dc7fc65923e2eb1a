// Checks on the roles once they are given: the figures may show what the headers did not.
import { sum } from '../../basics/numbers.ts';
import { columnAnswer, type Findings } from '../model/findings.ts';
import { textOf } from '../model/workbook.ts';
import { roughSize } from '../tables/cell-kinds.ts';
import type { Table } from '../tables/tables.ts';
import { PER_PIECE, QUANTITY, VALUE_RANK } from '../words/headers.ts';
import { fold } from '../words/match.ts';
import { isNumeric, labelsOf, withRole, type Column } from './column.ts';

/** Whether a column's amounts are of the values' order of magnitude, as another valuation's would be. */
export function tracksValue({ body }: Table, column: Column, value: Column): boolean {
  const ratios = body
    .map(({ cells }) => roughSize(cells[column.index]) / roughSize(cells[value.index]))
    .filter((ratio) => ratio > 0 && ratio < Infinity);
  return ratios.filter((ratio) => ratio > 0.2 && ratio < 5).length * 2 >= ratios.length;
}

/** A schedule may say who gets how much of each item, which is no opinion of its worth. */
export function queryAllocation({ body }: Table, columns: readonly Column[], findings: Findings): void {
  const [value, parties] = [withRole(columns, 'value').at(0), withRole(columns, 'party')];
  if (!value || parties.length < 2) return;
  const rows = body
    .map(({ cells }) => ({
      whole: roughSize(cells[value.index]),
      parts: parties.map(({ index }) => roughSize(cells[index])),
    }))
    .filter(({ whole, parts }) => whole > 0 && sum(parts) > 0);
  const splits = rows.filter(({ whole, parts }) =>
    [whole, 100, 1].some((all) => Math.abs(sum(parts) - all) <= all / 1_000),
  );
  if (splits.length < 2 || splits.length <= rows.length * 0.7) return;
  findings.ask(`Do ${labelsOf(parties)} hold what each item is worth to that party, or who gets it?`, [
    columnAnswer('Who gets it: ignore them', 'ignored', ...parties),
    columnAnswer('What it is worth to them', 'party', ...parties),
  ]);
}

/** An unknown header may stand for a newer value or a debt and, beside a mere price, for a count of pieces. */
export function reportUnused(table: Table, columns: readonly Column[], findings: Findings): void {
  const numeric = withRole(columns, undefined).filter(isNumeric);
  const [value, name] = [withRole(columns, 'value').at(0), withRole(columns, 'name').at(0)];
  const hasCount = columns.some(({ role, header }) => role === 'quantity' || QUANTITY.test(fold(header)));
  const mayBearOnValue = (column: Column): boolean => {
    const { header, meaning, index, cells } = column;
    if (!value || header === '' || index < (name?.index ?? 0)) return false;
    if (cells.every((cell) => /^(19|20)\d\d$/.test(textOf(cell)))) return false;
    if (meaning?.role === 'ignored') return PER_PIECE.test(fold(value.header)) && !hasCount;
    if (meaning && (meaning.role !== 'value' || meaning.rank !== VALUE_RANK.bare)) return false;
    return value.meaning?.rank === VALUE_RANK.price || tracksValue(table, column, value);
  };
  const doubtful = numeric.filter(mayBearOnValue);
  const others = numeric.filter((column) => column.meaning?.role !== 'ignored' && !doubtful.includes(column));
  if (value && doubtful.length > 0) {
    findings.warn(
      `The values are ${value.label} alone. Not used, though it may bear on them: ${labelsOf(doubtful)}.`,
      { choice: 'columns' },
    );
  }
  if (others.length > 0)
    findings.note(`Columns of numbers not used: ${labelsOf(others)}.`, { choice: 'columns' });
}
