import type { Rows } from '../network/read/columns.ts';
import { textOf, type Workbook } from './model/workbook.ts';

/** The first sheet that is shown and has any rows, as text. */
export function rowsOfWorkbook({ sheets }: Workbook): Rows {
  const sheet = sheets.find(({ hidden, rows }) => !hidden && rows.length > 0);
  return sheet?.rows.map(({ cells }) => Array.from(cells, textOf)) ?? [];
}
