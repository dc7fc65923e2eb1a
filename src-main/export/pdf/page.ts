import type { ReportDocument, Table } from '../../../src-core/document/document.ts';
import type { Typesetter } from './typesetter.ts';

/** In points. */
export const PAGE_SIZES = { A4: { width: 595.28, height: 841.89 }, Letter: { width: 612, height: 792 } };
export const MARGIN = 56;
export const SIZES = { title: 20, heading: 12.5, clause: 11, subheading: 10, body: 9.5, table: 9, note: 8 };

/** Tables and charts up to this many rows stay on one page: a year of instalments and their total. */
export const MOST_ROWS_KEPT_TOGETHER = 13;
const MOST_SIGNERS_ON_A_PAGE = 4;

/** How a fact that is still to be filled in is marked. */
export const BLANK = { background: '#fff099' };

/** What heads a paper, and runs along its pages. */
export type Frame = Omit<ReportDocument, 'blocks'>;

export const subtitleOf = ({ label, byline }: Frame): string => [label, ...byline].join('  ·  ');

/** What a block is set on. */
export interface Page {
  /** Of the text, in points. */
  readonly width: number;
  readonly type: Typesetter;
}

/**
 * Whether text is sure to fit on one page even in a narrow column. Only such text may be kept together:
 * pdfmake drops whatever overflows a block that it must not break.
 */
export function fitsOnAPage(texts: readonly string[]): boolean {
  return (
    texts.reduce((lines, text) => lines + Math.floor(text.length / 12) + text.split('\n').length - 1, 0) < 40
  );
}

/** Whether it moves to the next page whole, where it may take one in `parts` of that page. */
export function isShortTable({ rows }: Table, parts = 1): boolean {
  const longestCells = rows.map(({ cells }) => cells.reduce((a, b) => (b.length > a.length ? b : a), ''));
  return (
    rows.length <= MOST_ROWS_KEPT_TOGETHER && fitsOnAPage(longestCells.map((cell) => cell.repeat(parts)))
  );
}

/** Whether the signatures stay together, so that nobody signs a page with nothing else on it. */
export function signOnOnePage(signers: readonly string[]): boolean {
  return signers.length <= MOST_SIGNERS_ON_A_PAGE && fitsOnAPage(signers.map((name) => name.repeat(3)));
}
