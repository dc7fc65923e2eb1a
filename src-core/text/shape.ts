import { z } from 'zod';
import { excerpt } from '../faults/excerpt.ts';
import { InputError, type Problem } from '../faults/input-error.ts';
import type { Path } from '../faults/place.ts';

const MOST_FAULTY_ENTRIES = 10;

const NOUNS: Partial<Record<string, string>> = {
  parties: 'Party',
  items: 'Item',
  groups: 'Group',
  segments: 'Segment',
  scenarios: 'Scenario',
};

const KINDS: Partial<Record<string, string>> = {
  string: 'text in quotes',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
  record: 'an object',
};

function child(value: unknown, key: string | number): unknown {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>)[key] : undefined;
}

/** A path in the user's words: `Item "Van", "values.ana"`. */
function placeOf(root: unknown, path: Path): string {
  const named: string[] = [];
  let value = root;
  let keys: Path = [];
  for (const key of path) {
    value = child(value, key);
    const noun = keys.length === 1 && typeof key === 'number' ? NOUNS[keys[0]] : undefined;
    const name = child(value, 'name') ?? child(value, 'id');
    if (noun)
      named.push(
        typeof name === 'string' && name ? `${noun} "${excerpt(name)}"` : `${noun} ${Number(key) + 1}`,
      );
    keys = noun ? [] : [...keys, key];
  }
  return [...named, ...(keys.length > 0 ? [`"${excerpt(keys.join('.'))}"`] : [])].join(', ') || 'The file';
}

function causeOf(issue: z.core.$ZodIssue, found: unknown): string {
  if (found === undefined) return 'is missing';
  const got = JSON.stringify(found).slice(0, 40);
  switch (issue.code) {
    case 'unrecognized_keys':
      return `has an unknown key, "${excerpt(issue.keys[0])}"; check its spelling`;
    case 'invalid_type':
      return `must be ${KINDS[issue.expected] ?? issue.expected}, not ${got}`;
    case 'invalid_value':
      return `must be ${issue.values.map((value) => JSON.stringify(value)).join(' or ')}, not ${got}`;
    default:
      return `is not valid (${issue.message})`;
  }
}

/** Zod would gather an issue for each of a million faulty entries, and run out of stack or memory. */
function parseEntries<Key extends string | number, Entry>(
  entries: Iterable<[Key, unknown]>,
  schema: z.ZodType<Entry>,
  context: z.RefinementCtx,
): Entry[] {
  const parsed: Entry[] = [];
  let faulty = 0;
  for (const [key, entry] of entries) {
    const outcome = schema.safeParse(entry);
    if (outcome.success) {
      parsed.push(outcome.data);
      continue;
    }
    for (const issue of outcome.error.issues) context.addIssue({ ...issue, path: [key, ...issue.path] });
    if (++faulty === MOST_FAULTY_ENTRIES) break;
  }
  return parsed;
}

/** Like `z.array`, but it stops at the first few faulty entries. */
export function listShape<Entry>(schema: z.ZodType<Entry>): z.ZodType<Entry[]> {
  return z.array(z.unknown()).transform((list, context) => parseEntries(list.entries(), schema, context));
}

/** Like `z.record`, but it stops at the first few faulty entries. */
export function recordShape<Entry>(schema: z.ZodType<Entry>): z.ZodType<Record<string, Entry>> {
  return z.record(z.string(), z.unknown()).transform((record, context) => {
    const entries = parseEntries(Object.entries(record), schema, context);
    return Object.fromEntries(Object.keys(record).map((key, at) => [key, entries[at]]));
  });
}

/** Checks parsed JSON against a schema, and words each mismatch for the person who wrote the file. */
export function parseShape<Schema extends z.ZodType>(schema: Schema, json: unknown): z.infer<Schema> {
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  throw new InputError(
    parsed.error.issues.slice(0, 100).map((issue): Problem => {
      const path = issue.path as Path;
      return { path, message: `${placeOf(json, path)} ${causeOf(issue, path.reduce(child, json))}.` };
    }),
  );
}
