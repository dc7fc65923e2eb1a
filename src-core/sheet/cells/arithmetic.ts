import { scanAmount } from '../../money/typed-number.ts';
import type { Budget } from './budget.ts';
import type { Expression, Reference, Subtotal } from './expression.ts';
import { cellsIn, isInHiddenRow, isSkippedBy, type Located } from './ranges.ts';
import type { StoredSheet, Value } from './stored.ts';

/** Of operations within operations, through all the cells that a formula leads to. The call stack has room for it. */
const DEEPEST = 500;

/** Keeps the 15 digits of the largest operand, so that 1000.1 − 1000 is 0.1 and what cancels out is 0. */
function add(numbers: readonly number[]): number {
  let [total, largest] = [0, 0];
  for (const number of numbers) {
    total += number;
    largest = Math.max(largest, Math.abs(number), Math.abs(total));
  }
  if (!Number.isFinite(total) || Number.isInteger(total)) return total;
  const places = 14 - Math.floor(Math.log10(largest));
  return Number(total.toFixed(Math.min(Math.max(places, 0), 100)));
}

/** Rounds halves away from zero. In binary 1.005 is a little less, so the noise goes first. */
function round(number: number, places: number): number {
  const factor = 10 ** Math.trunc(places);
  const scaled = Number((Math.abs(number) * factor).toPrecision(15));
  return (Math.sign(number) * Math.round(scaled)) / factor;
}

/** Works out expressions as a spreadsheet does. Within it, NaN stands for what cannot be worked out. */
export class Arithmetic {
  readonly #sheets: ReadonlyMap<string, StoredSheet>;
  readonly #budget: Budget;
  readonly #valueOf: (cell: Located) => Value | undefined;
  #depth = 0;

  constructor(sheets: readonly StoredSheet[], budget: Budget, valueOf: (cell: Located) => Value | undefined) {
    this.#sheets = new Map(sheets.map((sheet) => [sheet.name.toLowerCase(), sheet]));
    this.#budget = budget;
    this.#valueOf = valueOf;
  }

  /** Undefined if it cannot be worked out. A lone constant or reference may give a text or a date. */
  evaluate(expression: Expression, sheet: StoredSheet): Value | undefined {
    if (this.#depth === DEEPEST) return undefined;
    this.#depth++;
    const value = this.#apply(expression, sheet);
    this.#depth--;
    return typeof value === 'number' && !Number.isFinite(value) ? undefined : value;
  }

  #apply(expression: Expression, sheet: StoredSheet): Value | undefined {
    const numberOf = (operand: Expression): number => {
      const value = this.evaluate(operand, sheet);
      return typeof value === 'number' ? value : NaN;
    };
    switch (expression.kind) {
      case 'constant':
        return expression.value;
      case 'reference':
        return this.#single(expression, sheet);
      case 'addition':
        return add(expression.addends.map(({ sign, operand }) => sign * numberOf(operand)));
      case '*':
        return numberOf(expression.left) * numberOf(expression.right);
      case '/':
        return numberOf(expression.left) / numberOf(expression.right);
      case 'ROUND':
        return round(numberOf(expression.left), numberOf(expression.right));
      case 'SUM':
        return add(
          expression.operands.map((operand) =>
            operand.kind === 'reference' ? this.#total(this.#cells(operand, sheet)) : numberOf(operand),
          ),
        );
      case 'SUBTOTAL':
        return add(expression.ranges.map((range) => this.#subtotal(expression, range, sheet)));
    }
  }

  #cells(reference: Reference, home: StoredSheet): Located[] | undefined {
    const sheet = reference.sheet === undefined ? home : this.#sheets.get(reference.sheet.toLowerCase());
    return sheet && cellsIn(sheet, reference.area, this.#budget);
  }

  #single(reference: Reference, home: StoredSheet): Value | undefined {
    const { top, bottom, left, right } = reference.area;
    const cells = top === bottom && left === right ? this.#cells(reference, home) : undefined;
    if (!cells) return undefined;
    return cells.length === 0 ? 0 : this.#valueOf(cells[0]);
  }

  #total(cells: readonly Located[] | undefined): number {
    return cells ? add(cells.map((cell) => this.#summand(cell))) : NaN;
  }

  /** A sum passes over words. It would pass over an amount that is stored as text too, which nobody intends. */
  #summand(cell: Located): number {
    const value = this.#valueOf(cell);
    if (typeof value === 'number') return value;
    if (typeof value !== 'string') return NaN;
    if (!this.#budget.spend(1, 'text')) return NaN;
    return /[1-9]/.test(scanAmount(value)?.figures ?? '') ? NaN : 0;
  }

  #subtotal(subtotal: Subtotal, range: Reference, home: StoredSheet): number {
    const counted = this.#cells(range, home)?.filter((cell) => !isSkippedBy(subtotal, cell));
    // SUBTOTAL(9) counts a row that was hidden by hand but not one that a filter hides, and the two look alike.
    return counted?.some(isInHiddenRow) ? NaN : this.#total(counted);
  }
}
