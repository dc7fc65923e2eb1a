import { LIMITS } from '../basics/limits.ts';
import { faultAt } from '../faults/fault.ts';
import { InputError } from '../faults/input-error.ts';

const LISTS = ['parties', 'items', 'groups'] as const;

/** Looks at lengths only, so it can run before anything else has been checked. */
export function refuseOversizedCase(file: Partial<Record<(typeof LISTS)[number], unknown>>): void {
  for (const key of LISTS) {
    const list = file[key];
    if (!Array.isArray(list) || list.length <= LIMITS[key]) continue;
    throw new InputError(faultAt({ path: [key] }, 'case.tooMany', { list: key, count: list.length }));
  }
}
