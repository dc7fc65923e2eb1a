import type { GroupEntry, ItemsCaseFile } from '../case/schema.ts';
import { assign } from './entries.ts';

/** Adds the group, or changes the one with its id. A key given as undefined goes, and one that is not given stays. */
export function putGroup(file: ItemsCaseFile, changes: GroupEntry): ItemsCaseFile {
  const { groups = [] } = file;
  const index = groups.findIndex(({ id }) => id === changes.id);
  const group = { ...(index < 0 ? changes : groups[index]) };
  assign(group, changes);
  return { ...file, groups: index < 0 ? [...groups, group] : groups.with(index, group) };
}

export function removeGroup(file: ItemsCaseFile, id: string): ItemsCaseFile {
  return { ...file, groups: file.groups?.filter((group) => group.id !== id) };
}
