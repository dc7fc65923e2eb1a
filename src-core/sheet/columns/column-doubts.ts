// Checks on the roles once they are given: the figures may show what the headers did not.
import { sum } from '../../basics/numbers.ts';
import { columnAnswer, type Findings } from '../model/findings.ts';
import { roughSize } from '../tables/cell-kinds.ts';
import type { Table } from '../tables/tables.ts';
import { labelsOf, withRole, type Column } from './column.ts';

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
