import { fault } from '../../faults/fault.ts';
import { InputError } from '../../faults/input-error.ts';
import { beyondSheetLimit, SHEET_LIMITS } from '../model/workbook.ts';
import type { StoredCell } from './stored.ts';

/** A small file can name one long text in every cell. */
const MOST_CHARACTERS = 50_000_000;

/** Counts what the sheets of one workbook hold together, and refuses it at the first limit that is passed. */
export class Allowance {
  #cells = 0;
  #merges = 0;
  #characters = 0;

  takeCells(count: number): void {
    this.#cells += count;
    if (this.#cells > SHEET_LIMITS.cells) throw new InputError(beyondSheetLimit('cells'));
  }

  takeMerge(): void {
    this.#merges++;
    if (this.#merges > SHEET_LIMITS.cells) throw new InputError(beyondSheetLimit('cells'));
  }

  takeTextOf({ value, formula }: StoredCell): void {
    if (typeof value === 'string') this.#characters += value.length;
    if (typeof value === 'object') this.#characters += value.text.length;
    if (formula && !formula.isShared) this.#characters += formula.text.length;
    if (this.#characters > MOST_CHARACTERS) {
      throw new InputError(fault('workbook.tooMuchText', { most: MOST_CHARACTERS }));
    }
  }
}
