import { givenTerms } from './given-terms.ts';
import type { Goal } from './goals.ts';
import type { ItemsCaseFile } from './schema.ts';

/** The first term of the case that needs version 2. */
export function newerTermIn(file: ItemsCaseFile): string | undefined {
  return givenTerms(file, (term) => term.since === 2).at(0)?.key;
}

/** A case that needs version 2 only for what dates no proposal, such as an address, still means what it did in version 1. */
export function settlesAsVersion2(file: ItemsCaseFile): boolean {
  if (file.version === 1) return false;
  // The app gives `defaults` to every case that it starts.
  return file.defaults !== undefined || givenTerms(file, (term) => term.since === 2 && term.dates).length > 0;
}

/** Raises the version once the first release could no longer read the file. It never lowers it. */
export function withVersionNeeded(file: ItemsCaseFile): ItemsCaseFile {
  if (file.version === 2) return file;
  const { goal, proposal, scenarios = [] } = file;
  const holdsNewerResult = [proposal, ...scenarios].some((saved) => saved?.result.version === 2);
  const holdsTrial = scenarios.some(({ triedBy }) => triedBy !== undefined);
  const isNeeded = goal === 'entitled' || holdsNewerResult || holdsTrial || newerTermIn(file) !== undefined;
  return isNeeded ? { ...file, version: 2 } : file;
}

/** The goal of a solve that names none. In version 1, `goal` only remembers a choice made in the app. */
export function defaultGoalOf({ version, goal = 'envy-free' }: ItemsCaseFile): Goal {
  return version === 1 ? 'envy-free' : goal;
}
