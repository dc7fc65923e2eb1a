// Quoted fields, as in RFC 4180. Sheets, edge lists and the clipboard each treat a stray quotation mark in their
// own way, so it is reported here and judged there.
//
// The libraries that run in a window fall short. Papa Parse 5.7 cuts `a, "1,900"` at both commas, runs
// `"Big Bertha" press` on into the next rows, and takes 600 MB for 18 MB of stray quotation marks;
// csv-parse 7 takes 900 MB and 4 s for 18 MB of ordinary rows.

/** Text in quotation marks, for masking it in a sample whose separator is not yet known. */
export const QUOTED = /"(?:[^"]|"")*"/g;

export interface Dialect {
  /** A sticky pattern for all up to the next separator. */
  readonly plain: RegExp;
  /** Matches the whole of what may stand before or after the quotation marks, if anything may. */
  readonly padding?: RegExp;
}

/** `unclosed`: no mark closes the field. `trailed`: more text follows the closing mark. */
export type Quoting = 'none' | 'closed' | 'unclosed' | 'trailed';

/** Reads a text one field at a time. It keeps its state in itself, as a file may have millions of fields. */
export class FieldScanner {
  /** Where the next field starts. A read leaves it on the separator, which the caller steps over. */
  at = 0;
  readonly #text: string;
  readonly #dialect: Dialect;
  #start = 0;
  #open = 0;
  #close = 0;

  constructor(text: string, dialect: Dialect) {
    this.#text = text;
    this.#dialect = dialect;
  }

  /** Reads a field. A quotation mark counts only at its start, so `24" screen` is plain text. */
  read(): Quoting {
    this.#start = this.at;
    this.#skipPlain();
    const mark = this.written.indexOf('"');
    if (mark < 0 || !this.#isPadding(this.#start, this.#start + mark)) return 'none';
    this.#open = this.#start + mark;
    this.#close = this.#closingMark();
    if (this.#close < 0) return 'unclosed';
    this.at = this.#close + 1;
    this.#skipPlain();
    return this.#isPadding(this.#close + 1, this.at) ? 'closed' : 'trailed';
  }

  /** Reads the last field again, with its quotation marks taken for plain text. */
  rereadPlain(): string {
    this.at = this.#start;
    this.#skipPlain();
    return this.written;
  }

  /** The field as it stands in the text. */
  get written(): string {
    return this.#text.slice(this.#start, this.at);
  }

  /** What stands between the marks of a closed or trailed field, as it is written. */
  get inside(): string {
    return this.#text.slice(this.#open + 1, this.#close);
  }

  /** What a closed field says. */
  get unquoted(): string {
    return this.inside.replaceAll('""', '"');
  }

  #skipPlain(): void {
    const { plain } = this.#dialect;
    plain.lastIndex = this.at;
    if (plain.test(this.#text)) this.at = plain.lastIndex;
  }

  #isPadding(from: number, to: number): boolean {
    return from === to || (this.#dialect.padding?.test(this.#text.slice(from, to)) ?? false);
  }

  /** A doubled mark stands for itself, and closes nothing. */
  #closingMark(): number {
    let at = this.#text.indexOf('"', this.#open + 1);
    while (at >= 0 && this.#text[at + 1] === '"') at = this.#text.indexOf('"', at + 2);
    return at;
  }
}

export function quoteField(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}
