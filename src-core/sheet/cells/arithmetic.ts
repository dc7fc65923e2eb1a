import { scanAmount } from '../../money/typed-number.ts';
import type { Budget } from './budget.ts';
import type { Expression, Reference, Subtotal } from './expression.ts';
import { everyCellIn, isCountedBy, type Located } from './ranges.ts';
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
            operand.kind === 'reference' ? this.#total(operand, sheet) : numberOf(operand),
          ),
        );
      case 'SUBTOTAL':
        return add(expression.ranges.map((range) => this.#total(range, sheet, expression)));
    }
  }

  #everyCell(reference: Reference, home: StoredSheet, visit: (cell: Located) => boolean): boolean {
    const sheet = reference.sheet === undefined ? home : this.#sheets.get(reference.sheet.toLowerCase());
    return sheet !== undefined && everyCellIn(sheet, reference.area, this.#budget, visit);
  }

  #single(reference: Reference, home: StoredSheet): Value | undefined {
    const { top, bottom, left, right } = reference.area;
    if (top < bottom || left < right) return undefined;
    let value: Value | undefined = 0;
    const isRead = this.#everyCell(reference, home, (cell) => {
      value = this.#valueOf(cell);
      return true;
    });
    return isRead ? value : undefined;
  }

  #total(range: Reference, home: StoredSheet, subtotal?: Subtotal): number {
    const numbers: number[] = [];
    const isRead = this.#everyCell(range, home, (cell) => {
      const isCounted = subtotal ? isCountedBy(subtotal, cell) : true;
      if (!isCounted) return isCounted !== undefined;
      const number = this.#summand(cell);
      numbers.push(number);
      return !Number.isNaN(number);
    });
    return isRead ? add(numbers) : NaN;
  }

  /** A sum passes over words. It would pass over an amount that is stored as text too, which nobody intends. */
  #summand(cell: Located): number {
    const value = this.#valueOf(cell);
    if (typeof value === 'number') return value;
    if (typeof value !== 'string' || !this.#budget.spend(1, 'text')) return NaN;
    const isAmount = /[1-9]/.test(scanAmount(value)?.figures ?? '');
    return isAmount ? NaN : 0;
  }
}
