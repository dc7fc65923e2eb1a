// An asset cannot be sold for less than its lien. With the lien as a debt that goes with it, it can: the firm pays the rest.
import { newId } from '../../common/ids.ts';
import { amountIn } from '../../money/stored.ts';
import type { ItemEntry, ItemsCaseFile } from '../case/schema.ts';
import { withVersionNeeded } from '../case/version.ts';
import { followsDefault } from './defaults.ts';
import { assign } from './entries.ts';
import { suits } from './fate.ts';

/** The assets that are meant to be for sale, but would fetch less than their lien. */
export function heldBackByLien(file: ItemsCaseFile): ItemEntry[] {
  const read = (text: string | undefined): number => amountIn(text, file.currency) ?? NaN;
  const short = file.items.filter(
    (item) => suits(item, 'sold') && read(item.salePrice ?? item.value) < read(item.lien),
  );
  if (short.length === 0) return [];
  const sellsAll = file.defaults?.occasion === 'liquidation';
  const isByDefault = followsDefault(file);
  return short.filter((item) => item.salePrice !== undefined || (sellsAll && isByDefault(item)));
}

/** Each such lien becomes a debt in the next row, with the same creditor. No total changes. */
export function withLiensAsDebts(file: ItemsCaseFile, ids: readonly string[]): ItemsCaseFile {
  const items = file.items.flatMap((item): ItemEntry[] => {
    if (!ids.includes(item.id) || item.lien === undefined) return [item];
    const debt: ItemEntry = { id: newId('item'), name: `Debt secured on ${item.name}`, type: 'liability' };
    assign(debt, { value: item.lien, goesWith: item.goesWith ?? item.id, creditor: item.creditor });
    const asset = { ...item };
    assign(asset, { lien: undefined, creditor: undefined });
    return [asset, debt];
  });
  return withVersionNeeded({ ...file, items });
}
