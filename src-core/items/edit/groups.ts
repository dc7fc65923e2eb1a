import type { GroupEntry, ItemsCaseFile } from '../case/schema.ts';

/** Adds the group, or replaces the one with its id. */
export function putGroup(file: ItemsCaseFile, group: GroupEntry): ItemsCaseFile {
  const { groups = [] } = file;
  const index = groups.findIndex(({ id }) => id === group.id);
  return { ...file, groups: index < 0 ? [...groups, group] : groups.with(index, group) };
}

export function removeGroup(file: ItemsCaseFile, id: string): ItemsCaseFile {
  return { ...file, groups: file.groups?.filter((group) => group.id !== id) };
}
