import { JOINT, MEDIATOR, type Audience } from '../../src-core/common/index.ts';
import { fault, sentenceOf } from '../../src-core/faults/index.ts';
import type { CaseFile } from '../../src-core/kinds.ts';
import type { DatabaseState, Screen, Settings } from '../../src-main/contract/contract.ts';
import { system } from '../locale/system.svelte.ts';
import { api, attempt, finishTyping } from './api.ts';
import { kept } from './kept-wording.svelte.ts';
import { OpenCase } from './open-case.svelte.ts';
import { salted } from './salt.ts';
import { toasts } from './toasts.svelte.ts';

export type DialogName = 'new' | 'backups' | 'settings' | 'help' | 'unsaved';

/** What the window shows, and to whom. */
class App {
  database = $state.raw<DatabaseState>({ status: 'locked' });
  isOnShare = $state(false);
  asksFor = $state<Screen['asksFor']>(null);
  open = $state.raw<OpenCase>();
  /** Who is looking. It outlasts the case, so that closing one shows nobody the others. */
  audience = $state.raw<Audience>(MEDIATOR);
  dialog = $state<DialogName>();
  /** The case that is about to be saved under a passphrase. */
  toEncrypt = $state.raw<CaseFile>();
  settings = $state.raw<Settings>({ mediator: '', practice: '', paper: 'A4', numberFormat: 'system' });
  /** Goes up whenever the stored cases may have changed behind the list. */
  revision = $state(0);

  get isMediator(): boolean {
    return this.audience.kind === 'mediator';
  }

  get isOneParty(): boolean {
    return this.audience.kind === 'party';
  }

  /** Takes over what the main process says of the store, of the locale, and of who has the screen. */
  async refresh(): Promise<void> {
    const launch = await api.call('app.launch');
    if (!launch.ok) {
      this.database = { status: 'unavailable', message: launch.failure.message };
      return;
    }
    const { database, screen, version, locales, isOnShare } = launch.value;
    Object.assign(system, locales, { version });
    // A new page starts as the mediator's.
    if (this.isMediator && screen.audience.kind !== 'mediator' && database.status !== 'locked')
      this.showTo(this.open ? screen.audience : JOINT);
    this.database = database;
    this.asksFor = screen.asksFor;
    this.isOnShare = isOnShare;
  }

  /** Only redraws. To change who is looking, ask `handOver`. */
  showTo(audience: Audience): void {
    finishTyping();
    toasts.clear();
    this.audience = audience;
    this.open?.beginTurn(audience);
  }

  /** Anyone else is told why nothing happens. */
  forMediator(action: () => void): void {
    if (this.isMediator) action();
    else toasts.fail(sentenceOf(fault('screen.handedOver')));
  }

  /** Opens a dialog that reaches beyond the case on screen. */
  showToMediator(dialog: 'new' | 'backups' | 'settings'): void {
    this.forMediator(() => (this.dialog = dialog));
  }

  /** False, with the case still open, when its edits cannot be stored. */
  async closeCase(): Promise<boolean> {
    finishTyping();
    this.open?.onclose?.();
    if (this.open && !(await this.open.save())) {
      this.dialog = 'unsaved';
      return false;
    }
    this.abandonCase();
    return true;
  }

  abandonCase(): void {
    if (this.open?.failure !== undefined) void api.call('app.setUnsaved', { unsaved: false });
    if (this.open) toasts.overtake();
    this.open = undefined;
    // Another case may have a different party under the same id.
    if (this.audience.kind === 'party') this.audience = JOINT;
  }

  async openCase(id: string): Promise<void> {
    if (!(await this.closeCase())) return;
    const loaded = await attempt('cases.load', { id });
    if (loaded) this.open = new OpenCase(id, loaded.value.file);
  }

  /** Stores a new or imported case, and opens it. */
  async addCase(file: CaseFile, { solves = false } = {}): Promise<boolean> {
    if (!(await this.closeCase())) return false;
    const created = await attempt('cases.create', { file: salted(file) });
    if (created) this.open = new OpenCase(created.value.id, created.value.file, solves);
    return created !== undefined;
  }

  /** Like `addCase`, for a case that begins here, and so takes the mediator's kept wording. */
  async startCase(file: CaseFile): Promise<boolean> {
    const worded = file.kind === 'items' ? kept.copyInto(file) : file;
    const isAdded = await this.addCase(worded);
    if (isAdded && worded !== file)
      toasts.say('The agreement starts with your kept wording. See it under Papers.');
    return isAdded;
  }

  async loadSettings(): Promise<void> {
    const settings = await attempt('settings.load');
    if (!settings) return;
    this.settings = settings.value;
    if (this.isMediator) await kept.load();
  }
}

export const app = new App();
