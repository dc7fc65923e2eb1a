import { LIMITS } from '../basics/limits.ts';
import { InputError } from '../faults/input-error.ts';

const LISTS = ['parties', 'items', 'groups'] as const;

/** Looks at lengths only, so it can run before anything else has been checked. */
export function refuseOversizedCase(file: Partial<Record<(typeof LISTS)[number], unknown>>): void {
  for (const key of LISTS) {
    const list = file[key];
    if (!Array.isArray(list) || list.length <= LIMITS[key]) continue;
    const [count, limit] = [list.length, LIMITS[key]].map((number) => number.toLocaleString('en'));
    throw new InputError([{ path: [key], message: `The case has ${count} ${key}; the limit is ${limit}.` }]);
  }
}
