import { produce } from 'immer';
import { withoutTrailingZeros } from '../../money/stored.ts';
import type { ItemsCaseFile } from '../case/schema.ts';

function trim<Key extends string>(entry: Partial<Record<Key, string>>, keys: readonly Key[]): void {
  for (const key of keys) {
    const amount = entry[key];
    if (amount !== undefined) entry[key] = withoutTrailingZeros(amount);
  }
}

/** Nothing is converted. An imported "8000.00" loses its zeros, which a currency without decimals would refuse. */
export function withCurrency(file: ItemsCaseFile, currency: string): ItemsCaseFile {
  return produce(file, (draft) => {
    draft.currency = currency;
    for (const party of draft.parties) trim(party, ['capital', 'maxPayment']);
    for (const group of draft.groups ?? []) trim(group, ['amount']);
    for (const item of draft.items) {
      trim(item, ['value', 'cost', 'lien', 'salePrice']);
      for (const figures of [item.values ?? {}, item.costs ?? {}]) trim(figures, Object.keys(figures));
    }
  });
}
