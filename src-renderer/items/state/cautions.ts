import type { GroupEntry, ItemEntry, ItemsCaseFile } from '../../../src-core/items/case/index.ts';
import { positionsOf, type FigureChange } from '../../../src-core/items/edit/index.ts';
import { listOf, quoted } from '../../../src-core/text/index.ts';

const MOST_NAMED = 8;

function namesOf(entries: readonly { name: string }[]): string {
  const names = entries.slice(0, MOST_NAMED).map(({ name }) => quoted(name));
  const more = entries.length - names.length;
  return listOf(more > 0 ? [...names, `${more} more`] : names);
}

/** A debt with a minus sign, which is seldom meant. */
export function isCredit(item: ItemEntry | undefined): boolean {
  return item?.type === 'liability' && /^-\d/.test(item.value ?? '');
}

function owedToTheFirm({ name }: ItemEntry): string {
  return `“${name}” is a debt with a minus sign, so it counts as money owed to the firm. Write what the firm owes without the sign.`;
}

/** Only the cells just typed are read, so that nobody else's figures can cause it. */
export function cautionAboutFigures(
  items: readonly ItemEntry[],
  list: readonly FigureChange[],
): string | undefined {
  const credit = list
    .map(({ id, changes }) => ({ ...items[positionsOf(items).get(id) ?? -1], value: changes.values }))
    .find(isCredit);
  return credit && owedToTheFirm(credit);
}

function cautionsAboutItems(before: readonly ItemEntry[], after: readonly ItemEntry[]): string[] {
  const earlier = ({ id }: ItemEntry): ItemEntry | undefined => before[positionsOf(before).get(id) ?? -1];
  const changed = after.filter((item) => item !== earlier(item));
  const credit = changed.find((item) => isCredit(item) && !isCredit(earlier(item)));
  const unsold = changed.filter(
    (item) => item.type === 'liability' && earlier(item)?.salePrice !== item.salePrice,
  );
  const bare = changed.filter(
    (item) =>
      item.type === 'cash' &&
      Object.keys(earlier(item) ?? {}).some((key) => key !== 'value' && !(key in item)),
  );
  return [
    ...(credit ? [owedToTheFirm(credit)] : []),
    ...(unsold.length > 0 ? [`As a debt, ${namesOf(unsold)} can no longer be sold.`] : []),
    ...(bare.length > 0
      ? [`Cash has an amount and nothing else, so ${namesOf(bare)} lost all other terms and figures.`]
      : []),
  ];
}

function cautionsAboutGroups(before: readonly GroupEntry[], after: readonly GroupEntry[]): string[] {
  const later = ({ id }: GroupEntry): GroupEntry | undefined => after.find((group) => group.id === id);
  const removed = before.filter((group) => !later(group));
  const changed = before.filter((group) => later(group) && later(group) !== group);
  const sentence = (verb: string, groups: GroupEntry[]): string[] =>
    groups.length > 0
      ? [`That ${verb} the ${groups.length === 1 ? 'group' : 'groups'} ${namesOf(groups)}.`]
      : [];
  return [...sentence('removes', removed), ...sentence('changes', changed)];
}

/** What an edit does besides what was asked for. Only the mediator can make one that touches a group. */
export function sideEffectsOf(before: ItemsCaseFile, after: ItemsCaseFile): string[] {
  return [
    ...cautionsAboutItems(before.items, after.items),
    ...cautionsAboutGroups(before.groups ?? [], after.groups ?? []),
  ];
}
