// The widths of a table's columns, in points.
import { sum } from '../../../src-core/basics/numbers.ts';
import type { Row, Table } from '../../../src-core/document/document.ts';
import { SIZES } from './page.ts';
import { widthOf } from './typesetter.ts';

export const PADDING = 5;
/** In ems. */
export const SWATCH_INDENT = 1.25;
/** Where there is room, every column of figures is this wide at least, so that tables line up. */
const ROOMY_FIGURES = 64;
const ROOMY_TEXT = 170;
const MODEST_TEXT = 130;
const NARROWEST_TEXT = 90;
/** However many the text columns are, they claim no more of the width than this before the figures have theirs. */
const MOST_CLAIMED_BY_TEXT = 0.5;
/** The text shrinks to keep a word of up to this width whole. */
const LONGEST_WORD = 130;
/** A label wraps beyond the first of these, or in a crowded table beyond the second. */
const LONG_LABEL = 90;
const CROWDED_LABEL = 56;

const WORDS = /(?<=-)|[ \n]/;
const LINES = /\n/;

export interface Measures {
  readonly widths: number[];
  /** Of the type. */
  readonly size: number;
}

/** Of the pieces into which `separator` breaks the texts. */
function widestPiece(texts: readonly string[], separator: RegExp): number {
  const pieces = new Set(texts.flatMap((text) => text.split(separator)));
  return [...pieces].reduce((most, piece) => Math.max(most, widthOf(piece, SIZES.table)), 0);
}

/** What the first column needs so that no party's name breaks within a word. */
function widestName(rows: readonly Row[]): number {
  const names = rows.flatMap(({ cells, ink }) => (ink === undefined ? [] : cells[0]));
  return (
    Math.min(LONGEST_WORD, widestPiece(names, WORDS) + widthOf(' ', SIZES.table)) +
    SWATCH_INDENT * SIZES.table
  );
}

/** By weight, except that a column whose part would be under its least gets that, where there is room for all. */
function shareOut(room: number, weights: readonly number[], least: readonly number[]): number[] {
  const widths = weights.map((weight) => (room * weight) / sum(weights));
  if (sum(least) >= room) return least.map((each, at) => (weights[at] > 0 ? (room * each) / sum(least) : 0));
  const narrow = widths.findIndex((width, at) => width < least[at]);
  if (narrow < 0) return widths;
  return shareOut(room - least[narrow], weights.with(narrow, 0), least.with(narrow, 0)).with(
    narrow,
    least[narrow],
  );
}

/** What each text column needs so as to break only at `separator`, up to a modest width. */
function needsOf({ columns, rows }: Table, separator: RegExp): number[] {
  const lines = rows.filter(({ role }) => role !== 'section');
  return columns.map(({ label, figures }, column) => {
    if (figures) return 0;
    const swatch =
      column === 0 && lines.some(({ ink }) => ink !== undefined) ? SWATCH_INDENT * SIZES.table : 0;
    const texts = [label, ...lines.map(({ cells }) => cells.at(column) ?? '')];
    return Math.min(NARROWEST_TEXT, widestPiece(texts, separator) + swatch + 1);
  });
}

/** Short texts such as dates stay on one line if there is room, and otherwise words stay whole. */
function textWidths(table: Table, forLines: readonly number[], room: number, scale: number): number[] {
  const weights = table.columns.map(({ figures, weight = 1 }) => (figures ? 0 : weight));
  const needs = sum(forLines) * scale <= room ? forLines : needsOf(table, WORDS);
  return shareOut(
    room,
    weights,
    needs.map((each) => each * scale),
  );
}

/** Figures never wrap, so where they would crowd out the text, the whole table is set at a smaller `size`. */
export function measureColumns(table: Table, width: number): Measures {
  const { columns, rows } = table;
  const texts = columns.filter((column) => !column.figures).length;
  const room = width - columns.length * 2 * PADDING;
  const widestCells = columns.map(({ figures }, column) =>
    figures
      ? rows.reduce((most, { cells }) => Math.max(most, widthOf(cells.at(column) ?? '', SIZES.table)), 0)
      : 0,
  );
  // A label can be a party's name, which should not break within a word.
  const least = columns.map(({ label }, column) => {
    const word = (widestPiece([label], WORDS) * SIZES.note) / SIZES.table;
    return Math.max(widestCells[column], Math.min(LONG_LABEL, word));
  });
  const sized = (forLabel: (width: number) => number): number[] =>
    columns.map(({ label, figures }, column) =>
      figures ? Math.max(least[column], forLabel(widthOf(label, SIZES.note))) + 1 : 0,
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
  const forLines = needsOf(table, LINES);
  const claimed = Math.min(sum(forLines), room * MOST_CLAIMED_BY_TEXT);
  const scale = Math.min(1, (room - claimed) / sum(figures), room / (sum(figures) + widestName(rows)));
  const spare = room - sum(figures) * scale;
  const extra =
    texts === 0 ? columns.map(() => spare / columns.length) : textWidths(table, forLines, spare, scale);
  return { widths: figures.map((each, at) => each * scale + extra[at]), size: SIZES.table * scale };
}
