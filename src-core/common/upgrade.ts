import { fault } from '../faults/fault.ts';
import { InputError } from '../faults/input-error.ts';

/** For a version that only adds keys. Earlier files are read as they are, and keep their number. */
export const ADDS_KEYS = 'adds-keys';

/** Rewrites a case file of one version as the next, with the same meaning. Its shape has not been checked yet. */
export type Upgrade =
  ((file: Readonly<Record<string, unknown>>) => Record<string, unknown>) | typeof ADDS_KEYS;

/** Brings a case file to a version that the schema reads. The first of `upgrades` leads from version 1 to version 2. */
export function upgraded(
  file: Readonly<Record<string, unknown>>,
  version: number,
  upgrades: readonly Upgrade[],
): Readonly<Record<string, unknown>> {
  const newest = upgrades.length + 1;
  if (version > newest) {
    throw new InputError(fault('case.newer', { version }));
  }
  // There was no such version, as the schema will say.
  if (version < 1) return file;
  let current = file;
  for (let from = version; from < newest; from++) {
    const upgrade = upgrades[from - 1];
    if (upgrade !== ADDS_KEYS) current = { ...upgrade(current), version: from + 1 };
  }
  return current;
}
