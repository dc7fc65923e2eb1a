import { produce } from 'immer';
import type { InstalmentsEntry, ItemsCaseFile } from '../case/schema.ts';
import { withVersionNeeded } from '../case/version.ts';
import { assign } from './entries.ts';

/** What the fields start with. Interest is for the parties to agree, so there is none. */
export const FIRST_INSTALMENTS: InstalmentsEntry = { count: 3, everyMonths: 12 };

/** A key given as undefined goes. */
export function changePayments(
  file: ItemsCaseFile,
  changes: Pick<ItemsCaseFile, 'payments' | 'instalments' | 'deficiency'>,
): ItemsCaseFile {
  return withVersionNeeded(produce(file, (draft) => assign(draft, changes)));
}

export function changeInstalments(file: ItemsCaseFile, changes: Partial<InstalmentsEntry>): ItemsCaseFile {
  return produce(file, ({ instalments }) => {
    if (instalments) assign(instalments, changes);
  });
}
