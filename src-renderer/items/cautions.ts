import type { ItemEntry } from '../../src-core/case/schema.ts';
import { positionsOf } from '../edits/entries.ts';
import type { FigureChange } from '../edits/items.ts';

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

/** What a change does that its author may not have meant. */
export function cautionAbout(before: readonly ItemEntry[], after: readonly ItemEntry[]): string | undefined {
  const earlier = ({ id }: ItemEntry): ItemEntry | undefined => before[positionsOf(before).get(id) ?? -1];
  const credit = after.find((item) => isCredit(item) && !isCredit(earlier(item)));
  if (credit) return owedToTheFirm(credit);
  const unsold = after.find(
    (item) => item.type === 'liability' && earlier(item)?.salePrice !== item.salePrice,
  );
  if (unsold) return `“${unsold.name}” is a debt now, so it is no longer for sale.`;
  const keysOf = (item: ItemEntry | undefined): string[] => Object.keys(item ?? {});
  const bare = after.find(
    (item) => item.type === 'cash' && keysOf(earlier(item)).some((key) => key !== 'value' && !(key in item)),
  );
  return bare && `“${bare.name}” is cash now, which has an amount and no other terms. Undo brings them back.`;
}
