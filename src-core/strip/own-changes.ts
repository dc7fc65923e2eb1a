import { isSameData } from '../basics/same-data.ts';
import type { StripCaseFile } from './schema.ts';

/** Whether two cases differ only in one party's own figures. */
export function changesOnlyOwn(before: StripCaseFile, after: StripCaseFile, party: string): boolean {
  const withoutOwn = (file: StripCaseFile): StripCaseFile => ({
    ...file,
    parties: file.parties.map((each) =>
      each.id === party ? { id: each.id, name: each.name, segments: [] } : each,
    ),
  });
  return isSameData(withoutOwn(before), withoutOwn(after));
}
