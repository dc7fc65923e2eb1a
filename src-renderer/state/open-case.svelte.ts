import { untrack } from 'svelte';
import type { Audience } from '../../src-core/common/index.ts';
import type { CaseFile } from '../../src-core/kinds.ts';
import { SHARED_TERMS_ARE_FIXED } from '../locale/words.ts';
import { api } from './api.ts';
import type { Entry } from './entry.ts';
import { record, redo, startHistory, undo, type History } from './history.ts';
import { toasts } from './toasts.svelte.ts';

/** Keystrokes within this time are stored together. */
const TYPING_PAUSE_MS = 200;

/** What a screen may do with the open case: change it, but not read it. For that it has a view. */
export type Editor<File extends CaseFile> = Pick<OpenCase<File>, 'edit' | 'entry' | 'draft'>;

/** The case on screen. Its file is never changed in place, and each new one is stored at once. */
export class OpenCase<File extends CaseFile = CaseFile> {
  readonly id: string;
  /** It was opened to show a finished proposal. */
  readonly solvesAtOnce: boolean;
  /** Why the latest edits are not on disk. */
  failure = $state<string>();

  /** Called before the case is closed in good order, while it can still be changed. */
  onclose: (() => void) | undefined;

  /** Applied to every changed file, before it is shown or stored. */
  complete = (file: File): File => file;

  /** Whether whoever is looking may make this of the case. Every edit and draft of a screen is put to it. */
  allows: (changed: File) => boolean = () => true;

  /** Goes up whenever the screen changes hands. */
  turn = $state(0);

  /** How many steps may be undone and redone in this turn. */
  private reach = $state.raw({ back: Infinity, forward: Infinity });
  private history: History<File>;
  /** The case as it would be with the text that is being typed. It is stored, but is no step of the history. */
  private drafted = $state.raw<File>();
  private stored: File;
  private isUnsaved = false;
  private writing: Promise<void> | undefined;

  constructor(id: string, file: File, solvesAtOnce = false) {
    this.solvesAtOnce = solvesAtOnce;
    this.id = id;
    this.stored = $state.raw(file);
    this.history = $state.raw(startHistory(file));
  }

  get file(): File {
    return this.history.present;
  }

  /** The case with any text that is being typed. */
  get toStore(): File {
    return this.drafted ?? this.file;
  }

  get isSaving(): boolean {
    return this.stored !== this.toStore && this.failure === undefined;
  }

  /** Text is being typed that has no place in the case until it is complete. */
  get isHoldingText(): boolean {
    return this.drafted === this.file;
  }

  get undoLabel(): string | undefined {
    return this.reach.back > 0 ? this.history.past.at(-1)?.label : undefined;
  }

  get redoLabel(): string | undefined {
    return this.reach.forward > 0 ? this.history.future.at(-1)?.label : undefined;
  }

  /** Only the mediator can take back edits from before their turn: nobody else would see what was lost. */
  beginTurn({ kind }: Audience): void {
    this.turn++;
    const steps = kind === 'mediator' ? Infinity : 0;
    this.reach = { back: steps, forward: steps };
  }

  /**
   * Makes one undo step, unless `change` returns the file it was given, or is not allowed.
   * Every audience sees the label, so it holds no name and no figure: "Move an item".
   */
  edit(label: string, change: (file: File) => File): void {
    const next = change(this.file);
    if (next === this.file || this.allows(next)) this.adopt(label, () => next);
    else toasts.fail(SHARED_TERMS_ARE_FIXED);
  }

  /** Like `edit`, whoever is looking. It is for a search, which may end after the screen has changed hands. */
  adopt(label: string, change: (file: File) => File): void {
    const next = change(this.file);
    if (next === this.file) return;
    this.reach = { ...this.reach, back: this.reach.back + 1 };
    this.show(record(this.history, label, this.complete(next)));
  }

  /** The handlers of a field whose text is stored as it is typed, and becomes one undo step when it is final. */
  entry<Value>(label: string, change: (file: File, value: Value) => File): Entry<Value> {
    return {
      oncommit: (value) => this.edit(label, (file) => change(file, value)),
      ondraft: (value) => this.draft((file) => change(file, value)),
    };
  }

  /** Stores the changed case until the returned function is called. Without a change, it notes that text is being typed. */
  draft(change?: (file: File) => File): () => void {
    const hold = (drafted: File | undefined): void => {
      this.drafted = drafted;
      if (untrack(() => this.stored !== this.toStore) || this.writing) this.saveAfter(TYPING_PAUSE_MS);
    };
    const next = change?.(this.file);
    hold(next && this.allows(next) ? this.complete(next) : this.file);
    return () => hold(undefined);
  }

  /** Completes the last edit, within its undo step. */
  amend(change: (file: File) => File): void {
    this.show({ ...this.history, present: this.complete(change(this.file)) });
  }

  undo(): void {
    this.travel(-1, undo(this.history));
  }

  redo(): void {
    this.travel(1, redo(this.history));
  }

  /** Waits until all edits are on disk, trying again after a failure. False if they are not. */
  async save(): Promise<boolean> {
    if (this.isUnsaved) this.writing ??= this.write();
    await this.writing;
    return this.failure === undefined;
  }

  private travel(step: 1 | -1, history: History<File>): void {
    this.reach = { back: this.reach.back + step, forward: this.reach.forward - step };
    this.show(history);
  }

  private show(history: History<File>): void {
    toasts.overtake();
    this.history = history;
    // A field that is still being typed in drafts its text anew on the changed case.
    this.drafted = undefined;
    // Copying a large case to the main process takes a while, so the screen goes first.
    this.saveAfter(0);
  }

  private saveAfter(milliseconds: number): void {
    this.isUnsaved = true;
    void api.call('app.setUnsaved', { unsaved: true });
    setTimeout(() => void this.save(), milliseconds);
  }

  /** Edits made during one write go out together in the next. */
  private async write(): Promise<void> {
    do {
      const file = this.toStore;
      const outcome = await api.call('cases.save', { id: this.id, file });
      this.failure = outcome.ok ? undefined : outcome.failure.message;
      if (outcome.ok) this.stored = file;
    } while (this.failure === undefined && this.stored !== this.toStore);
    this.writing = undefined;
    this.isUnsaved = this.failure !== undefined;
    void api.call('app.setUnsaved', { unsaved: this.isUnsaved });
  }
}
