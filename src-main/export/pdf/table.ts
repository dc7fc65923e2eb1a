import type { Content, ContentTable, CustomTableLayout, TableCell } from 'pdfmake/interfaces.js';
import { sum } from '../../../src-core/basics/numbers.ts';
import type { Ink, Row, Table } from '../../../src-core/document/document.ts';
import { colourOf } from '../../../src-core/document/inks.ts';
import { fitsOnAPage, SIZES, type Page } from './page.ts';
import { widthOf } from './typesetter.ts';

const PADDING = 5;
/** Where there is room, every column of figures is this wide at least, so that tables line up. */
const ROOMY_FIGURES = 64;
const ROOMY_TEXT = 170;
const MODEST_TEXT = 130;
const NARROWEST_TEXT = 90;
/** The text shrinks to keep a word of up to this width whole. */
const LONGEST_WORD = 130;
/** In ems. */
const SWATCH_INDENT = 1.25;
/** A label wraps beyond the first of these, or in a crowded table beyond the second. */
const LONG_LABEL = 90;
const CROWDED_LABEL = 56;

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

/** What the first column needs so that no party's name breaks within a word. */
function widestName(rows: readonly Row[]): number {
  const words = rows.flatMap(({ cells, ink }) => (ink === undefined ? [] : cells[0].split(/(?<=[ -])/)));
  const widest = Math.max(0, ...words.map((word) => widthOf(word, SIZES.table)));
  return Math.min(LONGEST_WORD, widest) + SWATCH_INDENT * SIZES.table;
}

/** Figures never wrap, so where they would crowd out the text, the whole table is set smaller. */
function measure({ columns, rows }: Table, width: number): { widths: number[]; size: number } {
  const texts = columns.filter((column) => !column.figures).length;
  const room = width - columns.length * 2 * PADDING;
  const widestCells = columns.map(({ figures }, column) =>
    figures
      ? rows.reduce((most, { cells }) => Math.max(most, widthOf(cells.at(column) ?? '', SIZES.table)), 0)
      : 0,
  );
  const sized = (forLabel: (width: number) => number): number[] =>
    columns.map(({ label, figures }, column) =>
      figures ? Math.max(widestCells[column], forLabel(widthOf(label, SIZES.note))) + 1 : 0,
    );
  const leaves = (widths: number[], forText: number): number[] | null =>
    sum(widths) + texts * forText <= room ? widths : null;
  const figures =
    leaves(
      sized((label) => Math.max(label, ROOMY_FIGURES)),
      ROOMY_TEXT,
    ) ??
    leaves(
      sized((label) => Math.min(label, LONG_LABEL)),
      MODEST_TEXT,
    ) ??
    sized((label) => Math.min(label, CROWDED_LABEL));
  const scale = Math.min(
    1,
    (room - texts * NARROWEST_TEXT) / sum(figures),
    room / (sum(figures) + widestName(rows)),
  );
  const spare = room - sum(figures) * scale;
  const widths = columns.map((column, index) =>
    column.figures ? figures[index] * scale + (texts === 0 ? spare / columns.length : 0) : spare / texts,
  );
  return { widths, size: SIZES.table * scale };
}

function cellsOf({ cells, role, ink }: Row, { columns }: Table, size: number, { type }: Page): TableCell[] {
  return columns.map(({ figures }, column): TableCell => {
    const text: Content = {
      text: type.set(cells.at(column) ?? ''),
      ...(role && { bold: true }),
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
  const { widths, size } = measure(table, page.width);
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
      body: [header, ...table.rows.map((row) => cellsOf(row, table, size, page))],
      ...(isModest && { headerRows: 1, dontBreakRows: true }),
    },
    layout: rulesOf(table),
    fontSize: size,
    margin: [0, 2, 0, 9],
  };
}
