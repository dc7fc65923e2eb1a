// On a returned sheet, "812.125" may be a formula's result, or may mean 812125.
import { isAmbiguous, scanAmount } from '../money/typed-number.ts';
import { textOf } from './model/workbook.ts';
import type { Field } from './rows/lines.ts';

/** How many times larger or smaller than the agreed value a figure may be, to count as near it. */
const NEAR = 3;

/** A number in a workbook is never in doubt. */
export function mayMeanThousands({ cell }: Field, digits: number): boolean {
  const written = typeof cell === 'string' ? scanAmount(textOf(cell)) : null;
  return digits < 3 && written !== null && written.power === 0 && isAmbiguous(written);
}

/** Adds a fourth decimal, which ends the doubt, where only decimals put the figure near the agreed value. */
export function withDecimalsSettled(field: Field, agreed: string | undefined, digits: number): Field {
  const text = textOf(field.cell);
  // A formula leaves no zero at the end.
  const parts = mayMeanThousands(field, digits) && /(\d+)[.,](\d\d[1-9])/.exec(text);
  if (!parts) return field;
  const ratio = Number(`${parts[1]}.${parts[2]}`) / Math.abs(Number(agreed));
  return ratio > 1 / NEAR && ratio < NEAR
    ? { ...field, cell: text.replace(parts[0], `${parts[0]}0`) }
    : field;
}
