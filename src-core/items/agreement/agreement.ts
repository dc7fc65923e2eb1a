import type { LegalDocument } from '../../document/legal.ts';
import type { AddedClause } from '../case/agreement-schema.ts';
import type { Blank } from './deal/facts.ts';

/** The draft agreement, with what the mediator needs in order to finish it. It holds no private figure. */
export interface Agreement {
  readonly document: LegalDocument;
  /** Each once, in the order of the paper. */
  readonly blanks: readonly Blank[];
  /** Where dates or the mediator's wording are at odds with the case. */
  readonly cautions: readonly string[];
  /** Every clause that the case calls for, and those that were added, switched off or not. */
  readonly outline: readonly ClauseOutline[];
  /** Clauses that suit the case, for the mediator to add if the parties agree. */
  readonly suggestions: readonly AddedClause[];
}

export interface ClauseOutline {
  readonly id: string;
  /** It differs from `id` for a clause that was added. */
  readonly idInDocument: string;
  readonly title: string;
  readonly isOn: boolean;
  /** Such a clause has no `provisions` here: its text is in the case, with a provision on each line. */
  readonly isAdded: boolean;
  readonly provisions: readonly ProvisionOutline[];
}

/** In a wording, a word in braces stands for a fact or a cross-reference: `{closing date}`, `{clause: release}`. */
export interface ProvisionOutline {
  readonly id: string;
  readonly standard: string;
  /** The mediator's own, if there is one. */
  readonly reworded: string | undefined;
  /** A list made from the case follows it, whatever its wording. */
  readonly hasPoints: boolean;
}
