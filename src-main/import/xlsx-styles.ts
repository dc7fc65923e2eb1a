import { currenciesOf } from '../../src-core/money/typed-currency.ts';
import type { Cell } from '../../src-core/sheet/model/workbook.ts';
import { visitXml } from './xml.ts';
import type { Part } from './zip.ts';

/** What a cell's style says about its meaning. */
export interface Style {
  readonly shows: 'number' | 'credit' | 'date' | 'percent';
  readonly currency?: string;
  /** It shows thousands or millions. */
  readonly isScaled?: boolean;
  /** The side of the ledger that it writes after a positive number. */
  readonly side?: 'Dr' | 'Cr';
  readonly indent: number;
}

export const PLAIN: Style = { shows: 'number', indent: 0 };

const MOST_STYLES = 65_536;
const DAY = 86_400_000;

function isBuiltInDate(id: number): boolean {
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
}

function meaningOf(id: number, code: string | undefined): Omit<Style, 'indent'> {
  if (code === undefined)
    return { shows: isBuiltInDate(id) ? 'date' : id === 9 || id === 10 ? 'percent' : 'number' };
  const first = code.slice(0, 255).split(';')[0].replace(/[_*]./g, '');
  const literals = first.replace(/\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]/g, ' $1 ').replace(/["\\]/g, '');
  const currency = literals
    .match(/[\p{L}\p{Sc}]+/gu)
    ?.find((word) => word !== 'ft' && currenciesOf(word).length > 0);
  const pattern = first.replace(/"[^"]*"|\\.|\[[^\]]*\]|general/gi, '');
  if (!currency && /[%dmyhs]/i.test(pattern)) return { shows: pattern.includes('%') ? 'percent' : 'date' };
  const side = /\bdr\b/i.test(literals) ? 'Dr' : /\bcr\b/i.test(literals) ? 'Cr' : undefined;
  return { shows: 'number', currency, side, isScaled: /[0#],+(?![0#?,])/.test(pattern) };
}

/** By the index that cells give. */
export async function readStyles(xml: Part): Promise<Style[]> {
  const codes = new Map<number, string | undefined>();
  const styles: Style[] = [];
  let list = '';
  await visitXml(xml, {
    open(tag) {
      if (tag.name === 'numFmts' || tag.name === 'cellXfs') list = tag.name;
      if (list === '' || styles.length + codes.size > MOST_STYLES) return;
      const id = Number(tag.attributes.numFmtId ?? 0);
      if (tag.name === 'numFmt') codes.set(id, tag.attributes.formatCode);
      if (tag.name === 'xf') styles.push({ ...meaningOf(id, codes.get(id)), indent: 0 });
      if (tag.name === 'alignment') {
        styles.push({
          ...(styles.pop() ?? PLAIN),
          indent: Math.min(Math.max(Number(tag.attributes.indent) || 0, 0), 15),
        });
      }
    },
    close(name) {
      if (name === list) list = '';
    },
  });
  // "Cr" is also short for crores, so it means credit only in a workbook that has debits.
  const isLedger = styles.some(({ side }) => side === 'Dr');
  return styles.map((style) => (isLedger && style.side === 'Cr' ? { ...style, shows: 'credit' } : style));
}

/** Spreadsheets keep 15 digits; the rest is noise from binary fractions. */
function shown(number: number): string {
  const text = String(number);
  return text.length <= 15 || Number.isInteger(number) ? text : String(Number(number.toPrecision(15)));
}

/** `epoch` is the time from which the workbook counts days. */
export function numberCell(stored: string, { shows, currency, side, isScaled }: Style, epoch: number): Cell {
  const number = Number(stored);
  if (!Number.isFinite(number)) return { kind: 'error', text: stored };
  if (shows === 'percent') return `${shown(number * 100)}%`;
  if (shows === 'number' && side === 'Cr' && !isScaled) return `${shown(number)} Cr`;
  if (shows !== 'date') {
    const text = shown(shows === 'credit' ? 0 - number : number);
    return { kind: 'number', text, ...(currency && { currency }), ...(isScaled && { isScaled }) };
  }
  const date = new Date(epoch + number * DAY);
  return { kind: 'date', text: Number.isNaN(date.getTime()) ? stored : date.toISOString().slice(0, 10) };
}
