import { printParseErrorCode, visit } from 'jsonc-parser';
import { LIMITS } from '../basics/limits.ts';
import type { Site } from '../basics/place.ts';
import { fault, faultAt } from '../faults/fault.ts';
import { InputError } from '../faults/input-error.ts';

const MAX_DEPTH = 32;

/** The parser counts lines and columns from 0. */
function atLine(line: number, column?: number): Site {
  return {
    path: [],
    place: { kind: 'line', number: line + 1, ...(column !== undefined && { column: column + 1 }) },
  };
}

/** Parses JSON, naming the line of a fault. A repeated key is one: `JSON.parse` would keep the last silently. */
export function parseJson(text: string): unknown {
  const json = text.replace(/^\uFEFF/, '');
  if (json.trim() === '') throw new InputError(fault('text.empty'));
  const open: Set<string>[] = [];
  let containers = 0;
  const enter = (_offset: number, _length: number, line: number): void => {
    if (++containers > LIMITS.jsonContainers)
      throw new InputError(faultAt(atLine(line), 'json.tooManyContainers'));
    if (open.push(new Set()) > MAX_DEPTH) throw new InputError(faultAt(atLine(line), 'json.tooDeep'));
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
        if (keys.has(key)) throw new InputError(faultAt(atLine(line), 'json.keyTwice', { key }));
        if (key === '__proto__') throw new InputError(faultAt(atLine(line), 'json.reservedKey', { key }));
        keys.add(key);
        if (keys.size > LIMITS.references) throw new InputError(faultAt(atLine(line), 'json.tooManyKeys'));
      },
      onError(code, _offset, _length, line, column) {
        const parseError = printParseErrorCode(code);
        throw new InputError(faultAt(atLine(line, column), 'json.invalid', { parseError }));
      },
    },
    { disallowComments: true },
  );
  return JSON.parse(json);
}
