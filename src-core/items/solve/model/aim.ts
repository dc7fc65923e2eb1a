import type { Goal } from '../../case/result-schema.ts';

/**
 * - `unmet`: 1 when the requirement fails
 * - `gap`: the largest envy or inequity
 * - `total`, `worst`: the total value and the worst-off standing, negated
 * - `moves`: items that change hands
 * - `paid`, `sales`: money paid out of pocket, and items sold
 */
export type Criterion = 'unmet' | 'gap' | 'total' | 'worst' | 'moves' | 'paid' | 'sales';

/** A division's figure on each criterion. Lower is better on all of them. */
export type Losses = Readonly<Record<Criterion, number>>;

/** What one run of the search and the proof is after. */
export interface Aim {
  /** Whether a gap is envy, or else inequity. */
  readonly envy: boolean;
  /** Whether the requirement is that one removal ends each gap, or else that three edits do. */
  readonly oneRemoval: boolean;
  /** In order of priority, starting with `unmet`. */
  readonly criteria: readonly Criterion[];
  /** How many of the criteria a proof must cover. The rest break ties. */
  readonly decisive: number;
  /** What a proof may be short by, where that is less than the case's tolerance. */
  readonly tolerance?: number;
  /** No gap may be larger. */
  readonly gapLimit?: number;
  /** By party: the least that their lot must be worth to them. */
  readonly floors?: Float64Array;
  /** By item: the holder from which `moves` are counted, or −1 where there is none. */
  readonly origin?: Int32Array;
}

const CRITERIA: Record<Goal, readonly Criterion[]> = {
  'envy-free': ['gap', 'total', 'worst'],
  equitable: ['worst', 'total', 'gap'],
  efficient: ['total', 'gap', 'worst'],
};

export function aimOf(goal: Goal): Aim {
  return {
    envy: goal !== 'equitable',
    oneRemoval: goal === 'efficient',
    criteria: ['unmet', ...CRITERIA[goal], 'paid', 'sales'],
    decisive: 3,
  };
}

/** The position of the first criterion on which two divisions differ, or the number of criteria. */
export function firstDifference({ criteria }: Aim, a: Losses, b: Losses, tie: number): number {
  const position = criteria.findIndex((criterion) => Math.abs(a[criterion] - b[criterion]) > tie);
  return position < 0 ? criteria.length : position;
}

export function movesOf({ origin }: Aim, item: number, holder: number): number {
  return origin && origin[item] >= 0 && origin[item] !== holder ? 1 : 0;
}
