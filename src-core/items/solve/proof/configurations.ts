import { range } from '../../../basics/numbers.ts';
import type { FlatGroup, FlatCase } from '../model/flat-case.ts';
import { effectOf } from '../model/lots.ts';

/** Items that one holder takes at once: a column of the relaxation, as in a configuration LP. */
export interface Configuration {
  readonly holder: number;
  readonly items: readonly number[];
  /** The groups that lie within the configuration's component, and so can be valued exactly. */
  readonly groups: readonly FlatGroup[];
}

export interface Configurations {
  /** Each division takes exactly one configuration of each choice. */
  readonly choices: readonly (readonly Configuration[])[];
  /** Each holder picks a subset of a component, so its items need a row each, to be placed only once. */
  readonly componentItems: readonly number[];
  /** Groups too large for a component. */
  readonly largeGroups: readonly FlatGroup[];
}

// Larger components tighten the bounds, but each item in one doubles its columns and adds a row to the basis.
const MAX_COLUMNS_PER_COMPONENT = 1200;
const MAX_COMPONENT_ITEMS = 120;

/** Groups that are connected by shared items, with all their items. */
interface Component {
  readonly items: readonly number[];
  readonly groups: readonly FlatGroup[];
}

function componentsOf({ groups, parties }: FlatCase): { components: Component[]; largeGroups: FlatGroup[] } {
  let components: Component[] = [];
  const largeGroups: FlatGroup[] = [];
  for (const group of groups.toSorted((a, b) => a.items.length - b.items.length)) {
    const touched = components.filter((component) =>
      component.items.some((item) => group.items.includes(item)),
    );
    const apart = components.filter((component) => !touched.includes(component));
    const items = [...new Set([...group.items, ...touched.flatMap((component) => component.items)])];
    const itemCount = apart.reduce((count, component) => count + component.items.length, items.length);
    if (parties * 2 ** items.length > MAX_COLUMNS_PER_COMPONENT || itemCount > MAX_COMPONENT_ITEMS)
      largeGroups.push(group);
    else
      components = [
        ...apart,
        { items, groups: [group, ...touched.flatMap((component) => component.groups)] },
      ];
  }
  return { components, largeGroups };
}

function subsetsOf(items: readonly number[]): number[][] {
  return range(2 ** items.length).map((bits) => items.filter((_, at) => (bits >> at) & 1));
}

/** Lists a free item once for each holder, and a component once for each holder and subset. */
export function configurationsOf(flat: FlatCase): Configurations {
  const { parties, allowed, bidders } = flat;
  const { components, largeGroups } = componentsOf(flat);
  const componentItems = components.flatMap((component) => component.items);
  const singles = range(flat.items)
    .filter((item) => !componentItems.includes(item))
    .map((item) => Array.from(bidders[item], (holder) => ({ holder, items: [item], groups: [] })));
  const subsets = components.flatMap(({ items, groups }) =>
    range(parties + 1).map((holder) =>
      subsetsOf(items.filter((item) => allowed[item * (parties + 1) + holder])).map((subset) => ({
        holder,
        items: subset,
        groups,
      })),
    ),
  );
  return { choices: [...singles, ...subsets], componentItems, largeGroups };
}

/** `marks` is scratch space by item, all zero before and after. */
export function worthOfConfiguration(
  flat: FlatCase,
  { items, groups }: Configuration,
  judge: number,
  marks: Int32Array,
): number {
  let worth = 0;
  for (const item of items) {
    worth += flat.net[item * flat.parties + judge];
    marks[item] = 1;
  }
  for (const group of groups) worth += effectOf(flat, group, judge, marks, 1);
  for (const item of items) marks[item] = 0;
  return worth;
}
