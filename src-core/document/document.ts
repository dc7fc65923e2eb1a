// A report as plain data. The PDF, the terminal and the app's preview each render it, and add no words.
// Every string is plain text, and amounts are already written out.

export interface ReportDocument {
  /** What kind of report it is, such as `Joint report`. */
  readonly label: string;
  readonly title: string;
  /** Short lines under the title: who prepared it, and when. */
  readonly byline: readonly string[];
  /** A notice for every page, such as `Confidential: for the mediator only`. */
  readonly marking: string | null;
  /** For the foot of every page, beside its number. */
  readonly footer: string;
  readonly blocks: readonly Block[];
}

export type Block = Heading | Paragraph | Callout | Facts | Table | Bars | Drawing | Signatures | PageBreak;

/** A named ink, or the index of the party (or part) whose colour to use. */
export type Ink = 'text' | 'muted' | 'rule' | 'wash' | 'paper' | 'accent' | 'caution' | 'alert' | number;

export interface Heading {
  readonly kind: 'heading';
  readonly level: 1 | 2;
  readonly text: string;
  /** Shown as a swatch before the text. */
  readonly ink?: Ink;
}

export interface Paragraph {
  readonly kind: 'paragraph';
  readonly text: string;
  /** Small print. */
  readonly note?: boolean;
}

/** A sentence that must not be missed, and what supports it. */
export interface Callout {
  readonly kind: 'callout';
  readonly ink: 'accent' | 'caution' | 'alert';
  readonly text: string;
  readonly details: readonly string[];
}

/** Short labels, each beside its text. */
export interface Facts {
  readonly kind: 'facts';
  readonly facts: readonly { readonly label: string; readonly text: string }[];
}

export interface Table {
  readonly kind: 'table';
  /** A column of figures is right-aligned and never wraps. Text columns share the remaining width. */
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
}

export interface Column {
  readonly label: string;
  readonly figures?: boolean;
  /** Its part of the width that the text columns share. Default 1. */
  readonly weight?: number;
}

export interface Row {
  /** One per column; a `section` has a single cell, which spans the table. */
  readonly cells: readonly string[];
  readonly role?: 'section' | 'total';
  /** Shown as a swatch before the first cell. */
  readonly ink?: Ink;
  /** The columns whose cells are still to be filled in, and are marked as blanks are. */
  readonly blanks?: readonly number[];
}

/** A horizontal bar chart from zero. `barScale` gives its geometry. */
export interface Bars {
  readonly kind: 'bars';
  readonly caption: string;
  readonly bars: readonly Bar[];
}

export interface Bar {
  readonly label: string;
  readonly value: number;
  /** The value, written out. */
  readonly text: string;
  readonly ink: Ink;
  /** Where to draw a tick across the bar, for what it is measured against. */
  readonly mark?: number;
}

/** Shapes on a canvas whose origin is at the top left. It is scaled to the width of the text, about 480 points. */
export interface Drawing {
  readonly kind: 'drawing';
  /** Stands in for the picture on a terminal and for a screen reader. */
  readonly description: string;
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

export type Shape = { readonly ink: Ink; readonly opacity?: number } & (
  | {
      readonly kind: 'rect';
      readonly x: number;
      readonly y: number;
      readonly width: number;
      readonly height: number;
    }
  | { readonly kind: 'circle'; readonly x: number; readonly y: number; readonly radius: number }
  | {
      readonly kind: 'line';
      readonly x1: number;
      readonly y1: number;
      readonly x2: number;
      readonly y2: number;
      readonly width?: number;
      readonly dashed?: boolean;
    }
  | {
      /** One line of text. `y` is its top, and `anchor` (default `start`) says which part of it is at `x`. */
      readonly kind: 'text';
      readonly x: number;
      readonly y: number;
      readonly text: string;
      readonly size: number;
      readonly anchor?: 'start' | 'middle' | 'end';
    }
);

/** A line to sign and date for each name. */
export interface Signatures {
  readonly kind: 'signatures';
  readonly statement: string;
  readonly names: readonly string[];
}

export interface PageBreak {
  readonly kind: 'page-break';
}

/** A cell of a CSV: text, or a plain decimal number such as `-1250.50`. */
export type CsvCell = string | { readonly number: string };
