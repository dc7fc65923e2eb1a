import type { Firm, Group, Party } from './model.ts';
import { itemKeys } from './terms.ts';

/** A rule that binds only some parties says how they value things, so it is as private as a figure. */
export function isShared(firm: Firm, group: Group): boolean {
  return group.parties.length === firm.parties.length;
}

/** Goes by what was entered, so that a figure which happens to equal the agreed one does not show. */
export function hasPrivateFigures(firm: Firm, { id, groups }: Party): boolean {
  const keys = itemKeys((term) => term.seenBy === 'owner');
  const namesThem = (figures: unknown): boolean =>
    typeof figures === 'object' && figures !== null && Object.hasOwn(figures, id);
  return (
    groups.some((group) => !isShared(firm, group)) ||
    firm.file.items.some((item) => keys.some((key) => namesThem(item[key])))
  );
}
