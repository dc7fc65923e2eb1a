import { fault } from '../../../src-core/faults/fault.ts';
import { InputError } from '../../../src-core/faults/input-error.ts';
import { beyondSheetLimit, SHEET_LIMITS } from '../../../src-core/sheet/model/workbook.ts';

const MOST_CHARACTERS = 50_000_000;
/** A cell takes about four tags and attributes in XLSX, and six in ODS. */
const MOST_NAMES = 8 * SHEET_LIMITS.cells;

/** Counts the XML that is parsed for one workbook. A small archive can unpack to many seconds' worth. */
export class XmlAllowance {
  #characters = 0;
  #names = 0;

  takeCharacters(count: number): void {
    this.#characters += count;
    if (this.#characters > MOST_CHARACTERS) {
      throw new InputError(fault('workbook.tooMuchText', { most: MOST_CHARACTERS }));
    }
  }

  /** For a tag or an attribute. */
  takeName(): void {
    this.#names++;
    if (this.#names > MOST_NAMES) throw new InputError(beyondSheetLimit('cells'));
  }
}
