import { amountFormatter } from '../../src-core/money/index.ts';
import {
  interpretSheet,
  termQuestions,
  type ColumnRole,
  type Preview,
  type Question,
  type RowKind,
  type SheetChoices,
  type Workbook,
} from '../../src-core/sheet/index.ts';
import { system } from '../locale/system.svelte.ts';
import { withKind, withLater, withParties, withRole } from './changed-choices.ts';
import { isLarge, SheetThread } from './sheet-thread.ts';

/**
 * A workbook with the user's choices so far, and what they make of it. A small one is read at once.
 * A large one is read by a worker, and its preview lags behind the choices until the worker answers.
 */
export class Reading {
  readonly workbook: Workbook;
  readonly #thread: SheetThread | undefined;
  #history = $state.raw<readonly SheetChoices[]>([{}]);
  #answer = $state.raw<{ readonly choices: SheetChoices; readonly preview: Preview }>();
  #failure = $state<string>();
  #work = Promise.resolve();
  #isWorking = false;
  #isClosed = false;
  readonly money = $derived(amountFormatter(this.preview.draft.currency, system.locale));
  /** All that must be answered before the import. The reader's own come first, as their answers may void the rest. */
  readonly questions: readonly Question[] = $derived([
    ...this.preview.questions,
    ...termQuestions(this.preview, this.choices),
  ]);

  constructor(workbook: Workbook, given: SheetChoices = {}) {
    this.workbook = workbook;
    this.#thread = isLarge(workbook) ? new SheetThread(workbook) : undefined;
    this.#history = [given];
    this.refresh();
  }

  get choices(): SheetChoices {
    return this.#history[this.#history.length - 1];
  }

  /** Every state of the choices so far, the present one last. */
  get history(): readonly SheetChoices[] {
    return this.#history;
  }

  set history(history: readonly SheetChoices[]) {
    this.#history = history;
    this.refresh();
  }

  get canUndo(): boolean {
    return this.#history.length > 1;
  }

  get hasPreview(): boolean {
    return this.#answer !== undefined;
  }

  /** The latest preview, which may be of earlier choices. Ask `hasPreview` first. */
  get preview(): Preview {
    if (!this.#answer) throw new Error('The sheet has not been read yet.');
    return this.#answer.preview;
  }

  get isCurrent(): boolean {
    return this.#answer?.choices === this.choices;
  }

  get isBusy(): boolean {
    return !this.isCurrent && this.#failure === undefined;
  }

  /** Why there is no preview of the present choices, if none is on its way. */
  get failure(): string | undefined {
    return this.#failure;
  }

  /** The preview is of other sheets than those now chosen, so a choice made in it would name the wrong row. */
  get showsOtherSheets(): boolean {
    return this.#answer?.choices.sheets !== this.choices.sheets;
  }

  /** The case to import, only when the preview is of the present choices and has no open question. */
  get approved(): Preview['draft'] | undefined {
    return this.isCurrent && this.questions.length === 0 ? this.preview.draft : undefined;
  }

  /** A choice that the preview does not show yet. Its control shows that meanwhile. */
  pending<Value>(pick: (choices: SheetChoices) => Value | undefined): Value | undefined {
    const chosen = pick(this.choices);
    return chosen === pick(this.#answer?.choices ?? {}) ? undefined : chosen;
  }

  choose(later: SheetChoices): void {
    this.#record(withLater(this.choices, later));
  }

  giveRole(column: string, role: ColumnRole): void {
    this.#record(withRole(this.choices, column, role));
  }

  readAs(rows: readonly string[], kind: RowKind): void {
    this.#record(withKind(this.choices, rows, kind));
  }

  nameParties(names: readonly string[]): void {
    this.#record(withParties(this.choices, names));
  }

  correct(row: string, column: string, text: string): void {
    this.choose({ corrections: { [row]: { ...this.choices.corrections?.[row], [column]: text } } });
  }

  undo(): void {
    if (!this.canUndo) return;
    this.history = this.#history.slice(0, -1);
  }

  /** Brings the preview up to the present choices. After a failure, this tries again. */
  refresh(): void {
    this.#failure = undefined;
    if (!this.#isWorking) this.#work = this.#catchUp();
  }

  /** Waits until the preview is current, or has failed. */
  settled(): Promise<void> {
    return this.#work;
  }

  close(): void {
    this.#isClosed = true;
    this.#thread?.stop();
  }

  #record(choices: SheetChoices): void {
    this.history = [...this.#history, choices];
  }

  /** Asks one thing at a time, so that of many quick choices only the last is read. */
  async #catchUp(): Promise<void> {
    this.#isWorking = true;
    while (this.isBusy && !this.#isClosed) {
      const { choices } = this;
      const isWanted = (): boolean => choices === this.choices && !this.#isClosed;
      try {
        const preview = this.#thread
          ? await this.#thread.run({ name: 'interpret', choices, locale: system.locale })
          : interpretSheet(this.workbook, choices, system.locale);
        if (isWanted()) this.#answer = { choices, preview };
      } catch (error) {
        if (isWanted()) this.#failure = error instanceof Error ? error.message : String(error);
      }
    }
    this.#isWorking = false;
  }
}
