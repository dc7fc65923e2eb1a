import { InputError } from '../../../src-core/faults/input-error.ts';
import type { Calculation } from '../../../src-core/sheet/cells/stored.ts';
import {
  builtInFormat,
  indentOfLevel,
  MOST_STYLES,
  parseFormat,
  type NumberFormat,
  type Style,
} from '../../../src-core/sheet/cells/style.ts';
import { beyondSheetLimit, SHEET_LIMITS } from '../../../src-core/sheet/model/workbook.ts';
import { damaged, locked } from '../containers/refusals.ts';
import { RECORD, recordsOf, type BiffRecord, type Fields } from './records.ts';
import { encodingOf, readText, type Dialect } from './texts.ts';

export interface SheetEntry {
  readonly name: string;
  /** Of its records, in the stream. */
  readonly start: number;
  readonly hidden: boolean;
  /** As against a chart or macros. */
  readonly isWorksheet: boolean;
}

const BIFF8 = 0x0600;
const BOF_OF_WORKSHEET = 0x0010;
const SUPBOOK_OF_ITSELF = 0x0401;
const LEAST_BOLD_WEIGHT = 600;
const MISSING_FONT_INDEX = 4;

/** What the records before the first sheet say about the whole workbook. */
export class Globals implements Dialect {
  isBiff8 = true;
  encoding: string | undefined;
  countsDaysFrom1904 = false;
  readonly calculation: Calculation = {};
  readonly sheets: SheetEntry[] = [];
  readonly strings: string[] = [];
  readonly styles: Style[] = [];
  /** For each link by which formulas name a sheet: that sheet, if it is a single one of this workbook. */
  readonly linkedSheets: (number | undefined)[] = [];
  readonly #formats = new Map<number, NumberFormat>();
  readonly #isFontBold: boolean[] = [];
  readonly #isBookItself: boolean[] = [];

  constructor(stream: Buffer) {
    for (const record of recordsOf(stream)) {
      this.#read(record);
      const counts = [
        this.styles.length,
        this.#isFontBold.length,
        this.sheets.length,
        this.linkedSheets.length,
      ];
      if (Math.max(...counts) > MOST_STYLES) throw damaged();
    }
  }

  #read({ id, fields }: BiffRecord): void {
    if (id === RECORD.bof) this.#readStart(fields);
    else if (id === RECORD.filePass) throw locked();
    else if (id === RECORD.codePage) this.encoding = encodingOf(fields.uint16());
    else if (id === RECORD.date1904) this.countsDaysFrom1904 = fields.uint16() === 1;
    else if (id === RECORD.calcPrecision) this.calculation.roundsAsShown = fields.uint16() === 0;
    else if (id === RECORD.recalcId) this.calculation.isBySpreadsheet = true;
    else if (id === RECORD.writeAccess) this.#readAuthor(fields);
    else if (id === RECORD.font) this.#readFont(fields);
    else if (id === RECORD.format) this.#readFormat(fields);
    else if (id === RECORD.xf) this.#readStyle(fields);
    else if (id === RECORD.boundSheet) this.#readSheetEntry(fields);
    else if (id === RECORD.sst) this.#readStrings(fields);
    else if (id === RECORD.supBook) this.#readBook(fields);
    else if (id === RECORD.externSheet && this.isBiff8) this.#readLinks(fields);
  }

  /** Many small exporters write the records of one sheet and no globals. */
  #readStart(fields: Fields): void {
    this.isBiff8 = fields.uint16() === BIFF8;
    if (fields.uint16() !== BOF_OF_WORKSHEET) return;
    this.sheets.push({ name: 'Sheet1', start: 0, hidden: false, isWorksheet: true });
  }

  /** LibreOffice signs as "Calc". */
  #readAuthor(fields: Fields): void {
    const author = fields.bytes(fields.bytesLeft).toString('latin1');
    if (/^\W*Calc\W*$/.test(author)) this.calculation.isBySpreadsheet = true;
  }

  #readFont(fields: Fields): void {
    if (this.#isFontBold.length === MISSING_FONT_INDEX) this.#isFontBold.push(false);
    fields.skip(6); // height, flags and colour
    this.#isFontBold.push(fields.uint16() >= LEAST_BOLD_WEIGHT);
  }

  #readFormat(fields: Fields): void {
    const id = fields.uint16();
    const length = this.isBiff8 ? fields.uint16() : fields.uint8();
    const code = readText(fields, length, this);
    if (!this.#formats.has(id)) this.#formats.set(id, parseFormat(code));
  }

  #readStyle(fields: Fields): void {
    const [font, format] = [fields.uint16(), fields.uint16()];
    fields.skip(4); // protection, alignment and rotation
    this.styles.push({
      ...(this.#formats.get(format) ?? builtInFormat(format)),
      indent: this.isBiff8 ? indentOfLevel(fields.uint8() & 0x0f) : 0,
      isBold: this.#isFontBold.at(font) ?? false,
    });
  }

  #readSheetEntry(fields: Fields): void {
    const [start, visibility, type] = [fields.int32(), fields.uint8(), fields.uint8()];
    const name = readText(fields, fields.uint8(), this);
    this.sheets.push({ name, start, hidden: (visibility & 0x03) !== 0, isWorksheet: type === 0 });
  }

  #readStrings(fields: Fields): void {
    fields.skip(4); // how often they are used
    const count = fields.int32();
    // Some writers count wrongly, so the table also ends where its records do.
    while (this.strings.length < count && fields.hasMore) {
      this.strings.push(fields.unicode(fields.uint16()));
      if (this.strings.length > SHEET_LIMITS.cells) throw new InputError(beyondSheetLimit('cells'));
    }
  }

  #readBook(fields: Fields): void {
    fields.skip(2); // how many sheets it has
    this.#isBookItself.push(fields.uint16() === SUPBOOK_OF_ITSELF);
  }

  #readLinks(fields: Fields): void {
    for (let left = fields.uint16(); left > 0 && fields.hasMore; left--) {
      const [book, first, last] = [fields.uint16(), fields.uint16(), fields.uint16()];
      this.linkedSheets.push(this.#isBookItself[book] && first === last ? first : undefined);
    }
  }
}
