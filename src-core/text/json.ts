import { printParseErrorCode, visit } from 'jsonc-parser';
import { LIMITS } from '../basics/limits.ts';
import { excerpt } from '../faults/excerpt.ts';
import { InputError } from '../faults/input-error.ts';

const MAX_DEPTH = 32;

/** Parses JSON, naming the line of a fault. A repeated key is one: `JSON.parse` would keep the last silently. */
export function parseJson(text: string): unknown {
  const json = text.replace(/^\uFEFF/, '');
  if (json.trim() === '') throw new InputError('The file is empty.');
  const open: Set<string>[] = [];
  let containers = 0;
  const enter = (_offset: number, _length: number, line: number): void => {
    if (++containers > LIMITS.jsonContainers) {
      const limit = LIMITS.jsonContainers.toLocaleString('en');
      throw new InputError(
        `Line ${line + 1}: the file has more objects and lists than the limit of ${limit}.`,
      );
    }
    if (open.push(new Set()) > MAX_DEPTH)
      throw new InputError(`Line ${line + 1}: the JSON is nested too deeply.`);
  };
  const leave = (): void => void open.pop();
  visit(
    json,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, _offset, _length, line) {
        const keys = open[open.length - 1];
        if (keys.has(key))
          throw new InputError(`Line ${line + 1}: the key "${excerpt(key)}" is given twice.`);
        if (key === '__proto__') throw new InputError(`Line ${line + 1}: "${key}" cannot be used as a key.`);
        keys.add(key);
        if (keys.size > LIMITS.references) {
          const limit = LIMITS.references.toLocaleString('en');
          throw new InputError(`Line ${line + 1}: an object has more keys than the limit of ${limit}.`);
        }
      },
      onError(code, _offset, _length, line, column) {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        throw new InputError(`Line ${line + 1}, column ${column + 1}: this is not valid JSON (${cause}).`);
      },
    },
    { disallowComments: true },
  );
  return JSON.parse(json);
}
