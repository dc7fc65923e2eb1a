import { dirname, join } from 'node:path';
import { app, dialog, type BrowserWindow, type FileFilter } from 'electron';
import type { Accept } from '../contract/contract.ts';
import { fileNameFor } from '../files/file-name.ts';
import {
  CASE_EXTENSIONS,
  MARKUP_EXTENSIONS,
  NETWORK_EXTENSIONS,
  TEXT_EXTENSIONS,
  WORKBOOK_EXTENSIONS,
} from '../files/file-types.ts';

const SHEET_EXTENSIONS = [...WORKBOOK_EXTENSIONS, ...TEXT_EXTENSIONS, ...MARKUP_EXTENSIONS];

const OPENED: Record<Accept, FileFilter> = {
  any: {
    name: 'Cases, spreadsheets and networks',
    extensions: [...CASE_EXTENSIONS, ...SHEET_EXTENSIONS, ...NETWORK_EXTENSIONS],
  },
  sheet: { name: 'Spreadsheets', extensions: SHEET_EXTENSIONS },
  network: {
    name: 'Networks',
    extensions: [...NETWORK_EXTENSIONS, ...TEXT_EXTENSIONS, ...WORKBOOK_EXTENSIONS],
  },
};

const SAVED = {
  evenhand: 'Evenhand case',
  pdf: 'PDF document',
  csv: 'CSV spreadsheet',
  docx: 'Word document',
  xlsx: 'Excel workbook',
};

export type Extension = keyof typeof SAVED;

/** Electron would start in Downloads. Documents cannot be had while the share that it is on is out of reach. */
function firstFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    return app.getPath('home');
  }
}

/** The only source of paths: the user's own choice. Each dialog starts where the last one ended. */
export class Dialogs {
  readonly #window: BrowserWindow;
  readonly #timesLocked: () => number;
  #lastFolder: string | undefined;

  constructor(window: BrowserWindow, timesLocked: () => number) {
    this.#window = window;
    this.#timesLocked = timesLocked;
  }

  async chooseToOpen(accept: Accept): Promise<string | null> {
    const { canceled, filePaths } = await this.#answerTo(
      dialog.showOpenDialog(this.#window, {
        defaultPath: this.#folder,
        filters: [OPENED[accept], { name: 'All files', extensions: ['*'] }],
        properties: ['openFile', 'dontAddToRecent'],
      }),
    );
    return canceled ? null : this.#remember(filePaths[0]);
  }

  /** `others` are further types that the user may choose. The path's extension tells which they did. */
  async chooseToSave(title: string, extension: Extension, ...others: Extension[]): Promise<string | null> {
    const { canceled, filePath } = await this.#answerTo(
      dialog.showSaveDialog(this.#window, {
        defaultPath: join(this.#folder, fileNameFor(title, extension)),
        filters: [extension, ...others].map((each) => ({ name: SAVED[each], extensions: [each] })),
        properties: ['createDirectory', 'showOverwriteConfirmation', 'dontAddToRecent'],
      }),
    );
    return canceled ? null : this.#remember(filePath);
  }

  async chooseFolder(title: string): Promise<string | null> {
    const { canceled, filePaths } = await this.#answerTo(
      dialog.showOpenDialog(this.#window, {
        title,
        buttonLabel: 'Save here',
        defaultPath: this.#folder,
        properties: ['openDirectory', 'createDirectory', 'dontAddToRecent'],
      }),
    );
    if (canceled) return null;
    this.#lastFolder = filePaths[0];
    return this.#lastFolder;
  }

  get #folder(): string {
    return this.#lastFolder ?? firstFolder();
  }

  /** A system dialog stays open when the cases lock, and whoever finds it there must not save a case with it. */
  async #answerTo<Answer extends { canceled: boolean }>(shown: Promise<Answer>): Promise<Answer> {
    const timesLocked = this.#timesLocked();
    const answer = await shown;
    return timesLocked === this.#timesLocked() ? answer : { ...answer, canceled: true };
  }

  #remember(path: string): string {
    this.#lastFolder = dirname(path);
    return path;
  }
}
