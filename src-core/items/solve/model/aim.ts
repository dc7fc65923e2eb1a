import type { Goal } from '../../case/goals.ts';
import type { Criterion, Losses } from './criteria.ts';

/** What one run of the search and the proof is after. */
export interface Aim {
  /** Whether a gap is envy, or else inequity. */
  readonly envy: boolean;
  /** Whether the requirement is that one removal ends each gap, or else that three edits do. */
  readonly oneRemoval: boolean;
  /** In order of priority, starting with `unmet`. Every aim lists `gap`, `worst` and `total` somewhere. */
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

export const TIE_BREAKS: readonly Criterion[] = ['paid', 'sales'];

const AIMS: Readonly<Record<Goal, Aim>> = {
  'envy-free': {
    envy: true,
    oneRemoval: false,
    criteria: ['unmet', 'gap', 'total', 'worst', ...TIE_BREAKS],
    decisive: 3,
  },
  equitable: {
    envy: false,
    oneRemoval: false,
    criteria: ['unmet', 'worst', 'total', 'gap', ...TIE_BREAKS],
    decisive: 3,
  },
  efficient: {
    envy: true,
    oneRemoval: true,
    criteria: ['unmet', 'total', 'gap', 'worst', ...TIE_BREAKS],
    decisive: 3,
  },
};

export function aimOf(goal: Goal): Aim {
  return AIMS[goal];
}

/** The criterion that comes first once the requirement is met. */
export function mainCriterionOf({ criteria }: Aim): Criterion {
  return criteria[1];
}

/** The position of the first criterion on which two divisions differ, or the number of criteria. */
export function firstDifference({ criteria }: Aim, a: Losses, b: Losses, tie: number): number {
  const position = criteria.findIndex((criterion) => Math.abs(a[criterion] - b[criterion]) > tie);
  return position < 0 ? criteria.length : position;
}

export function movesOf({ origin }: Aim, item: number, holder: number): number {
  return origin && origin[item] >= 0 && origin[item] !== holder ? 1 : 0;
}
