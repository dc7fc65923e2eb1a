import { sharedFormulaOf } from '../../../src-core/sheet/cells/addresses.ts';
import type { SheetBuilder } from '../../../src-core/sheet/cells/sheet-builder.ts';
import {
  formulaOf,
  type Formula,
  type Position,
  type RowHeading,
  type Value,
} from '../../../src-core/sheet/cells/stored.ts';
import { PLAIN } from '../../../src-core/sheet/cells/style.ts';
import { damaged } from '../containers/refusals.ts';
import { decodeFormula, firstCellSharing } from './formula.ts';
import type { Globals } from './globals.ts';
import { RECORD, recordsOf, type BiffRecord, type Fields } from './records.ts';
import { readText } from './texts.ts';

const ERRORS = new Map([
  [0x00, '#NULL!'], [0x07, '#DIV/0!'], [0x0f, '#VALUE!'], [0x17, '#REF!'], [0x1d, '#NAME?'], [0x24, '#NUM!'],
]); // prettier-ignore

const RESULT = { text: 0, truth: 1, error: 2 };
const ROW_FLAGS = { outline: 0x07, hidden: 0x20 };
const RK_FLAGS = { hundredths: 0x01, integer: 0x02 };
const MUL_RK_BYTES = 6;

interface OpenFormula {
  readonly position: Position;
  readonly style: number;
  value: Value | undefined;
  formula: Formula;
}

const scratch = Buffer.alloc(8);

/** A number in 30 bits: an integer or the upper bits of a double, and perhaps in hundredths. */
function numberOfRk(rk: number): number {
  scratch.writeInt32LE(rk & ~0x03, 4);
  const number = rk & RK_FLAGS.integer ? rk >> 2 : scratch.readDoubleLE();
  return rk & RK_FLAGS.hundredths ? number / 100 : number;
}

function truthOrError(code: number, isError: boolean): Value {
  if (isError) return { kind: 'error', text: ERRORS.get(code) ?? '#N/A' };
  return code === 0 ? 'FALSE' : 'TRUE';
}

/** A double, unless it ends in 0xFFFF. A text is undefined here, as it follows in a record of its own. */
function savedResultOf(bytes: Buffer): Value | undefined {
  if (bytes.readUInt16LE(6) !== 0xffff) return bytes.readDoubleLE();
  const [kind, , code] = bytes;
  if (kind === RESULT.truth || kind === RESULT.error) return truthOrError(code, kind === RESULT.error);
  return kind === RESULT.text ? undefined : '';
}

function readPosition(fields: Fields): Position {
  return { row: fields.uint16() + 1, column: fields.uint16() };
}

function keyOf({ row, column }: Position): string {
  return `${row} ${column}`;
}

class SheetReader {
  readonly #globals: Globals;
  readonly #sheet: SheetBuilder;
  readonly #headings = new Map<number, RowHeading>();
  readonly #sharedFormulas = new Map<string, Formula>();
  /** The records after a formula may still bring its shared tokens, or its result. */
  #open: OpenFormula | undefined;

  constructor(globals: Globals, sheet: SheetBuilder) {
    this.#globals = globals;
    this.#sheet = sheet;
  }

  read({ id, fields }: BiffRecord): void {
    const text = (): string => readText(fields, fields.uint16(), this.#globals);
    if (id === RECORD.number) this.#readCell(fields, () => fields.double());
    else if (id === RECORD.rk) this.#readCell(fields, () => numberOfRk(fields.int32()));
    else if (id === RECORD.labelSst) this.#readCell(fields, () => this.#sharedString(fields.int32()));
    else if (id === RECORD.label || id === RECORD.rString) this.#readCell(fields, text);
    else if (id === RECORD.boolErr)
      this.#readCell(fields, () => truthOrError(fields.uint8(), fields.uint8() === 1));
    else if (id === RECORD.mulRk) this.#readNumbers(fields);
    else if (id === RECORD.formula) this.#openFormula(fields);
    else if (id === RECORD.shrFmla && this.#open) this.#readSharedFormula(fields, this.#open);
    else if (id === RECORD.string && this.#open) this.#open.value ??= text();
    else if (id === RECORD.row) this.#readRow(fields);
    else if (id === RECORD.colInfo) this.#readColumns(fields);
    else if (id === RECORD.mergeCells) this.#readMerges(fields);
    else if (id === RECORD.uncalced) this.#globals.calculation.asksToRecalculate = true;
    else if (id === RECORD.eof) this.#closeFormula();
  }

  #put({ row, column }: Position, styleIndex: number, value: Value | undefined, formula?: Formula): void {
    const style = this.#globals.styles.at(styleIndex) ?? PLAIN;
    this.#sheet.put(this.#headings.get(row) ?? { number: row }, column, { value, style, formula });
  }

  #readCell(fields: Fields, readValue: () => Value): void {
    this.#put(readPosition(fields), fields.uint16(), readValue());
  }

  #sharedString(index: number): string {
    if (!(index in this.#globals.strings)) throw damaged();
    return this.#globals.strings[index];
  }

  #readNumbers(fields: Fields): void {
    const first = readPosition(fields);
    for (let { column } = first; fields.bytesLeft >= MUL_RK_BYTES; column++) {
      this.#put({ row: first.row, column }, fields.uint16(), numberOfRk(fields.int32()));
    }
  }

  #openFormula(fields: Fields): void {
    this.#closeFormula();
    const [position, style, value] = [readPosition(fields), fields.uint16(), savedResultOf(fields.bytes(8))];
    fields.skip(6); // flags, and a field for Excel's own use
    const first = firstCellSharing(fields);
    const formula = first
      ? (this.#sharedFormulas.get(keyOf(first)) ?? formulaOf(''))
      : formulaOf(decodeFormula(fields, this.#globals, position, false));
    this.#open = { position, style, value, formula };
  }

  #readSharedFormula(fields: Fields, open: OpenFormula): void {
    fields.skip(8); // the cells that share it, and their count
    const text = decodeFormula(fields, this.#globals, open.position, true);
    open.formula = formulaOf(text);
    this.#sharedFormulas.set(keyOf(open.position), sharedFormulaOf(text, open.position));
  }

  #closeFormula(): void {
    if (this.#open) this.#put(this.#open.position, this.#open.style, this.#open.value, this.#open.formula);
    this.#open = undefined;
  }

  #readRow(fields: Fields): void {
    const number = fields.uint16() + 1;
    fields.skip(10); // its columns and its height
    const flags = fields.uint16();
    const hidden = (flags & ROW_FLAGS.hidden) !== 0;
    this.#headings.set(number, { number, hidden, outline: flags & ROW_FLAGS.outline });
  }

  #readColumns(fields: Fields): void {
    const [first, last, width] = [fields.uint16(), fields.uint16(), fields.uint16()];
    fields.skip(2); // their style
    const isHidden = (fields.uint8() & 0x01) !== 0;
    if (isHidden || width === 0) this.#sheet.hideColumns(first, last);
  }

  #readMerges(fields: Fields): void {
    for (let left = fields.uint16(); left > 0; left--) {
      const [top, bottom] = [fields.uint16() + 1, fields.uint16() + 1];
      this.#sheet.merge({ top, bottom, left: fields.uint16(), right: fields.uint16() });
    }
  }
}

export function readSheet(records: Buffer, globals: Globals, sheet: SheetBuilder): void {
  const reader = new SheetReader(globals, sheet);
  for (const record of recordsOf(records)) {
    reader.read(record);
    if (sheet.fault !== undefined) return;
  }
}
