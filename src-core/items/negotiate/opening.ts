import type { Firm } from '../case/model.ts';
import type { Goal, Result } from '../case/result-schema.ts';
import { certify } from '../fairness/certificate.ts';
import { toResult } from '../result/write.ts';
import { startingDivision } from '../solve/instant.ts';

/** Beyond this many, working it out would hold up the window. */
const MOST_FIGURES = 3000;

const openings = new WeakMap<Firm, Result>();

/** A search's first proposal, made in the page so that it shows before the worker has read the case. */
export function openingOf(firm: Firm, goal: Goal): Result | undefined {
  if (firm.parties.length * firm.items.length > MOST_FIGURES) return undefined;
  if (openings.get(firm)?.goal !== goal) {
    const certificate = certify(firm, startingDivision(firm, goal));
    openings.set(firm, toResult(firm, certificate, { goal, method: 'search', proven: false }));
  }
  return openings.get(firm);
}
