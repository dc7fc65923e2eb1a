import type { ItemEntry } from '../items/case/schema.ts';
import { parseDecimal } from '../money/amount.ts';
import { digitsOf } from '../money/currency.ts';
import { parseTyped } from '../money/typed.ts';
import { BURDENS, HEADERS, isHeaded } from './figures-out.ts';
import { quoted } from './model/findings.ts';
import { textOf } from './model/workbook.ts';
import { placeOf, type Line } from './rows/lines.ts';

const AGREED = [
  ['value', HEADERS.agreed],
  ['lien', BURDENS.lien],
  ['cost', BURDENS.cost],
] as const;

/** Under either decimal mark, since the party's spreadsheet may have written it anew. */
function saysTheSame(text: string, stored: string | undefined, currency: string): boolean {
  const agreed = parseDecimal(stored ?? '0', digitsOf(currency));
  return (['.', ','] as const).some((mark) => {
    const typed = parseTyped(text, currency, mark);
    return 'amount' in typed && 'amount' in agreed && typed.amount === agreed.amount;
  });
}

/**
 * A notice for each agreed figure that a returned sheet has otherwise than the case. None is taken: the party may
 * have typed over it, but the case may as well have changed since the sheet went out.
 */
export function changedAgreedFigures(
  lines: readonly Line[],
  itemOf: (line: Line) => ItemEntry | undefined,
  currency: string,
): string[] {
  return lines.flatMap((line) => {
    const item = itemOf(line);
    if (!item) return [];
    return AGREED.flatMap(([key, header]) => {
      const column = line.layout.columns.find((each) => isHeaded(each.header, header));
      const text = column ? textOf(line.row.cells[column.index]) : '';
      if (text === '' || saysTheSame(text, item[key], currency)) return [];
      const difference = `${quoted(text)} stands under "${header}", where the case has ${item[key] ?? 'nothing'}`;
      return `${placeOf(line)}: ${difference}. It was not taken. If the party typed it there, enter it as their own figure.`;
    });
  });
}
