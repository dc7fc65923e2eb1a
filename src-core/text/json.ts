import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../input-error.ts';

const MAX_DEPTH = 32;

/** Parses JSON, naming the line of a fault. A repeated key is one: `JSON.parse` would keep the last silently. */
export function parseJson(text: string): unknown {
  const json = text.replace(/^\uFEFF/, '');
  if (json.trim() === '') throw new InputError('The file is empty.');
  const open: Set<string>[] = [];
  const enter = (_offset: number, _length: number, line: number): void => {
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
        if (keys.has(key)) throw new InputError(`Line ${line + 1}: the key "${key}" is given twice.`);
        if (key === '__proto__') throw new InputError(`Line ${line + 1}: "${key}" cannot be used as a key.`);
        keys.add(key);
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
