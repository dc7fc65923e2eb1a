import { SvelteMap } from 'svelte/reactivity';
import type { ChangedFigure } from '../../../src-core/items/edit/index.ts';
import type { SheetChanges } from '../../../src-core/sheet/index.ts';
import type { Mediation } from '../state/mediation.svelte.ts';

/** By party, then by item. */
type Changes = SvelteMap<string, ReadonlyMap<string, ChangedFigure>>;

const changesByCase = new WeakMap<Mediation, Changes>();

/** The figures that each party's last sheet changed much. They are remembered while the case is open. */
export function sheetChangesOf(mediation: Mediation): Changes {
  const changes = changesByCase.get(mediation) ?? new SvelteMap();
  changesByCase.set(mediation, changes);
  return changes;
}

export function rememberSheetChanges(mediation: Mediation, { party, figures }: SheetChanges): void {
  const changes = new Map<string, ChangedFigure>();
  for (const { id, key, was, now, isMuchChanged } of figures) {
    if (key === 'values' && isMuchChanged && was && now) changes.set(id, { was, now });
  }
  if (changes.size > 0) sheetChangesOf(mediation).set(party, changes);
  else sheetChangesOf(mediation).delete(party);
}
