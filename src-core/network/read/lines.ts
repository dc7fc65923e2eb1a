import { LIMITS } from '../../basics/limits.ts';
import { range } from '../../basics/numbers.ts';
import type { NumberName } from '../../faults/english/network.ts';
import { faultAt, type Code, type Values } from '../../faults/fault.ts';
import { InputError } from '../../faults/input-error.ts';

/** What a reader found, before loops and repeats are dropped. */
export interface Listing {
  readonly names: readonly string[];
  /** Two vertices for each edge. */
  readonly ends: readonly number[];
  readonly notices: readonly string[];
}

export interface TextLine {
  /** From 1. */
  readonly number: number;
  /** Without the spaces around it. */
  readonly text: string;
}

export const WEIGHTS_IGNORED = 'Weights are ignored: every link and every client counts once.';

/** One at a time, so that a file beyond a limit is refused before the rest is split. */
export function* linesOf(text: string): Generator<TextLine, undefined> {
  const lineEnd = /\r\n?|\n/g;
  for (let [number, start] = [1, 0]; ; number++) {
    const end = lineEnd.exec(text)?.index;
    // Tabs stay: one at the start of a line marks an empty first column.
    const line = text.slice(start, end).trimEnd();
    yield { number, text: line.replace(/^[^\S\t]+/, '') };
    if (end === undefined) return;
    start = lineEnd.lastIndex;
  }
}

export function wordsOf({ text }: TextLine): string[] {
  return text === '' ? [] : text.trimStart().split(/\s+/);
}

export function isNumber(word: string): boolean {
  return /^[-+]?(\d+([.,]\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(word);
}

export function errorAt<Of extends Code>(line: number, code: Of, ...values: Values<Of>): InputError {
  return new InputError(
    faultAt<Code>({ path: ['edges'], place: { kind: 'line', number: line } }, code, ...values),
  );
}

export function wholeNumber(line: TextLine, word: string, name: NumberName): number {
  if (/^\d{1,15}$/.test(word)) return Number(word);
  throw errorAt(line.number, 'network.notWhole', { name, text: word });
}

/** The index of a vertex that the file numbers from 1. */
export function numberedVertex(line: TextLine, word: string, count: number): number {
  const vertex = wholeNumber(line, word, 'vertex');
  if (vertex >= 1 && vertex <= count) return vertex - 1;
  throw errorAt(line.number, 'network.noSuchVertex', { vertex, count });
}

export function refuseTooManyVertices(line: TextLine, count: number): void {
  if (count > LIMITS.vertices) throw errorAt(line.number, 'network.tooManyVertices');
}

export function numberedNames(count: number): string[] {
  return range(count).map((vertex) => String(vertex + 1));
}
