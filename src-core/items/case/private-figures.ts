import type { Firm, Party } from './model.ts';
import { itemKeys } from './terms.ts';

/** Goes by what was entered, so that a figure which happens to equal the agreed one does not show. */
export function hasPrivateFigures(firm: Firm, { id, groups }: Party): boolean {
  const keys = itemKeys((term) => term.seenBy === 'owner');
  const namesThem = (figures: unknown): boolean =>
    typeof figures === 'object' && figures !== null && Object.hasOwn(figures, id);
  return (
    groups.some((group) => !group.bindsAll) ||
    firm.file.items.some((item) => keys.some((key) => namesThem(item[key])))
  );
}
