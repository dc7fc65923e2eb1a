import { range } from '../../basics/numbers.ts';
import { ledger } from '../../document/blocks.ts';
import type { Row, Table } from '../../document/document.ts';

export interface Column<Entry> {
  readonly label: string;
  readonly cell: (entry: Entry) => string;
  readonly total?: string;
}

/** A row for each party, in the case's order, and a total if any column has one. `false` skips a column. */
export function tableByParty<Entry extends { readonly name: string }>(
  label: string,
  entries: readonly Entry[],
  offered: readonly (Column<Entry> | false)[],
): Table {
  const columns = offered.filter((column) => column !== false);
  const rows: Row[] = entries.map((entry, ink) => ({
    cells: [entry.name, ...columns.map(({ cell }) => cell(entry))],
    ink,
  }));
  if (columns.some(({ total }) => total)) {
    rows.push({ cells: ['Total', ...columns.map(({ total }) => total ?? '')], role: 'total' });
  }
  return ledger([label, ...columns.map((column) => column.label)], rows);
}

/** Splits columns over as few tables as hold them, about as many in each. */
export function evenChunks<Entry>(entries: readonly Entry[], most: number): Entry[][] {
  const tables = Math.ceil(entries.length / most);
  const start = (table: number): number => Math.ceil((table * entries.length) / tables);
  return range(tables).map((table) => entries.slice(start(table), start(table + 1)));
}
