// What can be wrong with a file's text, its JSON, or the shape of that JSON.

import { LIMITS } from '../../basics/limits.ts';
import type { Entry, Path } from '../../basics/place.ts';
import { grouped } from './counts.ts';
import { excerpt } from './excerpt.ts';
import { nameOfPlace } from './places.ts';

const SAVE_AGAIN = 'Save it again as UTF-8.';

const TYPES: Partial<Record<string, string>> = {
  string: 'text in quotes',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
  record: 'an object',
};

/** A value in a file: the entries that it lies in, and the keys that lead on from the last of them. */
export interface Subject {
  readonly entries: readonly Entry[];
  readonly keys: Path;
}

/** `Item "Van", "values.ana"`. */
function nameOf({ entries, keys }: Subject): string {
  const names = entries.map(nameOfPlace);
  if (keys.length > 0) names.push(`"${excerpt(keys.join('.'))}"`);
  return names.join(', ') || 'The file';
}

/** `CommaExpected` becomes `comma expected`. */
const spaced = (name: string): string => name.replace(/\B[A-Z]/g, ' $&').toLowerCase();

export const TEXT_FAULTS = {
  'text.empty': () => 'The file is empty.',
  'text.zeroBytes': () => 'The file is not text: it holds zero bytes.',
  'text.utf32': () => `The file is in UTF-32, which cannot be read. ${SAVE_AGAIN}`,
  'text.unknownEncoding': (v: { encoding: string }) =>
    `"${v.encoding}" is not an encoding such as utf-8 or windows-1250.`,
  'text.damaged': (v: { line: number; encoding: string }) =>
    `Line ${v.line} is not valid ${v.encoding.toUpperCase()}: the file is damaged or mixes encodings. ${SAVE_AGAIN}`,

  'json.invalid': (v: { parseError: string }) => `this is not valid JSON (${spaced(v.parseError)}).`,
  'json.tooDeep': () => 'the JSON is nested too deeply.',
  'json.tooManyContainers': () =>
    `the file has more objects and lists than the limit of ${grouped(LIMITS.jsonContainers)}.`,
  'json.tooManyKeys': () => `an object has more keys than the limit of ${grouped(LIMITS.references)}.`,
  'json.keyTwice': (v: { key: string }) => `the key "${excerpt(v.key)}" is given twice.`,
  'json.reservedKey': (v: { key: string }) => `"${v.key}" cannot be used as a key.`,

  // `found` and `allowed` are written as JSON.
  'shape.missing': (v: { subject: Subject }) => `${nameOf(v.subject)} is missing.`,
  'shape.unknownKey': (v: { subject: Subject; key: string }) =>
    `${nameOf(v.subject)} has an unknown key, "${excerpt(v.key)}"; check its spelling.`,
  'shape.wrongType': (v: { subject: Subject; expected: string; found: string }) =>
    `${nameOf(v.subject)} must be ${TYPES[v.expected] ?? v.expected}, not ${v.found}.`,
  'shape.wrongValue': (v: { subject: Subject; allowed: readonly string[]; found: string }) =>
    `${nameOf(v.subject)} must be ${v.allowed.join(' or ')}, not ${v.found}.`,
  'shape.invalid': (v: { subject: Subject; detail: string }) =>
    `${nameOf(v.subject)} is not valid (${v.detail}).`,
};
