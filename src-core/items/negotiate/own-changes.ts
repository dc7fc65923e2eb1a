// What a party may change while the screen is theirs alone. It goes by the table of terms.

import { isSameData } from '../../basics/same-data.ts';
import { mapTerms, type GivenTerm } from '../case/given-terms.ts';
import type { GroupEntry, ItemsCaseFile } from '../case/schema.ts';
import { withDefaults } from '../edit/defaults.ts';

export function isOwnRule({ parties }: GroupEntry, party: string): boolean {
  return parties?.length === 1 && parties[0] === party;
}

function withoutOwnPart(term: GivenTerm, party: string): GivenTerm['value'] | undefined {
  if (term.seenBy !== 'owner') return term.value;
  if (term.level === 'parties') return term.id === party ? undefined : term.value;
  if (term.kind !== 'amount-by-party') return term.value;
  const others = Object.entries(term.value).filter(([id]) => id !== party);
  return others.length > 0 ? Object.fromEntries(others) : undefined;
}

function withoutOwn(file: ItemsCaseFile, party: string): ItemsCaseFile {
  const groups = (file.groups ?? []).filter((group) => !isOwnRule(group, party));
  const scenarios = (file.scenarios ?? []).filter(({ triedBy }) => triedBy !== party);
  return mapTerms({ ...file, groups, scenarios }, (term) => withoutOwnPart(term, party));
}

/** Whether two cases differ only in one party's own figures, costs, rules, limits and trials. */
export function changesOnlyOwn(before: ItemsCaseFile, after: ItemsCaseFile, party: string): boolean {
  // The version follows the terms, and so does the goal until somebody has chosen one.
  const { goal: followed } = withDefaults(before, { ...after, goal: before.goal });
  const goal = after.goal === followed ? before.goal : after.goal;
  const asked = { ...after, version: before.version, goal };
  return isSameData(withoutOwn(before, party), withoutOwn(asked, party));
}
