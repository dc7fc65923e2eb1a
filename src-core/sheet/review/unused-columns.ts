import { tracksValue } from '../columns/column-doubts.ts';
import { isNumeric, labelsOf, withRole, type Column } from '../columns/column.ts';
import type { Layout } from '../columns/layout.ts';
import { isRemainder } from '../columns/remainder.ts';
import type { Findings } from '../model/findings.ts';
import { textOf } from '../model/workbook.ts';
import { PER_PIECE, QUANTITY, VALUE_RANK } from '../words/headers.ts';
import { fold } from '../words/match.ts';

/** An unknown header may stand for a newer value or a debt and, beside a mere price, for a count of pieces. */
export function reportUnused({ table, columns }: Layout, isBalanced: boolean, findings: Findings): void {
  const numeric = withRole(columns, undefined).filter(isNumeric);
  const [value, name] = [withRole(columns, 'value').at(0), withRole(columns, 'name').at(0)];
  const hasCount = columns.some(({ role, header }) => role === 'quantity' || QUANTITY.test(fold(header)));
  const mayBearOnValue = (column: Column): boolean => {
    const { header, meaning, index, cells } = column;
    if (!value || header === '' || index < (name?.index ?? 0)) return false;
    if (cells.every((cell) => /^(19|20)\d\d$/.test(textOf(cell)))) return false;
    if (meaning?.role === 'ignored') return PER_PIECE.test(fold(value.header)) && !hasCount;
    if (meaning && (meaning.role !== 'value' || meaning.rank !== VALUE_RANK.bare)) return false;
    return value.meaning?.rank === VALUE_RANK.price || tracksValue(table, column, value);
  };
  const suspects = isBalanced ? [] : numeric.filter(mayBearOnValue);
  // The columns that lead up to a book value are in it already.
  const isWorkedOut = value && suspects.length > 0 && isRemainder(table, value, columns);
  const doubtful = suspects.filter(({ index }) => !isWorkedOut || index > value.index);
  const others = numeric.filter((column) => column.meaning?.role !== 'ignored' && !doubtful.includes(column));
  if (value && doubtful.length > 0) {
    findings.warn(
      `The values are ${value.label} alone. Not used, though it may bear on them: ${labelsOf(doubtful)}.`,
      { choice: 'columns' },
    );
  }
  if (others.length > 0)
    findings.note(`Columns of numbers not used: ${labelsOf(others)}.`, { choice: 'columns' });
}
