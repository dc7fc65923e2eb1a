import { SvelteMap } from 'svelte/reactivity';
import type { ChangedFigure } from '../../../src-core/items/edit/index.ts';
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
