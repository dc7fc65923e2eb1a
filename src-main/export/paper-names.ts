import type { ItemsCaseFile } from '../../src-core/items/case/schema.ts';
import { plainName } from '../files/file-name.ts';

/** A title and a party's name, twice, stand in one path, and Windows allows 260 characters for the whole. */
const LONGEST = 32;

function labelled(label: string, name: string): string {
  return [label, plainName(name, LONGEST)].filter(Boolean).join(' - ');
}

export function agreementNameOf({ agreement }: ItemsCaseFile): string {
  return agreement?.final ? 'Agreement' : 'Draft agreement';
}

export function folderOfSet({ title }: ItemsCaseFile): string {
  return labelled('Papers', title);
}

/** The number keeps it apart from every other, whatever the name is and however it is cut. */
export function folderOfParty(name: string, index: number): string {
  return labelled(`Party ${index + 1}`, name);
}
