import { LIMITS } from '../../basics/limits.ts';
import { range, sum } from '../../basics/numbers.ts';
import { placeIn, type FieldReader, type Place } from '../../kind/field-reader.ts';
import type { CompiledItems } from './compile-items.ts';
import type { Group } from './model.ts';
import type { GroupEntry, ItemsCaseFile } from './schema.ts';

/** Whether the rule limits rewards. The other two add or subtract a fixed amount. */
export function limitsRewards({ rule }: Pick<Group, 'rule'>): boolean {
  return rule === 'cap' || rule === 'best';
}

function readMeasure(reader: FieldReader, place: Place, entry: GroupEntry): Pick<Group, 'amount' | 'count'> {
  const { rule, amount, count } = entry;
  if (rule === 'best') {
    if (amount !== undefined)
      reader.report(place, ['amount'], 'the rule "best" takes a count, not an amount');
    if (count === undefined || !Number.isInteger(count) || count < 1) {
      reader.report(place, ['count'], 'it needs a count, a whole number of at least 1');
    }
    return { amount: 0, count: count ?? 1 };
  }
  if (count !== undefined) reader.report(place, ['count'], `the rule "${rule}" takes an amount, not a count`);
  if (amount === undefined) reader.report(place, ['amount'], 'it needs an amount');
  const read = rule === 'together' ? 'amount' : 'nonNegativeAmount';
  return { amount: reader[read](place, ['amount'], 'the amount', amount), count: 0 };
}

export function compileGroups(
  reader: FieldReader,
  file: ItemsCaseFile,
  partyIndex: Map<string, number>,
  { items, cashItems, rewards }: CompiledItems,
): Group[] {
  const memberCount = sum((file.groups ?? []).map((group) => group.items.length));
  if (memberCount > LIMITS.groupMembers) {
    const [count, limit] = [memberCount, LIMITS.groupMembers].map((number) => number.toLocaleString('en'));
    reader.report(
      { path: ['groups'], label: 'Groups' },
      [],
      `they list ${count} items in all; the limit is ${limit}`,
    );
    return [];
  }
  const itemIndex = new Map(items.map((item, index) => [item.id, index]));
  const cashNames = new Map(cashItems.map((item) => [item.id, item.name]));
  const limitedBy = file.parties.map(() => new Map<number, string>());

  function checkLimit(place: Place, group: Group): void {
    for (const item of group.items) {
      const { name } = items[item];
      const burdened = group.parties.find((party) => rewards[party][item] < 0);
      if (burdened !== undefined) {
        const party = file.parties[burdened].name;
        reader.report(
          place,
          ['items'],
          `"${name}" is worth less than nothing to ${party}, which this rule does not allow`,
        );
      }
      const rival = group.parties
        .map((party) => limitedBy[party].get(item))
        .find((other) => other !== undefined);
      if (rival !== undefined) {
        reader.report(
          place,
          ['items'],
          `"${name}" is also in "${rival}", and can be under only one cap or count`,
        );
      }
      for (const party of group.parties) limitedBy[party].set(item, group.name);
    }
  }

  return (file.groups ?? []).map((entry, index) => {
    const place = placeIn('groups', 'Group', index, entry.name);
    if (entry.items.length === 0) reader.report(place, ['items'], 'it needs at least one item');
    for (const name of entry.items.flatMap((id) => cashNames.get(id) ?? [])) {
      reader.report(place, ['items'], `"${name}" is cash, which cannot be in a group`);
    }
    const members = entry.items.filter((id) => !cashNames.has(id));
    const group: Group = {
      id: entry.id,
      name: entry.name,
      rule: entry.rule,
      items: reader.references(place, 'items', 'item', members, itemIndex),
      parties: entry.parties
        ? reader.references(place, 'parties', 'party', entry.parties, partyIndex)
        : range(file.parties.length),
      ...readMeasure(reader, place, entry),
    };
    if (limitsRewards(group)) checkLimit(place, group);
    return group;
  });
}
