import type { Fault } from '../../faults/fault.ts';
import { tryCompile } from './compile.ts';
import type { ItemsCaseFile } from './schema.ts';

/**
 * An unfinished case can be imported and completed here. Ids are another matter: no screen shows them, so one
 * that is used twice or names nobody must be mended in the file. So must a term that cash cannot have,
 * and a version that is too low.
 */
export function unmendableIn(file: ItemsCaseFile): Fault | undefined {
  const isParty = (id: string | undefined): boolean =>
    id === undefined || file.parties.some((party) => party.id === id);
  return tryCompile(file).faults.find(({ path: [list, index, key, ...deeper] }) => {
    if (list === 'version' || key === 'id' || key === 'parties') return true;
    if (list !== 'items' || typeof index !== 'number') return false;
    if (key === 'values' || key === 'costs') return deeper.length === 0;
    const { type, lockedTo, notFor = [] } = file.items[index];
    const isTerm = key === 'lockedTo' || key === 'notFor' || key === 'salePrice';
    return isTerm && (type === 'cash' || ![lockedTo, ...notFor].every(isParty));
  });
}
