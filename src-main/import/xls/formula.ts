// XLS stores a formula as tokens in reverse Polish order. Those of plain arithmetic are turned back into text.

import { sheetPrefix } from '../../../src-core/sheet/cells/addresses.ts';
import type { Position } from '../../../src-core/sheet/cells/stored.ts';
import { columnLetter } from '../../../src-core/sheet/model/workbook.ts';
import type { Globals } from './globals.ts';
import type { Fields } from './records.ts';
import { readText } from './texts.ts';

const TOKEN = {
  shared: 0x01,
  plus: 0x12,
  minus: 0x13,
  percent: 0x14,
  parentheses: 0x15,
  text: 0x17,
  attribute: 0x19,
  integer: 0x1e,
  number: 0x1f,
  function: 0x21,
  functionOfAnyLength: 0x22,
  cell: 0x24,
  area: 0x25,
  relativeCell: 0x2c,
  relativeArea: 0x2d,
  linkedCell: 0x3a,
  linkedArea: 0x3b,
} as const;

const OPERATORS = new Map([[0x03, '+'], [0x04, '-'], [0x05, '*'], [0x06, '/']]); // prettier-ignore
const FUNCTIONS = new Map([[4, 'SUM'], [27, 'ROUND'], [344, 'SUBTOTAL']]); // prettier-ignore
const ATTRIBUTE = { branches: 0x0e, sum: 0x10 };
const IS_RELATIVE = { row: 0x8000, column: 0x4000 };
const INDEX_BITS = 0x3fff;
const COLUMNS = 256;

/** Tokens from 0x20 come in three classes, which make no difference here. */
function withoutClass(token: number): number {
  return token < 0x20 ? token : (token & 0x1f) | 0x20;
}

class Decoder {
  readonly #fields: Fields;
  readonly #globals: Globals;
  readonly #cell: Position;
  readonly #isShared: boolean;
  readonly #stack: string[] = [];

  constructor(fields: Fields, globals: Globals, cell: Position, isShared: boolean) {
    this.#fields = fields;
    this.#globals = globals;
    this.#cell = cell;
    this.#isShared = isShared;
  }

  decode(length: number): string | undefined {
    const bytesAfter = this.#fields.bytesLeft - length;
    if (bytesAfter < 0) return undefined;
    while (this.#fields.bytesLeft > bytesAfter) {
      const token = withoutClass(this.#fields.uint8());
      const text = token === TOKEN.attribute ? this.#attribute() : this.#textOf(token);
      if (text === undefined) return undefined;
      if (text !== '') this.#stack.push(text);
    }
    return this.#stack.length === 1 ? this.#stack[0] : undefined;
  }

  #textOf(token: number): string | undefined {
    const fields = this.#fields;
    const operator = OPERATORS.get(token);
    if (operator) return this.#around('', 2, operator, '');
    switch (token) {
      case TOKEN.plus:
        return this.#around('+', 1, '', '');
      case TOKEN.minus:
        return this.#around('-', 1, '', '');
      case TOKEN.percent:
        return this.#around('', 1, '', '%');
      case TOKEN.parentheses:
        return this.#around('(', 1, '', ')');
      case TOKEN.text:
        return `"${readText(fields, fields.uint8(), this.#globals).replaceAll('"', '""')}"`;
      case TOKEN.integer:
        return String(fields.uint16());
      case TOKEN.number:
        return String(fields.double());
      case TOKEN.function:
        // Of the plain functions, only ROUND has a fixed number of operands.
        return this.#call(2, fields.uint16());
      case TOKEN.functionOfAnyLength:
        return this.#call(fields.uint8(), fields.uint16());
      case TOKEN.cell:
      case TOKEN.area:
        return this.#reference(token === TOKEN.area, false);
      case TOKEN.relativeCell:
      case TOKEN.relativeArea:
        return this.#reference(token === TOKEN.relativeArea, true);
      case TOKEN.linkedCell:
      case TOKEN.linkedArea:
        return this.#linkedReference(token === TOKEN.linkedArea);
      default:
        return undefined;
    }
  }

  /** Takes operands off the stack, and writes them with what stands before, between and after them. */
  #around(before: string, count: number, between: string, after: string): string | undefined {
    if (count === 0 || count > this.#stack.length) return undefined;
    return before + this.#stack.splice(-count).join(between) + after;
  }

  #call(count: number, code: number): string | undefined {
    const name = FUNCTIONS.get(code);
    return name && this.#around(`${name}(`, count, ',', ')');
  }

  /** A sum of one operand, a jump within IF or CHOOSE, or a hint that adds nothing to the text. */
  #attribute(): string | undefined {
    const kind = this.#fields.uint8();
    this.#fields.skip(2);
    if (kind & ATTRIBUTE.branches) return undefined;
    return kind & ATTRIBUTE.sum ? this.#around('SUM(', 1, '', ')') : '';
  }

  #linkedReference(isArea: boolean): string | undefined {
    const { isBiff8, linkedSheets, sheets } = this.#globals;
    const index = isBiff8 ? linkedSheets.at(this.#fields.uint16()) : undefined;
    const sheet = index === undefined ? undefined : sheets.at(index);
    return sheet && sheetPrefix(sheet.name) + this.#reference(isArea, this.#isShared);
  }

  #reference(isArea: boolean, isOffset: boolean): string {
    const fields = this.#fields;
    const rows = isArea ? [fields.uint16(), fields.uint16()] : [fields.uint16()];
    const addresses = rows.map((row) => {
      if (!this.#globals.isBiff8) return this.#address(row & INDEX_BITS, fields.uint8(), row, isOffset);
      const column = fields.uint16();
      return this.#address(row, column % COLUMNS, column, isOffset);
    });
    return addresses.join(':');
  }

  /** In a shared formula a relative address is an offset from the cell, which wraps around the sheet. */
  #address(row: number, column: number, flags: number, isOffset: boolean): string {
    const rows = this.#globals.isBiff8 ? 65_536 : 16_384;
    const movedRow = isOffset ? (this.#cell.row - 1 + row) % rows : row;
    const movedColumn = isOffset ? (this.#cell.column + column) % COLUMNS : column;
    const letters = flags & IS_RELATIVE.column ? columnLetter(movedColumn) : `$${columnLetter(column)}`;
    return letters + (flags & IS_RELATIVE.row ? `${movedRow + 1}` : `$${row + 1}`);
  }
}

/** No plain formula of any use is longer, and joining the texts of one takes time by the square of its length. */
const MOST_TOKEN_BYTES = 2_000;

/** The text of the formula whose tokens come next, or an empty text if it is not plain arithmetic. */
export function decodeFormula(fields: Fields, globals: Globals, cell: Position, isShared: boolean): string {
  const length = fields.uint16();
  if (length > MOST_TOKEN_BYTES) return '';
  return new Decoder(fields, globals, cell, isShared).decode(length) ?? '';
}

/** If the formula that comes next only points to a shared one: the first cell that shares it. */
export function firstCellSharing(fields: Fields): Position | undefined {
  if (fields.peek(2) !== TOKEN.shared) return undefined;
  fields.skip(3); // the length and the token
  return { row: fields.uint16() + 1, column: fields.uint16() };
}
