import { stringify } from 'csv-stringify/sync';
import type { CsvCell } from '../../src-core/document/document.ts';
import { escapeFormula } from '../../src-core/text/formulas.ts';

function fieldOf(cell: CsvCell): string {
  return typeof cell === 'string' ? escapeFormula(cell) : cell.number;
}

/** UTF-8 with a byte-order mark, without which Excel garbles accents. */
export function renderCsv(rows: readonly (readonly CsvCell[])[]): Uint8Array {
  const text = stringify(
    rows.map((row) => row.map(fieldOf)),
    // Where a spreadsheet splits on semicolons or tabs, an unquoted one would start a new cell.
    { bom: true, record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ },
  );
  return new TextEncoder().encode(text);
}
