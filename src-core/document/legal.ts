// An agreement as plain data. It holds no numbers of clauses: Word counts them itself, and `numbersIn` does for the rest.
import type { Heading, Paragraph, ReportDocument, Table } from './document.ts';

/** It is set in this order: the title, the notice, the clauses, the signatures, the schedules. */
export interface LegalDocument extends Omit<ReportDocument, 'blocks'> {
  /** What kind of paper this is, and is not. */
  readonly notice: string;
  readonly clauses: readonly Clause[];
  readonly signatures: Signing;
  readonly schedules: readonly Schedule[];
}

/** Numbered 1, 2, 3. Ids are unique among clauses, provisions and schedules, and may be any text. */
export interface Clause {
  readonly id: string;
  readonly title: string;
  readonly provisions: readonly Provision[];
}

/** Numbered 1.1, 1.2. */
export interface Provision {
  readonly id: string;
  readonly text: readonly Span[];
  /** Lettered (a), (b), beneath the text. */
  readonly points: readonly (readonly Span[])[];
}

export type Span =
  | string
  /** A fact that is still to be filled in. It is shown in square brackets, and highlighted. */
  | { readonly kind: 'blank'; readonly label: string }
  /** The bare number of the clause, provision or schedule with this id, such as `4.2`. */
  | { readonly kind: 'reference'; readonly to: string }
  /** A word where it is defined, in bold. */
  | { readonly kind: 'term'; readonly text: string };

/** For each signer: lines for a signature and a date, and for a witness's signature, name and address. */
export interface Signing {
  readonly title: string;
  readonly statement: string;
  readonly signers: readonly string[];
}

/** Headed "Schedule 1: Assets". The first starts a new page. */
export interface Schedule {
  readonly id: string;
  readonly title: string;
  /** Its headings are of level 2. */
  readonly blocks: readonly (Heading | Paragraph | Table)[];
}
