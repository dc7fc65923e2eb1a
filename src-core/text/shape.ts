import { z } from 'zod';
import type { Entry, Path } from '../basics/place.ts';
import { excerpt } from '../faults/english/excerpt.ts';
import type { Subject } from '../faults/english/text.ts';
import { faultAt, type Fault } from '../faults/fault.ts';
import { InputError } from '../faults/input-error.ts';

const MOST_FAULTY_ENTRIES = 10;

const ENTRY_KINDS: Partial<Record<string, Entry['kind']>> = {
  parties: 'party',
  items: 'item',
  groups: 'group',
  segments: 'segment',
  scenarios: 'scenario',
};

function child(value: unknown, key: string | number): unknown {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>)[key] : undefined;
}

function subjectOf(root: unknown, path: Path): Subject {
  const entries: Entry[] = [];
  let value = root;
  let keys: Path = [];
  for (const key of path) {
    value = child(value, key);
    const kind = keys.length === 1 ? ENTRY_KINDS[keys[0]] : undefined;
    if (kind && typeof key === 'number') {
      const name = child(value, 'name') ?? child(value, 'id');
      entries.push({
        kind,
        number: key + 1,
        name: typeof name === 'string' && name ? excerpt(name) : undefined,
      });
      keys = [];
    } else keys = [...keys, key];
  }
  return { entries, keys };
}

function faultOf(issue: z.core.$ZodIssue, root: unknown): Fault {
  const site = { path: issue.path as Path };
  const subject = subjectOf(root, site.path);
  const value = site.path.reduce(child, root);
  if (value === undefined) return faultAt(site, 'shape.missing', { subject });
  const found = JSON.stringify(value).slice(0, 40);
  switch (issue.code) {
    case 'unrecognized_keys':
      return faultAt(site, 'shape.unknownKey', { subject, key: issue.keys[0] });
    case 'invalid_type':
      return faultAt(site, 'shape.wrongType', { subject, expected: issue.expected, found });
    case 'invalid_value': {
      const allowed = issue.values.map((each) => JSON.stringify(each));
      return faultAt(site, 'shape.wrongValue', { subject, allowed, found });
    }
    default:
      return faultAt(site, 'shape.invalid', { subject, detail: issue.message });
  }
}

/** Zod would gather an issue for each of a million faulty entries, and run out of stack or memory. */
function parseEntries<Key extends string | number, Value>(
  entries: Iterable<[Key, unknown]>,
  schema: z.ZodType<Value>,
  context: z.RefinementCtx,
): Value[] {
  const parsed: Value[] = [];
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
export function listShape<Value>(schema: z.ZodType<Value>): z.ZodType<Value[]> {
  return z.array(z.unknown()).transform((list, context) => parseEntries(list.entries(), schema, context));
}

/** Like `z.record`, but it stops at the first few faulty entries. */
export function recordShape<Value>(schema: z.ZodType<Value>): z.ZodType<Record<string, Value>> {
  return z.record(z.string(), z.unknown()).transform((record, context) => {
    const entries = parseEntries(Object.entries(record), schema, context);
    return Object.fromEntries(Object.keys(record).map((key, at) => [key, entries[at]]));
  });
}

/** Checks parsed JSON against a schema. Throws an `InputError` that lists the mismatches. */
export function parseShape<Schema extends z.ZodType>(schema: Schema, json: unknown): z.infer<Schema> {
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data;
  throw new InputError(parsed.error.issues.slice(0, 100).map((issue) => faultOf(issue, json)));
}
