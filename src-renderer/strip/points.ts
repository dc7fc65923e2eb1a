import { decimalMarkOf, exactOf, scanAmount } from '../../src-core/money/index.ts';

/** The number that was typed, or else the text itself, which the case keeps and reports as a problem. */
export function storedPoint(text: string, locale: string | undefined): number | string {
  const typed = text.trim();
  const decimal = decimalMarkOf(locale);
  const written = /^[-\d\s.,'’]+$/.test(typed) ? scanAmount(typed) : null;
  const exact = written && (exactOf(written, decimal) ?? exactOf(written, decimal === '.' ? ',' : '.'));
  return exact ? Number(`${exact.units}e${exact.power}`) : typed;
}

export function editablePoint(stored: number | string, locale: string | undefined): string {
  if (typeof stored === 'string') return stored;
  const plain = stored.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 17 });
  return plain.replace('.', decimalMarkOf(locale));
}
