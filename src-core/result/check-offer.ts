import type { Case } from '../case/model.ts';
import { certify } from '../fairness/certificate.ts';
import { divisionOf, type Allotment } from './read.ts';
import type { Goal, Result } from './schema.ts';
import { toResult } from './write.ts';

/** Certifies a division made by hand, such as one side's offer. Throws an `InputError` if it breaks the terms. */
export function checkOffer(firm: Case, offer: Allotment, goal: Goal = 'envy-free'): Result {
  return toResult(firm, certify(firm, divisionOf(firm, offer)), { goal, method: 'manual', proven: false });
}
