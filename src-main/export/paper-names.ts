import type { ItemsCaseFile } from '../../src-core/items/case/schema.ts';
import { plainName } from '../files/file-name.ts';

// One path holds the title and, twice, a party's name. Windows allows 260 characters for the whole.
const LONGEST_TITLE = 48;
const LONGEST_NAME = 32;

function labelled(label: string, name: string, longest: number): string {
  return [label, plainName(name, longest)].filter(Boolean).join(' - ');
}

export function agreementNameOf({ agreement }: ItemsCaseFile): string {
  return agreement?.final ? 'Agreement' : 'Draft agreement';
}

export function folderOfSet({ title }: ItemsCaseFile): string {
  return labelled('Papers', title, LONGEST_TITLE);
}

/** The number keeps it apart from every other, whatever the name is and however it is cut. */
export function folderOfParty(name: string, index: number): string {
  return labelled(`Party ${index + 1}`, name, LONGEST_NAME);
}
