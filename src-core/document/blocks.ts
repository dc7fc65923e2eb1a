import type { Bar, Facts, Heading, Ink, Paragraph, Row, Table } from './document.ts';

export const heading = (text: string): Heading => ({ kind: 'heading', level: 1, text });

export const subheading = (text: string, ink?: Ink): Heading => ({ kind: 'heading', level: 2, text, ink });

export const paragraph = (text: string): Paragraph => ({ kind: 'paragraph', text });

export const note = (text: string): Paragraph => ({ kind: 'paragraph', text, note: true });

/** By label. A text of `false` is left out. */
export function facts(texts: Readonly<Record<string, string | false>>): Facts {
  const given = Object.entries(texts).flatMap(([label, text]) => (text === false ? [] : { label, text }));
  return { kind: 'facts', facts: given };
}

/** A table of one column of text, then columns of figures. */
export function ledger([first, ...others]: readonly string[], rows: readonly Row[]): Table {
  const figures = others.map((label) => ({ label, figures: true }));
  return { kind: 'table', columns: [{ label: first }, ...figures], rows };
}

/** Maps a value to its place across the chart, from 0 to 1. A bar runs from the place of zero to its value's. */
export function barScale(bars: readonly Bar[]): (value: number) => number {
  const values = bars.flatMap(({ value, mark }) => [value, mark ?? 0]);
  const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];
  return (value) => (most === least ? 0 : (value - least) / (most - least));
}
