// Everything the window may ask of the main process, and be told by it. Types only: the renderer imports
// this file and no other from src-main. Payloads are cloned, so pass `$state.snapshot(...)`, not a proxy.
import type { Audience } from '../../src-core/common/audience.ts';
import type { Progress } from '../../src-core/common/progress.ts';
import type { Fault } from '../../src-core/faults/fault.ts';
import type { Wording } from '../../src-core/items/case/agreement-schema.ts';
import type { ItemsCaseFile } from '../../src-core/items/case/schema.ts';
import type { AnyRequest, AnyResult, CaseFile, KindName } from '../../src-core/kinds.ts';
import type { NumberFormatChoice } from '../../src-core/money/locales.ts';
import type { PageSize } from './page-size.ts';

/** `window.evenhand`, as the preload exposes it. */
export interface Api {
  /** Never rejects: an error would lose its type on the way, so a failure is a value. */
  call<Name extends keyof Calls>(
    name: Name,
    ...payload: Parameters<Calls[Name]>
  ): Promise<Outcome<ReturnType<Calls[Name]>>>;
  /** Returns the function that ends the subscription. A file opened before anyone listens is kept until then. */
  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): () => void;
}

export type Outcome<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly failure: Failure };

export interface Failure {
  /**
   * - `input`: a case or file cannot be used; `faults` says where.
   * - `disk`: reading or writing failed, as on a full disk. Nothing was changed, and it can be tried again.
   * - `stopped`: a solve was stopped, or replaced by the next.
   * - `crashed`: the process doing the work died. The next call gets a new one.
   * - `bug`: anything else.
   */
  readonly kind: 'input' | 'disk' | 'stopped' | 'crashed' | 'bug';
  /** Fit to show to the user. */
  readonly message: string;
  readonly faults: readonly Fault[];
}

export type Payload<Name extends keyof Calls> = Parameters<Calls[Name]>[0];

/**
 * Most are refused while the cases are locked, or while anyone but the mediator has the screen.
 * A `secret` is the passphrase or the recovery key, or the code where there is no passphrase.
 */
export interface Calls {
  /** Ask this first. Unless the database is `ready`, calls on cases and settings fail. */
  'app.launch': () => Launch;
  /** While an edit is on screen but not stored, closing the window waits for it briefly, and then asks. */
  'app.setUnsaved': (payload: { unsaved: boolean }) => void;

  /** Starts to lock, if there is a passphrase. The event `locking` follows. */
  'lock.lock': () => void;
  /** Answers `locking` with whatever the next page needs to carry on. This page is then discarded. */
  'lock.park': (payload: { parked: string }) => void;
  'lock.unlock': (payload: { secret: string }) => Unlocked;

  /** Unless the mediator has the screen, this needs the `secret`. Others may then save that one case, and load none. */
  'screen.show': (payload: { audience: Audience; caseId: string | null; secret?: string }) => void;
  'screen.setCode': (payload: { code: string }) => void;

  'passphrase.state': () => PassphraseState;
  'passphrase.noteOffered': () => void;
  /** Zero never locks. */
  'passphrase.setIdleMinutes': (payload: { minutes: number }) => void;
  /** Changes nothing: a recovery key is shown before it counts, so that no crash leaves one that nobody has seen. */
  'passphrase.drawRecoveryKey': (payload: { secret?: string }) => string;
  'passphrase.turnOn': (payload: { passphrase: string; recoveryKey: string }) => void;
  'passphrase.change': (payload: { secret: string; passphrase: string }) => void;
  'passphrase.replaceRecoveryKey': (payload: { secret: string; recoveryKey: string }) => void;
  'passphrase.turnOff': (payload: { secret: string }) => void;

  /** Last changed first. Each word of `search` must occur in the title, a party's name or an item's. */
  'cases.list': (payload: { search?: string; deleted?: boolean }) => CaseSummary[];
  'cases.create': (payload: { file: CaseFile }) => StoredCase;
  'cases.load': (payload: { id: string }) => StoredCase;
  /** Answers once the case is on disk. Saves are applied in the order in which they were called. */
  'cases.save': (payload: { id: string; file: CaseFile }) => CaseSummary;
  'cases.duplicate': (payload: { id: string }) => CaseSummary;
  /** Moves the case to the deleted ones, where it stays until it is undeleted or purged. */
  'cases.delete': (payload: { id: string }) => void;
  'cases.undelete': (payload: { id: string }) => void;
  /**
   * Deletes for good: from the database and from every backup. The window asks the user first.
   * Damaged copies cannot be edited, so they stay unless `withDamagedCopies` has them deleted whole.
   */
  'cases.purge': (payload: { id: string; withDamagedCopies?: boolean }) => void;

  'settings.load': () => Settings;
  'settings.save': (payload: Settings) => void;
  /** The mediator's wording for later cases. A case takes a copy, so saving changes no agreement. */
  'wording.load': () => KeptWording;
  'wording.save': (payload: Wording) => void;

  /** Newest first, and only those that pass an integrity check. */
  'backups.list': () => Backup[];
  /** The folders in which a damaged database has been set aside. */
  'backups.damagedCopies': () => string[];
  /**
   * Replaces all cases and settings, after backing up the present ones. Reload whatever is on screen.
   * A locked backup needs its own `secret`, except in place of a damaged database, which is then locked.
   */
  'backups.restore': (payload: { id: string; secret?: string }) => void;
  /** Answers a `damaged` database by starting with an empty one, which has no passphrase. */
  'backups.startEmpty': () => void;

  /** Shows the open dialog. Null if the user cancels. Nothing is stored until `cases.create`. */
  'files.open': (payload: { accept?: Accept }) => OpenedFile | null;
  /** Reads a dropped file, or an encrypted one once its passphrase is known. */
  'files.read': (payload: {
    name: string;
    bytes: Uint8Array;
    accept?: Accept;
    passphrase?: string;
  }) => OpenedFile;

  // Each export shows a save dialog, and answers null if the user cancels. The dialog shows the computer's files,
  // so unless the mediator has the screen it needs the `secret`.
  'export.case': (payload: { file: CaseFile; passphrase?: string }) => Exported | null;
  /** Reports the case's `proposal`, under the mediator's settings. One that is out of date is refused. */
  'export.report': (payload: {
    file: CaseFile;
    audience: Audience;
    /** Only a case of items has accounts, as `xlsx`. */
    format: 'pdf' | 'csv' | 'xlsx';
    secret?: string;
  }) => Exported | null;
  'export.agreement': (payload: {
    file: ItemsCaseFile;
    format: 'docx' | 'pdf';
    secret?: string;
  }) => Exported | null;
  /** Asks where to make a new folder with every paper. The answer's `name` is that folder's whole path. */
  'export.papers': (payload: { file: ItemsCaseFile }) => Exported | null;
  /** The sheet on which one party fills in their own figures. */
  'export.figures': (payload: { file: ItemsCaseFile; party: string }) => Exported | null;

  /**
   * Answers with the final result. One solve runs at a time: the next stops it, and it then fails as `stopped`.
   * `run` is any number of the window's choosing, and marks this solve's events.
   */
  'solve.start': (payload: { run: number; file: CaseFile; request: AnyRequest }) => AnyResult;
  'solve.stop': () => void;
}

export interface Events {
  /** How far a solve has come, with each better result. */
  progress: { readonly run: number } & Progress<AnyResult>;
  /**
   * A native menu item was chosen. Its shortcut sends this too, unless the page has handled the key itself
   * and called `preventDefault`, as a text field does for its own undo.
   */
  menu: MenuCommand;
  /** The system asked for a file to be opened: a double click on it, or a second launch. */
  opened: Outcome<OpenedFile>;
  /** The cases are about to be locked. Hide them, store every edit, and call `lock.park`. */
  locking: undefined;
}

export type MenuCommand =
  | 'new'
  | 'import'
  | 'cases'
  | 'export-case'
  | 'export-encrypted-case'
  | 'export-report'
  | 'export-papers'
  | 'backups'
  | 'settings'
  /** Only where there is no passphrase to lock with. */
  | 'lock'
  | 'undo'
  | 'redo'
  | 'step-1'
  | 'step-2'
  | 'step-3'
  | 'step-4'
  | 'step-5'
  | 'help';

export interface Launch {
  readonly version: string;
  readonly locales: Locales;
  readonly database: DatabaseState;
  /** The data folder seems to be on a network share. */
  readonly isOnShare: boolean;
  readonly screen: Screen;
}

export interface Locales {
  /** For amounts and for the papers, such as `de-CH`. It follows the mediator's number format. */
  readonly locale: string;
  /** The computer's, whatever the mediator has chosen. */
  readonly ownLocale: string;
  /** An ISO 3166 code. */
  readonly region: string;
}

export interface Unlocked {
  readonly parked: string | null;
  /** The last page was ended before it had answered `locking`. */
  readonly wasCutOff: boolean;
}

export interface Screen {
  readonly audience: Audience;
  /** What it takes to leave any view but the mediator's. While it is null, the screen cannot be handed over. */
  readonly asksFor: 'passphrase' | 'code' | null;
}

export interface PassphraseState {
  readonly wasOffered: boolean;
  readonly idleMinutes: number;
  /** The paths of files in the data folder that are not encrypted, or that still are after it was turned off. */
  readonly unconverted: readonly string[];
}

export type DatabaseState =
  | { readonly status: 'ready' }
  /** It is sound, and waits for `lock.unlock`. */
  | { readonly status: 'locked' }
  /** It has been set aside. Offer `backups.restore` with the newest backup, or `backups.startEmpty`. */
  | { readonly status: 'damaged'; readonly message: string; readonly newestBackup: Backup | null }
  /** It is from a newer Evenhand, or cannot be opened, and is untouched. Show the message. */
  | { readonly status: 'newer' | 'unavailable'; readonly message: string };

export interface StoredCase {
  readonly id: string;
  readonly file: CaseFile;
}

/** Times are milliseconds since 1970. */
export interface CaseSummary {
  readonly id: string;
  readonly kind: KindName;
  readonly title: string;
  /** Their names. */
  readonly parties: readonly string[];
  /** A decimal as in files. Null unless the case is a finished one of items, all with an agreed value. */
  readonly net: { readonly amount: string; readonly currency: string } | null;
  readonly changedAt: number;
  readonly deletedAt: number | null;
}

export interface Settings {
  readonly mediator: string;
  readonly practice: string;
  readonly paper: PageSize;
  readonly numberFormat: NumberFormatChoice;
}

export interface KeptWording {
  readonly wording: Wording;
  /** What is stored has another shape, and `wording` is empty in its place. */
  readonly isUnreadable: boolean;
}

/** Only `routine` backups make way for newer ones. */
export type BackupReason = 'routine' | 'before-restore' | 'before-update';

export interface Backup {
  readonly id: string;
  readonly madeAt: number;
  readonly reason: BackupReason;
  /** Last changed first, and without the deleted ones. */
  readonly cases: readonly HeldCase[];
  /** It is encrypted under a key that is not at hand, so its cases have no titles. */
  readonly isLocked: boolean;
}

export type HeldCase = Pick<CaseSummary, 'id' | 'title' | 'changedAt'>;

/** What the user is expected to choose. Only `network` reads a CSV or text file as one. Default `any`. */
export type Accept = 'any' | 'sheet' | 'network';

/** `name` is the file's, without its folder. */
export type OpenedFile = { readonly name: string } &
  /** A network's file comes as a new case of the kind `graph`. `notices` say what was guessed or dropped. */
  (
    | { readonly kind: 'case'; readonly file: CaseFile; readonly notices: readonly string[] }
    /** A `Workbook` as JSON. The bridge to the page would copy it a cell at a time, on the window's thread. */
    | { readonly kind: 'workbook'; readonly json: string }
    /** A whole case file under a passphrase. Pass it to `files.read` with that. */
    | { readonly kind: 'encrypted'; readonly bytes: Uint8Array }
    /** A network as a table, whose two columns of clients are still to be chosen. */
    | { readonly kind: 'links'; readonly text: string; readonly notices: readonly string[] }
  );

export interface Exported {
  /** The file's name, without its folder. */
  readonly name: string;
  /** Such as text that the PDF's fonts could not set. */
  readonly warnings: readonly string[];
}
