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

export interface Measures {
  readonly widths: number[];
  /** Of the type. */
  readonly size: number;
}

function widestWord(texts: readonly string[]): number {
  const words = new Set(texts.flatMap((text) => text.split(/(?<=-)|[ \n]/)));
  return [...words].reduce((most, word) => Math.max(most, widthOf(word, SIZES.table)), 0);
}

/** What the first column needs so that no party's name breaks within a word. */
function widestName(rows: readonly Row[]): number {
  const names = rows.flatMap(({ cells, ink }) => (ink === undefined ? [] : cells[0]));
  return Math.min(LONGEST_WORD, widestWord(names) + widthOf(' ', SIZES.table)) + SWATCH_INDENT * SIZES.table;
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

function textWidths({ columns, rows }: Table, room: number, scale: number): number[] {
  const weights = columns.map(({ figures, weight = 1 }) => (figures ? 0 : weight));
  const lines = rows.filter(({ role }) => role !== 'section');
  const least = columns.map(({ label, figures }, column) => {
    if (figures) return 0;
    const widest = widestWord([label, ...lines.map(({ cells }) => cells.at(column) ?? '')]);
    return (Math.min(NARROWEST_TEXT, widest) + 1) * scale;
  });
  return shareOut(room, weights, least);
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
  const claimed = Math.min(texts * NARROWEST_TEXT, room * MOST_CLAIMED_BY_TEXT);
  const scale = Math.min(1, (room - claimed) / sum(figures), room / (sum(figures) + widestName(rows)));
  const spare = room - sum(figures) * scale;
  const extra = texts === 0 ? columns.map(() => spare / columns.length) : textWidths(table, spare, scale);
  return { widths: figures.map((each, at) => each * scale + extra[at]), size: SIZES.table * scale };
}
