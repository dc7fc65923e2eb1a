import { LIMITS } from '../../src-core/basics/index.ts';
import { sentenceOf } from '../../src-core/faults/index.ts';
import { unmendableIn } from '../../src-core/items/case/index.ts';
import { looksLikeLinks, type Rows } from '../../src-core/network/index.ts';
import { findFiguresSheet, rowsOfWorkbook, type Workbook } from '../../src-core/sheet/index.ts';
import type { OpenedFile, Outcome } from '../../src-main/contract/contract.ts';
import { returnedSheets } from '../import/returned-sheets.svelte.ts';
import { workbookOf } from '../import/sources.ts';
import { api, attempt, finishTyping } from '../state/api.ts';
import { app } from '../state/app.svelte.ts';
import { toasts } from '../state/toasts.svelte.ts';

/** Whatever comes in from outside: by dialog, drop, paste or a double click on a file. */
class Intake {
  /** A sheet whose reading waits for the mediator's approval. */
  workbook = $state.raw<Workbook>();
  /** Its rows, for as long as they are taken for a network's links. */
  links = $state.raw<Rows>();
  /** A case file that waits for its passphrase. */
  encrypted = $state.raw<{ name: string; bytes: Uint8Array }>();

  preview(workbook: Workbook | undefined): void {
    const rows = workbook && rowsOfWorkbook(workbook);
    this.workbook = workbook;
    this.links = rows && looksLikeLinks(rows) ? rows : undefined;
  }

  async choose(): Promise<void> {
    await this.receive(await api.call('files.open', {}));
  }

  async drop(file: File): Promise<void> {
    const isTooLarge = file.size > LIMITS.fileBytes;
    const buffer = isTooLarge ? undefined : await file.arrayBuffer().catch(() => undefined);
    if (buffer)
      await this.receive(await api.call('files.read', { name: file.name, bytes: new Uint8Array(buffer) }));
    else if (isTooLarge) toasts.fail(`${file.name}: The file is beyond the limit of 20 MB.`);
    else toasts.fail(`${file.name}: It cannot be read. Drop a file, not a folder.`);
  }

  /** Answers with the problem, if there is one. */
  async decrypt(file: { name: string; bytes: Uint8Array }, passphrase: string): Promise<string | undefined> {
    const outcome = await api.call('files.read', { ...file, passphrase });
    if (!outcome.ok) return outcome.failure.message;
    this.encrypted = undefined;
    await this.receive(outcome);
    return undefined;
  }

  async receive(outcome: Outcome<OpenedFile | null>): Promise<void> {
    if (outcome.ok && !outcome.value) return;
    // A sheet's preview, and even the message about a faulty file, may show anyone's figures.
    if (!app.isMediator) toasts.fail('To import a file, set “Who is looking” to the mediator.');
    else if (!outcome.ok) toasts.fail(outcome.failure.message);
    else if (outcome.value) await this.open(outcome.value);
  }

  /** Cells from a file or the clipboard: a party's sheet, or else the start of a new case. */
  async take(workbook: Workbook): Promise<void> {
    const found = findFiguresSheet(workbook);
    if (found) await this.openReturned(workbook, found.title);
    else if (await app.closeCase()) this.preview(workbook);
  }

  /** A party's sheet goes to the open case, or else to the one stored case that has its title. */
  private async openReturned(workbook: Workbook, title: string): Promise<void> {
    const isReady = (): boolean => app.open?.file.kind === 'items';
    finishTyping();
    if (!isReady()) {
      const stored = (await attempt('cases.list', {}))?.value ?? [];
      const fitting = stored.filter((each) => each.kind === 'items' && each.title === title);
      if (fitting.length === 1) await app.openCase(fitting[0].id);
    }
    if (isReady()) {
      this.preview(undefined);
      returnedSheets.receive(workbook);
    } else toasts.fail(`${workbook.name}: This is a party’s sheet. Open its case, and then import it again.`);
  }

  private async open(opened: OpenedFile): Promise<void> {
    toasts.clear();
    if (opened.kind === 'workbook') {
      await this.take(workbookOf(opened));
      return;
    }
    if (opened.kind === 'encrypted') {
      this.encrypted = { name: opened.name, bytes: opened.bytes };
      return;
    }
    // Only a network's own step asks for these.
    if (opened.kind === 'links') return;
    const { name, file, notices } = opened;
    const fault = file.kind === 'items' ? unmendableIn(file) : undefined;
    if (fault) toasts.fail(`${name}: ${sentenceOf(fault)}`);
    else if ((await app.addCase(file)) && notices.length > 0) toasts.warn(notices.join(' '));
  }
}

export const intake = new Intake();
