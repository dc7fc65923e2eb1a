import { InputError } from '../../src-core/faults/input-error.ts';
import {
  beyondSheetLimit,
  isBlank,
  SHEET_LIMITS,
  type Cell,
  type Row,
} from '../../src-core/sheet/model/workbook.ts';
import { numberCell, PLAIN, type Style } from './xlsx-styles.ts';
import { visitXml, type Tag } from './xml.ts';
import { damaged, type Part } from './zip.ts';

/** What the sheets of one workbook share. */
export interface Shared {
  readonly strings: readonly string[];
  readonly styles: readonly Style[];
  readonly epoch: number;
  /** Counts down over all sheets. */
  cellsLeft: number;
}

export class SheetTooLarge extends InputError {}

function unescapeControls(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export async function readSharedStrings(xml: Part): Promise<string[]> {
  const strings: string[] = [];
  let [runs, isPhonetic] = ['', false];
  await visitXml(xml, {
    open({ name }) {
      if (name === 'rPh') isPhonetic = true;
    },
    close(name, text) {
      if (name === 'rPh') isPhonetic = false;
      if (name === 't' && !isPhonetic) runs += text;
      if (name !== 'si') return;
      if (strings.push(unescapeControls(runs)) > SHEET_LIMITS.cells)
        throw new InputError(beyondSheetLimit('cells'));
      runs = '';
    },
  });
  return strings;
}

export function isSet(flag: string | undefined): boolean {
  return flag === '1' || flag === 'true';
}

function columnOf(address: string): number {
  let column = 0;
  for (const letter of /^[A-Z]*/.exec(address.toUpperCase())?.[0] ?? '')
    column = column * 26 + letter.charCodeAt(0) - 64;
  if (column === 0) throw damaged();
  return column - 1;
}

function cellOf(tag: Tag, stored: string, formula: string | undefined, shared: Shared): Cell {
  const type = tag.attributes.t ?? 'n';
  if (stored.trim() === '') {
    return formula === undefined || type === 'str' ? '' : { kind: 'error', text: `=${formula}` };
  }
  const style = shared.styles.at(Number(tag.attributes.s ?? 0)) ?? PLAIN;
  if (type === 'n') return numberCell(stored, style, shared.epoch);
  if (type === 'b') return isSet(stored) ? 'TRUE' : 'FALSE';
  if (type === 'd') return { kind: 'date', text: stored.slice(0, 10) };
  if (type === 'e') return { kind: 'error', text: stored };
  if (type === 's' && !(Number(stored) in shared.strings)) throw damaged();
  const text = type === 's' ? shared.strings[Number(stored)] : unescapeControls(stored);
  return '  '.repeat(style.indent) + text.slice(0, 32_767);
}

export async function readRows(xml: Part, shared: Shared): Promise<Row[]> {
  const rows: Row[] = [];
  let row = { number: 0, cells: [] as Cell[], hidden: false };
  let cell: { tag: Tag; stored: string; formula?: string; isPhonetic?: boolean } | undefined;
  let column = -1;

  const place = (content: Cell): void => {
    if (isBlank(content)) return;
    if (column >= SHEET_LIMITS.columns) throw new SheetTooLarge(beyondSheetLimit('columns'));
    shared.cellsLeft -= Math.max(column + 1 - row.cells.length, 1);
    if (shared.cellsLeft < 0) throw new InputError(beyondSheetLimit('cells'));
    if (row.cells.length === 0 && rows.push(row) > SHEET_LIMITS.rows)
      throw new SheetTooLarge(beyondSheetLimit('rows'));
    while (row.cells.length < column) row.cells.push('');
    row.cells[column] = content;
  };

  await visitXml(xml, {
    open(tag) {
      if (tag.name === 'row') {
        const number = Number(tag.attributes.r ?? row.number + 1);
        if (!Number.isInteger(number) || number <= row.number) throw damaged();
        row = { number, cells: [], hidden: isSet(tag.attributes.hidden) };
        column = -1;
      } else if (tag.name === 'c') {
        const address = tag.attributes.r;
        column = address === undefined ? column + 1 : columnOf(address);
        cell = { tag, stored: '' };
      } else if (tag.name === 'rPh' && cell) cell.isPhonetic = true;
    },
    close(name, text) {
      if (!cell) return;
      if (name === 'v' || (name === 't' && !cell.isPhonetic)) cell.stored += text;
      else if (name === 'f') cell.formula = text;
      else if (name === 'c') {
        place(cellOf(cell.tag, cell.stored, cell.formula, shared));
        cell = undefined;
      }
    },
  });
  return rows;
}
