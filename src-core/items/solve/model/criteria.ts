/**
 * Criteria that add up over items and cash, so that the relaxation holds each in one row.
 * - `total`: the total value, negated
 * - `moves`: items that change hands
 * - `debt`: debts that could be paid off, and are left with parties
 * - `deferred`: money paid in instalments
 * - `paid`: money paid out of pocket, at closing or later
 * - `sales`: items sold or paid off
 */
export const SUM_CRITERIA = ['total', 'moves', 'debt', 'deferred', 'paid', 'sales'] as const;
export type SumCriterion = (typeof SUM_CRITERIA)[number];

/**
 * Besides the sums:
 * - `unmet`: 1 when the requirement fails
 * - `gap`: the largest envy or inequity
 * - `worst`: the worst-off standing, negated
 * - `level`: the same at agreed values, up to the case's `dueLevel`
 */
export type Criterion = 'unmet' | 'gap' | 'worst' | 'level' | SumCriterion;

/** A division's figure on each criterion. Lower is better on all of them. */
export type Losses = Readonly<Record<Criterion, number>>;

interface Traits {
  /** Whether a loss of zero cannot be bettered, so that the search can move on. */
  readonly endsAtZero: boolean;
  /** Whether `CashSolver` chooses the cash to lower it. The others take the cash as it comes. */
  readonly decidesCash: boolean;
  /** Whether the loss stays the same when two parties that `areSymmetric` exchange lots. Proofs rest on this. */
  readonly isAnonymous: boolean;
}

export const TRAITS: Readonly<Record<Criterion, Traits>> = {
  unmet: { endsAtZero: true, decidesCash: false, isAnonymous: true },
  gap: { endsAtZero: true, decidesCash: true, isAnonymous: true },
  worst: { endsAtZero: false, decidesCash: true, isAnonymous: true },
  level: { endsAtZero: false, decidesCash: false, isAnonymous: true },
  total: { endsAtZero: false, decidesCash: false, isAnonymous: true },
  moves: { endsAtZero: true, decidesCash: false, isAnonymous: false },
  debt: { endsAtZero: true, decidesCash: false, isAnonymous: true },
  deferred: { endsAtZero: true, decidesCash: false, isAnonymous: true },
  paid: { endsAtZero: true, decidesCash: false, isAnonymous: true },
  sales: { endsAtZero: true, decidesCash: false, isAnonymous: true },
};

export function isSum(criterion: Criterion): criterion is SumCriterion {
  return SUM_CRITERIA.some((each) => each === criterion);
}

export function decidesCash(criterion: Criterion): boolean {
  return TRAITS[criterion].decidesCash;
}
