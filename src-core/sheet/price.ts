import { isNumeric, labelsOf, roughSize, withRole, type Column } from './column.ts';
import { columnAnswer, type Findings } from './findings.ts';
import { isAmount, isWords } from './header.ts';
import type { Table } from './tables.ts';
import { QUANTITY, VALUE_RANK } from './words/headers.ts';
import { fold } from './words/match.ts';
import { subjectOfTotal } from './words/rows.ts';
import { textOf } from './workbook.ts';

function queryQuantity({ body }: Table, price: Column, free: readonly Column[], findings: Findings): void {
  const quantity = free.find(({ header }) => QUANTITY.test(fold(header)));
  if (!quantity) return;
  const hasSeveral = body.some(({ cells }) => {
    const count = cells[quantity.index];
    if (!isAmount(count) || roughSize(count) === 1) return false;
    return !cells.some((cell) => isWords(cell) && subjectOfTotal(fold(textOf(cell))) === '');
  });
  if (!hasSeveral) return;
  findings.ask(`Is ${price.label} the price of one piece, to be multiplied by ${quantity.label}?`, [
    columnAnswer('Multiply them', 'quantity', quantity),
    columnAnswer('It is the value of the whole row', 'ignored', quantity),
  ]);
}

function findDepreciation(price: Column, free: readonly Column[], findings: Findings): void {
  const found = free.filter((column) => column.meaning?.role === 'depreciation' && isNumeric(column));
  if (found.length === 1 && /^(less|acc|kum|fondo)/i.test(found[0].header)) found[0].role = 'depreciation';
  else if (found.length > 0) {
    findings.ask(`Is all depreciation to date in ${labelsOf(found)}, to be taken off ${price.label}?`, [
      ...found.map((column) => columnAnswer(`Take off ${column.label}`, 'depreciation', column)),
      columnAnswer('Take nothing off', 'ignored', ...found),
    ]);
  }
}

/** A price says what one piece cost when it was new, so other columns may bear on the row's value. */
export function adjustPrice(table: Table, columns: readonly Column[], findings: Findings): void {
  const price = withRole(columns, 'value').at(0);
  if (price?.meaning?.rank !== VALUE_RANK.price) return;
  const free = withRole(columns, undefined);
  queryQuantity(table, price, free, findings);
  if (withRole(columns, 'depreciation').length === 0) findDepreciation(price, free, findings);
}
