import type { z } from 'zod';
import { InputError, type Path, type Problem } from '../input-error.ts';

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
      named.push(typeof name === 'string' && name ? `${noun} "${name}"` : `${noun} ${Number(key) + 1}`);
    keys = noun ? [] : [...keys, key];
  }
  return [...named, ...(keys.length > 0 ? [`"${keys.join('.')}"`] : [])].join(', ') || 'The file';
}

function causeOf(issue: z.core.$ZodIssue, found: unknown): string {
  if (found === undefined) return 'is missing';
  const got = JSON.stringify(found).slice(0, 40);
  switch (issue.code) {
    case 'unrecognized_keys':
      return `has an unknown key, "${issue.keys[0]}"; check its spelling`;
    case 'invalid_type':
      return `must be ${KINDS[issue.expected] ?? issue.expected}, not ${got}`;
    case 'invalid_value':
      return `must be ${issue.values.map((value) => JSON.stringify(value)).join(' or ')}, not ${got}`;
    default:
      return `is not valid (${issue.message})`;
  }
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
