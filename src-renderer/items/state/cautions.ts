import type { GroupEntry, ItemEntry, ItemsCaseFile } from '../../../src-core/items/case/index.ts';
import { fateOf, positionsOf, type Fate, type FigureChange } from '../../../src-core/items/edit/index.ts';
import { GOAL_WORDS } from '../../../src-core/items/explain/index.ts';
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
  const kept = changed.filter(
    (item) => item.type !== 'liability' && item.sharedBy && earlier(item)?.salePrice !== item.salePrice,
  );
  const bare = changed.filter(
    (item) =>
      item.type === 'cash' &&
      earlier(item)?.type !== 'cash' &&
      Object.keys(earlier(item) ?? {}).some((key) => key !== 'value' && !(key in item)),
  );
  return [
    ...(credit ? [owedToTheFirm(credit)] : []),
    ...(unsold.length > 0 ? [`As a debt, ${namesOf(unsold)} can no longer be sold.`] : []),
    ...(kept.length > 0 ? [`Kept together, ${namesOf(kept)} can no longer be sold.`] : []),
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

/** The fates that an edit changed, other than of the items that it was `about`, and the goal if that followed. */
export function effectsOnFates(
  before: ItemsCaseFile,
  after: ItemsCaseFile,
  about: readonly string[],
): string[] {
  const [positions, seen] = [positionsOf(before.items), new Set(about)];
  const [paid, unpaid, others]: ItemEntry[][] = [[], [], []];
  // A sale stays a sale whoever the parties are, so fates are compared and not their keys.
  const isSame = (a: Fate, b: Fate): boolean => JSON.stringify(a) === JSON.stringify(b);
  for (const item of after.items) {
    const position = positions.get(item.id);
    if (position === undefined || seen.has(item.id) || before.items[position] === item) continue;
    const [was, now] = [fateOf(before.items[position], before.parties), fateOf(item, after.parties)];
    if (was.kind === 'may-be-paid' && now.kind === 'paid') paid.push(item);
    else if (was.kind === 'paid' && now.kind === 'may-be-paid') unpaid.push(item);
    else if (!isSame(was, now)) others.push(item);
  }
  const { goal } = after;
  return [
    paid.length > 0 && `The firm’s cash now covers its debts, so ${namesOf(paid)} will be paid off.`,
    unpaid.length > 0 &&
      `The firm’s cash no longer covers its debts, so ${namesOf(unpaid)} may be paid off or taken over.`,
    others.length > 0 && `That changes the fate of ${namesOf(others)}.`,
    goal !== undefined &&
      goal !== before.goal &&
      `The goal is now ${GOAL_WORDS[goal].name}: dues can be worked out only from agreed values.`,
  ].filter((sentence) => sentence !== false);
}
