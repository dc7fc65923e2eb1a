import { stringify } from 'csv-stringify/sync';
import type { CsvCell } from '../../src-core/document/document.ts';

/** Spreadsheets run a cell that starts with one of these signs, also after spaces or in its full-width form. */
const FORMULA = /^[\t\r\n]|^\s*[=+\-@＝＋－＠]/;

function fieldOf(cell: CsvCell): string {
  if (typeof cell !== 'string') return cell.number;
  return FORMULA.test(cell) ? `'${cell}` : cell;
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
