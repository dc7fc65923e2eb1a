import type { Step } from '../shell/StepRail.svelte';

/** Whether a case's stored proposal still fits it. */
export type Freshness = 'none' | 'stale' | 'current';

const NOTES: Record<Freshness, string> = { none: 'None yet', stale: 'Out of date', current: 'Up to date' };

export function freshnessOf(hasProposal: boolean, isCurrent: boolean): Freshness {
  if (!hasProposal) return 'none';
  return isCurrent ? 'current' : 'stale';
}

/** `working` is the note for as long as a run lasts. */
export function proposalStep(freshness: Freshness, working: string | undefined): Step {
  const label = 'Proposal';
  if (working !== undefined) return { label, note: working };
  return { label, note: NOTES[freshness], needsWork: freshness === 'stale' };
}
