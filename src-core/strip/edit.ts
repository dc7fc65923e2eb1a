import { produce } from 'immer';
import { newId } from '../common/ids.ts';
import type { StripCaseFile, StripPartyEntry } from './schema.ts';

export function withNewParty(file: StripCaseFile): StripCaseFile {
  return { ...file, parties: [...file.parties, { id: newId('party'), name: '', segments: [] }] };
}

export function changeParty(
  file: StripCaseFile,
  index: number,
  change: (party: StripPartyEntry) => unknown,
): StripCaseFile {
  return produce(file, (draft) => void change(draft.parties[index]));
}

/** It starts where the others end, and runs to the end of the strip. */
export function withNewSegment(file: StripCaseFile, index: number): StripCaseFile {
  return changeParty(file, index, ({ segments }) => {
    const from = Math.max(0, ...segments.map(({ to }) => (typeof to === 'number' ? to : 0)));
    const hasRoom = typeof file.length === 'number' && from < file.length;
    segments.push(hasRoom ? { from, to: file.length, value: '' } : { from: '', to: '', value: '' });
  });
}
