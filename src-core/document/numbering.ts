import type { LegalDocument, Span } from './legal.ts';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';

/** The number of each clause, provision and schedule, by its id. */
export function numbersIn({
  clauses,
  schedules,
}: Pick<LegalDocument, 'clauses' | 'schedules'>): ReadonlyMap<string, string> {
  const numbers = new Map<string, string>();
  clauses.forEach(({ id, provisions }, clause) => {
    numbers.set(id, String(clause + 1));
    provisions.forEach((provision, at) => numbers.set(provision.id, `${clause + 1}.${at + 1}`));
  });
  schedules.forEach(({ id }, at) => numbers.set(id, String(at + 1)));
  return numbers;
}

/** Of a point, counted from 0. After z come aa and bb, as in Word. */
export function letterOf(point: number): string {
  return ALPHABET[point % ALPHABET.length].repeat(1 + Math.floor(point / ALPHABET.length));
}

export const bracketed = (label: string): string => `[${label}]`;

export function textOfSpan(span: Span, numbers: ReadonlyMap<string, string>): string {
  if (typeof span === 'string') return span;
  if (span.kind === 'term') return span.text;
  if (span.kind === 'blank') return bracketed(span.label);
  const number = numbers.get(span.to);
  if (number === undefined) throw new Error(`Nothing in the document has the id "${span.to}".`);
  return number;
}
