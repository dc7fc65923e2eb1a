import { LIMITS } from '../../basics/limits.ts';
import { range, sum } from '../../basics/numbers.ts';
import type { Site } from '../../basics/place.ts';
import { siteIn, type FieldReader } from '../../common/field-reader.ts';
import type { CompiledItems } from './compile-items.ts';
import type { Group } from './model.ts';
import type { GroupEntry, ItemsCaseFile } from './schema.ts';

/** Whether the rule limits rewards. The other two add or subtract a fixed amount. */
export function limitsRewards({ rule }: Pick<Group, 'rule'>): boolean {
  return rule === 'cap' || rule === 'best';
}

function readMeasure(reader: FieldReader, site: Site, entry: GroupEntry): Pick<Group, 'amount' | 'count'> {
  const { rule, amount, count } = entry;
  if (rule === 'best') {
    if (amount !== undefined) reader.report(site, ['amount'], 'group.takesCount', { rule });
    if (count === undefined || !Number.isInteger(count) || count < 1) {
      reader.report(site, ['count'], 'group.noCount');
    }
    return { amount: 0, count: count ?? 1 };
  }
  if (count !== undefined) reader.report(site, ['count'], 'group.takesAmount', { rule });
  if (amount === undefined) reader.report(site, ['amount'], 'group.noAmount');
  const read = rule === 'together' ? 'amount' : 'nonNegativeAmount';
  return { amount: reader[read](site, ['amount'], 'amount', amount), count: 0 };
}

export function compileGroups(
  reader: FieldReader,
  file: ItemsCaseFile,
  partyIndex: Map<string, number>,
  { items }: CompiledItems,
): Group[] {
  if (!file.groups?.length) return [];
  const memberCount = sum(file.groups.map((group) => group.items.length));
  if (memberCount > LIMITS.groupMembers) {
    reader.report({ path: ['groups'] }, [], 'groups.tooManyMembers', { count: memberCount });
    return [];
  }
  const itemIndex = new Map(items.map((item, index) => [item.id, index]));
  const unplaced = new Map(file.items.filter(({ id }) => !itemIndex.has(id)).map((item) => [item.id, item]));
  const limitedBy = file.parties.map(() => new Map<number, string>());

  function checkLimit(site: Site, group: Group): void {
    for (const item of group.items) {
      const { name, ownRewards } = items[item];
      const burdened = group.parties.find((party) => ownRewards[party] < 0);
      if (burdened !== undefined) {
        const party = file.parties[burdened].name;
        reader.report(site, ['items'], 'group.holdsBurden', { item: name, party });
      }
      const rival = group.parties
        .map((party) => limitedBy[party].get(item))
        .find((other) => other !== undefined);
      if (rival !== undefined) {
        reader.report(site, ['items'], 'group.overlaps', { item: name, group: rival });
      }
      for (const party of group.parties) limitedBy[party].set(item, group.name);
    }
  }

  return file.groups.map((entry, index) => {
    const site = siteIn('groups', index, entry.name);
    if (entry.items.length === 0) reader.report(site, ['items'], 'group.noItems');
    for (const { name, type, goesWith } of entry.items.flatMap((id) => unplaced.get(id) ?? [])) {
      if (type === 'cash') reader.report(site, ['items'], 'group.holdsCash', { item: name });
      else if (goesWith !== undefined) reader.report(site, ['items'], 'group.holdsFollower', { item: name });
      else reader.report(site, ['items'], 'group.holdsShared', { item: name });
    }
    const members = entry.items.filter((id) => !unplaced.has(id));
    const group: Group = {
      id: entry.id,
      name: entry.name,
      rule: entry.rule,
      items: reader.references(site, 'items', 'item', members, itemIndex),
      parties: entry.parties
        ? reader.references(site, 'parties', 'party', entry.parties, partyIndex)
        : range(file.parties.length),
      bindsAll: entry.parties === undefined,
      ...readMeasure(reader, site, entry),
    };
    if (limitsRewards(group)) checkLimit(site, group);
    return group;
  });
}
