import { produce } from 'immer';
import { newId } from '../../src-core/common/index.ts';
import { decimalMarkOf, exactOf, scanAmount } from '../../src-core/money/index.ts';
import type { StripCaseFile, StripPartyEntry } from '../../src-core/strip/index.ts';

/** The number that was typed, or else the text itself, which the case keeps and reports as a problem. */
export function storedPoint(text: string, locale: string | undefined): number | string {
  const typed = text.trim();
  const decimal = decimalMarkOf(locale);
  const written = /^[-\d\s.,'’]+$/.test(typed) ? scanAmount(typed) : null;
  const exact = written && (exactOf(written, decimal) ?? exactOf(written, decimal === '.' ? ',' : '.'));
  return exact ? Number(`${exact.units}e${exact.power}`) : typed;
}

export function editablePoint(stored: number | string, locale: string | undefined): string {
  if (typeof stored === 'string') return stored;
  const plain = stored.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 17 });
  return plain.replace('.', decimalMarkOf(locale));
}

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
