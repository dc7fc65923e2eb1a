import { Bookmark, NumberedItemReference, SimpleField, type ParagraphChild } from 'docx';
import type { LegalDocument } from '../../../src-core/document/legal.ts';
import { numbersIn, textOfSpan } from '../../../src-core/document/numbering.ts';

/** Word's own bookmarks for cross-references have nine digits, and are hidden by their underscore. */
const FIRST_BOOKMARK = 100_000_001;

/** Cross-references as fields. Each is saved with its right result, so Word need not ask to update it. */
export class References {
  private readonly numbers: ReadonlyMap<string, string>;
  private readonly bookmarks: ReadonlyMap<string, string>;
  private readonly schedules: ReadonlySet<string>;

  constructor(document: LegalDocument) {
    this.numbers = numbersIn(document);
    this.bookmarks = new Map([...this.numbers.keys()].map((id, at) => [id, `_Ref${FIRST_BOOKMARK + at}`]));
    this.schedules = new Set(document.schedules.map(({ id }) => id));
  }

  /** Makes the text of a clause or provision something to refer to. */
  target(id: string, children: readonly ParagraphChild[]): Bookmark {
    return new Bookmark({ id: this.bookmarkOf(id), children });
  }

  /** A counter and not a list's number, since a reference to that would bring the word "Schedule" with it. */
  scheduleNumber(id: string): Bookmark {
    return this.target(id, [new SimpleField('SEQ Schedule \\* ARABIC', this.numberOf(id))]);
  }

  to(id: string): SimpleField {
    const number = this.numberOf(id);
    if (this.schedules.has(id)) return new SimpleField(`REF ${this.bookmarkOf(id)} \\h`, number);
    return new NumberedItemReference(this.bookmarkOf(id), number);
  }

  private numberOf(id: string): string {
    return textOfSpan({ kind: 'reference', to: id }, this.numbers);
  }

  private bookmarkOf(id: string): string {
    const name = this.bookmarks.get(id);
    if (name === undefined) throw new Error(`Nothing in the document has the id "${id}".`);
    return name;
  }
}
