export const GOALS = ['entitled', 'envy-free', 'equitable', 'efficient'] as const;
export type Goal = (typeof GOALS)[number];

interface GoalRule {
  /** The gaps that the goal looks at. */
  readonly measure: 'envy' | 'equity';
  /** What must be enough to end each gap: up to three edits (EFE3, EQE3), or one removal (EF1). */
  readonly requires: 'three-edits' | 'one-removal';
}

export const GOAL_RULES: Record<Goal, GoalRule> = {
  entitled: { measure: 'envy', requires: 'three-edits' },
  'envy-free': { measure: 'envy', requires: 'three-edits' },
  equitable: { measure: 'equity', requires: 'three-edits' },
  efficient: { measure: 'envy', requires: 'one-removal' },
};

export function measureOf(goal: Goal): GoalRule['measure'] {
  return GOAL_RULES[goal].measure;
}
