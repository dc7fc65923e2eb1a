import type { CellStyle as Style, FontStyle } from 'hucre';
import type { CellStyle, FullCell } from '../../../src-core/document/workbook.ts';

export const BASE_FONT = { name: 'Calibri', size: 11 } as const;

const INK = { rgb: '1F3A5F' };
const ALARM = { rgb: 'A3261B' };
const RULE = { style: 'thin', color: { rgb: '7A8491' } } as const;
const shade = (rgb: string): Style['fill'] => ({ type: 'pattern', pattern: 'solid', fgColor: { rgb } });
const font = (changes: FontStyle): FontStyle => ({ ...BASE_FONT, ...changes });

const STYLES: Record<CellStyle, Style> = {
  title: { font: font({ size: 15, bold: true, color: INK }) },
  heading: { font: font({ size: 12, bold: true, color: INK }) },
  header: { font: font({ bold: true }), fill: shade('E8EDF3'), border: { bottom: RULE } },
  strong: { font: font({ bold: true }) },
  ruled: { border: { bottom: { style: 'thin', color: { rgb: 'D5DAE0' } } } },
  subtotal: { font: font({ bold: true }), border: { top: RULE } },
  total: { font: font({ bold: true }), border: { top: RULE, bottom: { ...RULE, style: 'double' } } },
  entered: { font: font({ color: { rgb: '1446C8' } }) },
  note: { font: font({ size: 10, color: { rgb: '4A5461' } }) },
  marking: { font: font({ bold: true, color: ALARM }), fill: shade('FBECEA') },
};

const TO_FILL: Style = {
  fill: shade('FFF9DB'),
  border: { top: RULE, right: RULE, bottom: RULE, left: RULE },
  protection: { locked: false },
};

/** A conditional format takes its solid fill from the background colour. */
export const FAILED_CHECK: Style = {
  font: { bold: true, color: ALARM },
  fill: { type: 'pattern', pattern: 'solid', bgColor: { rgb: 'FBECEA' } },
};

export const fontOf = ({ style }: FullCell): FontStyle => (style && STYLES[style].font) ?? BASE_FONT;

const withDecimals = (decimals: number): string => (decimals > 0 ? `#,##0.${'0'.repeat(decimals)}` : '#,##0');

/** The reader's system supplies the marks for thousands and decimals, and the name of the month. */
function formatOf(cell: FullCell, digits: number): string | undefined {
  switch (cell.kind) {
    case 'amount':
      return withDecimals(digits);
    case 'number':
      return withDecimals(cell.decimals ?? 0);
    case 'date':
      return 'd mmm yyyy';
    case 'text':
      // Text then stays text when it is edited. But Excel can show a long text in this format as ####.
      return cell.formula === undefined && cell.text.length <= 255 ? '@' : undefined;
  }
}

export function styleOf(cell: FullCell, digits: number): Style {
  const isText = cell.kind === 'text';
  const { align = isText ? 'left' : 'right' } = cell;
  return {
    ...(cell.style && STYLES[cell.style]),
    ...(cell.toFill && TO_FILL),
    numFmt: formatOf(cell, digits),
    alignment: {
      ...(align === 'indented' ? { horizontal: 'left', indent: 1 } : { horizontal: align }),
      vertical: cell.style === 'header' ? 'bottom' : 'top',
      wrapText: isText,
    },
  };
}
