// Which item each row of a returned sheet is about, in a case that may have changed since the sheet went out.
import { faultAt, type Fault } from '../../faults/fault.ts';
import type { ItemEntry } from '../../items/case/schema.ts';
import { textOf } from '../model/workbook.ts';
import { fold } from '../words/match.ts';
import { referenceTo } from './labels.ts';
import { siteOf, type ItemRow } from './parts.ts';

export interface Match {
  readonly row: ItemRow;
  /** Absent if the item has left the case, or there is a `fault`. */
  readonly item?: ItemEntry;
  /** It matters only if the party filled in the row. */
  readonly fault?: Fault;
}

export function matchRows(rows: readonly ItemRow[], items: readonly ItemEntry[]): Match[] {
  const byReference = new Map(items.map((item) => [textOf(referenceTo(item.id)), item]));
  const byName = new Map<string, ItemEntry[]>();
  for (const item of items) {
    const namesakes = byName.get(fold(item.name));
    if (namesakes) namesakes.push(item);
    else byName.set(fold(item.name), [item]);
  }
  const withOwnRow = new Set(rows.map(({ reference }) => byReference.get(reference)));

  return rows.map((row) => {
    const referred = byReference.get(row.reference);
    const named = byName.get(fold(row.name)) ?? [];
    if (referred) {
      if (named.length === 0 || named.includes(referred)) return { row, item: referred };
      return { row, fault: faultAt(siteOf(row), 'figures.otherReference', { item: referred.name }) };
    }
    if (row.reference.startsWith('#')) {
      // An item that was entered anew keeps its name. The figure for one of two vans must not pass to the other.
      const successors = named.filter((item) => !withOwnRow.has(item));
      return successors.length === 1 ? { row, item: successors[0] } : { row };
    }
    return named.length === 1
      ? { row, item: named[0] }
      : { row, fault: faultAt(siteOf(row), 'figures.unknownItem') };
  });
}
