import type { Area, NumberCell } from '../model/workbook.ts';
import type { Budget } from './budget.ts';
import type { Expression, Reference, Subtotal } from './expression.ts';
import { everyCellIn, isCountedBy } from './ranges.ts';
import type { StoredSheet } from './stored.ts';

export type Terms = NonNullable<NumberCell['terms']>;

/** Rounding to cents or finer only clears away binary noise. QuickBooks rounds every total to five places. */
const LEAST_HARMLESS_PLACES = 2;

function isOn(sheet: StoredSheet, reference: Reference): boolean {
  return reference.sheet === undefined || reference.sheet.toLowerCase() === sheet.name.toLowerCase();
}

/** The area without some of its rows, which are in order. */
function runsAround(area: Area, rows: readonly number[]): Area[] {
  const tops = [area.top, ...rows.map((row) => row + 1)];
  const bottoms = [...rows.map((row) => row - 1), area.bottom];
  return tops
    .map((top, at) => ({ ...area, top, bottom: bottoms[at] }))
    .filter((run) => run.top <= run.bottom);
}

/** The cells that a formula adds and subtracts, if it does nothing else and they are on its own sheet. */
export function termsOf(formula: Expression, sheet: StoredSheet, budget: Budget): Terms | undefined {
  const terms: Terms[number][] = [];

  function addArea(area: Area, sign: 1 | -1): boolean {
    // A whole column ends where the sheet does.
    const bottom = Math.max(Math.min(area.bottom, sheet.lastRow), area.top);
    terms.push({ area: { ...area, bottom }, sign });
    return budget.spend(1, 'term');
  }

  function addSubtotalRange(subtotal: Subtotal, range: Reference, sign: 1 | -1): boolean {
    const { area } = range;
    if (!isOn(sheet, range)) return false;
    const skippedRows: number[] = [];
    const isSeenWhole = everyCellIn(sheet, area, budget, (cell) => {
      const isCounted = isCountedBy(subtotal, cell);
      if (isCounted === false) skippedRows.push(cell.row);
      return isCounted !== undefined;
    });
    if (!isSeenWhole || (skippedRows.length > 0 && area.left < area.right)) return false;
    return runsAround(area, skippedRows).every((run) => addArea(run, sign));
  }

  function add(expression: Expression, sign: 1 | -1): boolean {
    switch (expression.kind) {
      case 'constant':
        return expression.value === 0;
      case 'reference':
        return isOn(sheet, expression) && addArea(expression.area, sign);
      case 'addition':
        return expression.addends.every((addend) => add(addend.operand, addend.sign === sign ? 1 : -1));
      case 'SUM':
        return expression.operands.every((operand) => add(operand, sign));
      case 'SUBTOTAL':
        return expression.ranges.every((range) => addSubtotalRange(expression, range, sign));
      case 'ROUND': {
        const { left, right } = expression;
        return right.kind === 'constant' && Number(right.value) >= LEAST_HARMLESS_PLACES && add(left, sign);
      }
      case '*':
      case '/':
        return false;
    }
  }

  return add(formula, 1) && terms.length > 0 ? terms : undefined;
}
