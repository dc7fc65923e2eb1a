import type { Span } from '../../../document/legal.ts';
import type { Deal } from '../deal/deal.ts';

/** Ids are stored with a mediator's wording, so one that has been released keeps its meaning. */
export interface StandardClause {
  readonly id: string;
  readonly title: string;
  /** The figures would not add up, or nobody would be bound to them, without it. */
  readonly isEssential?: boolean;
  /** Default: always. */
  readonly applies?: (deal: Deal) => boolean;
  readonly provisions: readonly StandardProvision[];
}

export interface StandardProvision {
  /** Within its clause. */
  readonly id: string;
  readonly text: string;
  readonly applies?: (deal: Deal) => boolean;
  /** The clause that it speaks of, and goes out with. */
  readonly needs?: string;
  /** Each is a sentence without its full stop. */
  readonly points?: (deal: Deal) => (string | Span[])[];
}
