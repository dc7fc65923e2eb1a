import type { AgreementEntry, DatesEntry, FirmEntry } from '../case/agreement-schema.ts';
import type { ItemsCaseFile } from '../case/schema.ts';
import { withVersionNeeded } from '../case/version.ts';
import { assign } from './entries.ts';

interface Sections {
  readonly firm: FirmEntry;
  readonly dates: DatesEntry;
  readonly agreement: AgreementEntry;
}

/** Sets keys of one of the case's sections for its papers. A key given as undefined goes, and so does an emptied section. */
export function changeSection<Key extends keyof Sections>(
  file: ItemsCaseFile,
  key: Key,
  changes: Partial<Sections[Key]>,
): ItemsCaseFile {
  const section: object = { ...file[key] };
  if (Object.entries(changes).every(([name, value]) => Reflect.get(section, name) === value)) return file;
  assign(section, changes);
  const changed = { ...file };
  assign(changed, { [key]: Object.keys(section).length > 0 ? section : undefined });
  return withVersionNeeded(changed);
}
