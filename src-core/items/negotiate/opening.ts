import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import { certified, type Certified } from '../result/write.ts';
import { startingDivision } from '../solve/instant.ts';

/** Beyond this many, working it out would hold up the window. */
const MOST_FIGURES = 3000;

const openings = new WeakMap<Firm, Certified>();

/** A search's first proposal, made at once so that it can be shown before a worker has read the case. */
export function openingOf(firm: Firm, goal: Goal): Certified | undefined {
  if (firm.parties.length * firm.items.length > MOST_FIGURES) return undefined;
  if (openings.get(firm)?.result.goal !== goal) {
    openings.set(
      firm,
      certified(firm, startingDivision(firm, goal), { goal, method: 'search', proven: false }),
    );
  }
  return openings.get(firm);
}
