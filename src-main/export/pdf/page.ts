import type { Typesetter } from './typesetter.ts';

/** In points. */
export const MARGIN = 56;
export const SIZES = { title: 20, heading: 12.5, subheading: 10, body: 9.5, table: 9, note: 8 };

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
