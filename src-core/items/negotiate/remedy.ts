import type { Change } from '../case/remedy-schema.ts';
import type { ItemsCaseFile } from '../case/schema.ts';
import { withChange } from '../edit/remedy.ts';
import { keepingProposalsCurrent } from './locks.ts';

/** A copy of the case with a remedy's change made. Lifting a lock changes no figure, so it dates no proposal. */
export function applyRemedy(file: ItemsCaseFile, change: Change): ItemsCaseFile {
  const changed = withChange(file, change);
  return 'item' in change ? keepingProposalsCurrent(file, changed) : changed;
}
