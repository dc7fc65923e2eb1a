import { amountFormatter } from '../../src-core/money/amount.ts';
import { interpretSheet } from '../../src-core/sheet/interpret.ts';
import { withChoices, type ColumnRole, type SheetChoices } from '../../src-core/sheet/model/choices.ts';
import type { Workbook } from '../../src-core/sheet/model/workbook.ts';
import { system } from '../locale/system.ts';

/** A workbook with the user's choices so far, and what they make of it. */
export class Reading {
  readonly workbook: Workbook;
  #history = $state.raw<readonly SheetChoices[]>([{}]);
  readonly choices = $derived(this.#history[this.#history.length - 1]);
  readonly canUndo = $derived(this.#history.length > 1);
  readonly preview = $derived.by(() => interpretSheet(this.workbook, this.choices, system.locale));
  readonly money = $derived(amountFormatter(this.preview.draft.currency, system.locale));

  constructor(workbook: Workbook, given: SheetChoices = {}) {
    this.workbook = workbook;
    this.#history = [given];
  }

  choose(later: SheetChoices): void {
    const { parties, currency } = this.choices;
    // Choices of rows and columns mean nothing in another sheet.
    this.#record(withChoices(later.sheets ? { parties, currency } : this.choices, later));
  }

  /** Most roles belong to one column of a sheet, so the role leaves the column that was given it before. */
  giveRole(column: string, role: ColumnRole): void {
    const sheet = column.slice(0, column.lastIndexOf('$') + 1);
    const kept = Object.entries(this.choices.columns ?? {}).filter(
      ([id, earlier]) => earlier !== role || role === 'party' || role === 'ignored' || !id.startsWith(sheet),
    );
    this.#record({ ...this.choices, columns: { ...Object.fromEntries(kept), [column]: role } });
  }

  correct(row: string, column: string, text: string): void {
    this.choose({ corrections: { [row]: { ...this.choices.corrections?.[row], [column]: text } } });
  }

  undo(): void {
    if (this.canUndo) this.#history = this.#history.slice(0, -1);
  }

  #record(choices: SheetChoices): void {
    this.#history = [...this.#history, choices];
  }
}
