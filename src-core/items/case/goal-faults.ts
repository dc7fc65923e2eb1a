import { within } from '../../basics/place.ts';
import { siteIn } from '../../common/field-reader.ts';
import { faultAt, type Fault } from '../../faults/fault.ts';
import type { Goal } from './goals.ts';
import type { Firm } from './model.ts';

/** What keeps a sound case from being divided under one goal. */
export function faultsUnder({ file }: Firm, goal: Goal): Fault[] {
  if (goal !== 'entitled') return [];
  return file.items.flatMap(({ name, value }, index) =>
    value === undefined ? faultAt(within(siteIn('items', index, name), 'value'), 'item.neededForDues') : [],
  );
}
