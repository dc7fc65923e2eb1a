// Parses the formulas that are plain arithmetic: + − × ÷, per cent, parentheses, numbers, references, SUM,
// SUBTOTAL and ROUND.

import type { Area } from '../model/workbook.ts';
import { parseArea } from './addresses.ts';

export interface Reference {
  readonly kind: 'reference';
  /** The formula's own sheet, if none is named. */
  readonly sheet: string | undefined;
  readonly area: Area;
}

export interface Addend {
  readonly sign: 1 | -1;
  readonly operand: Expression;
}

export interface Subtotal {
  readonly kind: 'SUBTOTAL';
  readonly ranges: readonly Reference[];
  readonly skipsHiddenRows: boolean;
}

export type Expression =
  | Reference
  | Subtotal
  | { readonly kind: 'constant'; readonly value: number | string }
  | { readonly kind: 'addition'; readonly addends: readonly Addend[] }
  | { readonly kind: '*' | '/' | 'ROUND'; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'SUM'; readonly operands: readonly Expression[] };

const DEEPEST_NESTING = 200;
const SUBTOTAL_CODES = { sum: 9, sumOfVisibleRows: 109 };

const SPACES = /\s*/y;
const ADDING = /[+-]/y;
const MULTIPLYING = /[*/]/y;
const PER_CENT = /%/y;
const OPENING = /\(/y;
const CLOSING = /\)/y;
const COMMA = /,/y;
const END = /$/y;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?/iy;
const TEXT = /"(?:[^"]|"")*"/y;
const FUNCTION = /(?:SUM|SUBTOTAL|ROUND)\(/iy;
const SHEET = /(?:'(?:[^']|'')+'|[\p{L}\p{N}_.]+)!/uy;
const ADDRESS = /[$A-Z\d:]+/iy;

function withoutQuotes(text: string, mark: string): string {
  return text.startsWith(mark) ? text.slice(1, -1).replaceAll(mark + mark, mark) : text;
}

function subtotalOf([code, ...operands]: readonly Expression[]): Subtotal | undefined {
  const ranges = operands.filter((operand) => operand.kind === 'reference');
  if (code.kind !== 'constant' || ranges.length === 0 || ranges.length < operands.length) return undefined;
  const skipsHiddenRows = code.value === SUBTOTAL_CODES.sumOfVisibleRows;
  const isSum = skipsHiddenRows || code.value === SUBTOTAL_CODES.sum;
  return isSum ? { kind: 'SUBTOTAL', ranges, skipsHiddenRows } : undefined;
}

/** A recursive descent. Each method gives undefined as soon as it meets anything but plain arithmetic. */
class Parser {
  readonly #text: string;
  #at = 0;
  #depth = 0;

  constructor(text: string) {
    this.#text = text;
  }

  formula(): Expression | undefined {
    const expression = this.#addition();
    return this.#take(END) === undefined ? undefined : expression;
  }

  #take(token: RegExp): string | undefined {
    SPACES.lastIndex = this.#at;
    SPACES.test(this.#text);
    token.lastIndex = SPACES.lastIndex;
    const found = token.exec(this.#text)?.[0];
    if (found !== undefined) this.#at = token.lastIndex;
    return found;
  }

  #addition(): Expression | undefined {
    const addends: Addend[] = [];
    for (let mark: string | undefined = '+'; mark; mark = this.#take(ADDING)) {
      const operand = this.#product();
      if (!operand) return undefined;
      addends.push({ sign: mark === '-' ? -1 : 1, operand });
    }
    return addends.length === 1 ? addends[0].operand : { kind: 'addition', addends };
  }

  #product(): Expression | undefined {
    let left = this.#factor();
    while (left) {
      const mark = this.#take(MULTIPLYING);
      if (!mark) break;
      const right = this.#factor();
      left = right && { kind: mark === '*' ? '*' : '/', left, right };
    }
    return left;
  }

  #factor(): Expression | undefined {
    if (this.#depth === DEEPEST_NESTING) return undefined;
    this.#depth++;
    const mark = this.#take(ADDING);
    const operand = mark ? this.#factor() : this.#primary();
    this.#depth--;
    if (!operand) return undefined;
    if (mark === '-') return { kind: 'addition', addends: [{ sign: -1, operand }] };
    if (this.#take(PER_CENT)) return { kind: '/', left: operand, right: { kind: 'constant', value: 100 } };
    return operand;
  }

  #primary(): Expression | undefined {
    if (this.#take(OPENING)) {
      const inner = this.#addition();
      return this.#take(CLOSING) ? inner : undefined;
    }
    const name = this.#take(FUNCTION);
    if (name) return this.#call(name.slice(0, -1).toUpperCase());
    const sheet = this.#take(SHEET);
    if (sheet) return this.#reference(withoutQuotes(sheet.slice(0, -1), "'"));
    const number = this.#take(NUMBER);
    if (number) return { kind: 'constant', value: Number(number) };
    const text = this.#take(TEXT);
    return text ? { kind: 'constant', value: withoutQuotes(text, '"') } : this.#reference(undefined);
  }

  #reference(sheet: string | undefined): Reference | undefined {
    const area = parseArea(this.#take(ADDRESS) ?? '');
    return area && { kind: 'reference', sheet, area };
  }

  #call(name: string): Expression | undefined {
    const operands: Expression[] = [];
    do {
      const operand = this.#addition();
      if (!operand) return undefined;
      operands.push(operand);
    } while (this.#take(COMMA));
    if (!this.#take(CLOSING)) return undefined;
    if (name === 'SUM') return { kind: 'SUM', operands };
    if (name === 'SUBTOTAL') return subtotalOf(operands);
    return operands.length === 2 ? { kind: 'ROUND', left: operands[0], right: operands[1] } : undefined;
  }
}

/** Undefined unless the formula is plain arithmetic. */
export function parseExpression(formula: string): Expression | undefined {
  return formula === '' ? undefined : new Parser(formula).formula();
}
