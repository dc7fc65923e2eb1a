import type { Content, ContentTable, CustomTableLayout, TableCell } from 'pdfmake/interfaces.js';
import type { Ink, Row, Table } from '../../../src-core/document/document.ts';
import { colourOf } from '../../../src-core/document/inks.ts';
import { measureColumns, PADDING, SWATCH_INDENT, type Measures } from './columns.ts';
import { BLANK, fitsOnAPage, SIZES, type Page } from './page.ts';

/** Text after a small square of colour. */
export function withSwatch(ink: Ink, size: number, text: Content): Content {
  const square = {
    type: 'rect',
    x: 0,
    y: size * 0.38,
    w: size * 0.7,
    h: size * 0.7,
    color: colourOf(ink),
  } as const;
  return {
    stack: [
      { canvas: [square], relativePosition: { x: 0, y: 0 } },
      { stack: [text], margin: [size * SWATCH_INDENT, 0, 0, 0] },
    ],
  };
}

function cellsOf(
  { cells, role, ink, blanks }: Row,
  { columns }: Table,
  { widths, size }: Measures,
  { type }: Page,
): TableCell[] {
  return columns.map(({ figures }, column): TableCell => {
    const words = cells.at(column) ?? '';
    const isPlain = !figures && !role && ink === undefined;
    const runs = isPlain ? type.setInLines(words, size, widths[column]) : type.set(words);
    const text: Content = {
      // pdfmake keeps several objects for each run in a list, and most cells have only one.
      ...(runs.length === 1 ? runs[0] : { text: runs }),
      ...(role && { bold: true }),
      ...(blanks?.includes(column) && BLANK),
      ...(figures && role !== 'section' && { alignment: 'right', noWrap: true }),
    };
    const cell = column === 0 && ink !== undefined ? withSwatch(ink, size, text) : text;
    return role === 'section' && column === 0 ? { stack: [cell], colSpan: columns.length } : cell;
  });
}

function rulesOf({ rows }: Table): CustomTableLayout {
  // Line 0 is above the header, so line n + 1 is above row n.
  const isStrong = (line: number): boolean => line === 1 || rows.at(line - 1)?.role === 'total';
  return {
    hLineWidth: (line) => (line === 0 ? 0 : isStrong(line) ? 0.6 : 0.3),
    hLineColor: (line) => colourOf(isStrong(line) ? 'muted' : 'rule'),
    vLineWidth: () => 0,
    fillColor: (row) => (row > 0 && rows[row - 1].role ? colourOf('wash') : null),
    paddingLeft: () => PADDING,
    paddingRight: () => PADDING,
    paddingTop: () => 2.2,
    paddingBottom: () => 2.2,
  };
}

export function setTable(table: Table, page: Page): ContentTable {
  const measures = measureColumns(table, page.width);
  const { widths, size } = measures;
  const labels = table.columns.map((column) => column.label);
  const header = table.columns.map(({ label, figures }): TableCell => ({
    text: page.type.set(label),
    bold: true,
    fontSize: (size * SIZES.note) / SIZES.table,
    color: colourOf('muted'),
    alignment: figures ? 'right' : 'left',
  }));
  const isModest = fitsOnAPage(labels) && table.rows.every(({ cells }) => fitsOnAPage(cells));
  return {
    table: {
      widths,
      body: [header, ...table.rows.map((row) => cellsOf(row, table, measures, page))],
      ...(isModest && { headerRows: 1, dontBreakRows: true }),
    },
    layout: rulesOf(table),
    fontSize: size,
    margin: [0, 2, 0, 9],
  };
}
