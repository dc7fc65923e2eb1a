import type { Amount } from '../../money/amount.ts';
import { amountIn } from '../../money/stored.ts';
import type { ItemsCaseFile } from '../case/schema.ts';

export interface Totals {
  /** With cash. */
  readonly assets: Amount;
  /** With liens. */
  readonly debts: Amount;
  /** Items that are left out, for want of a readable agreed value or lien. */
  readonly unvalued: number;
}

/** At agreed values. Read from the file, so that an unfinished case has totals too. */
export function totalsOf({ items, currency }: Pick<ItemsCaseFile, 'items' | 'currency'>): Totals {
  let [assets, debts, unvalued] = [0, 0, 0];
  for (const item of items) {
    const [value, lien] = [amountIn(item.value, currency), amountIn(item.lien ?? '0', currency)];
    if (value === undefined || lien === undefined) unvalued++;
    else if (item.type === 'liability') debts += value + lien;
    else [assets, debts] = [assets + value, debts + lien];
  }
  return { assets, debts, unvalued };
}
