// Drives the real packaged app. `npm run e2e -- NAME` rebuilds it and runs the specs whose path holds NAME.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, test as base, expect, type ElectronApplication, type Page } from '@playwright/test';
import { EXECUTABLE, OUT, SANDBOX_FLAGS } from '../../../scripts/runtime/unpacked.ts';
import type { Calls, MenuCommand, Outcome } from '../../../src-main/contract/contract.ts';
import { startDisplay } from './display.ts';

export { expect };

export class App {
  /** A temporary folder for the test's own files. The app's data is in `userData` inside it. */
  readonly folder = mkdtempSync(join(tmpdir(), 'evenhand-'));
  readonly userData = join(this.folder, 'user-data');
  readonly flags = [...SANDBOX_FLAGS, `--user-data-dir=${this.userData}`];
  /** Uncaught errors in the page. A test that leaves any fails. */
  readonly errors: string[] = [];
  executable = EXECUTABLE;
  electron!: ElectronApplication;
  /** Each launch has a new one. */
  page!: Page;
  #isRunning = false;

  async launch({ args = [], env = {} }: { args?: string[]; env?: Record<string, string> } = {}) {
    this.electron = await _electron.launch({
      executablePath: this.executable,
      args: [...this.flags, ...args],
      cwd: this.folder,
      env: { ...process.env, LANGUAGE: 'en_US', LC_ALL: 'en_US.UTF-8', ...env },
    });
    this.#isRunning = true;
    this.electron.process().once('exit', () => (this.#isRunning = false));
    this.page = await this.electron.firstWindow();
    this.page.setDefaultTimeout(20_000);
    this.page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
    await this.page.waitForURL('app://**');
    await expect
      .poll(
        () => this.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].isVisible()),
        { intervals: [20] },
      )
      .toBe(true);
    return this.page;
  }

  async quit() {
    if (this.#isRunning) await this.electron.close();
  }

  /** Ends the app as a power cut would. */
  async kill() {
    if (!this.#isRunning) return;
    const child = this.electron.process();
    const ended = once(child, 'exit');
    // Playwright starts the app through a shell on Windows, and elsewhere as the leader of its own process group.
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
    else process.kill(-child.pid!, 'SIGKILL');
    await ended;
  }

  async restart() {
    await this.quit();
    return this.launch();
  }

  /** Calls the API as the page does. */
  attempt<Name extends keyof Calls>(name: Name, ...[payload]: Parameters<Calls[Name]>) {
    return this.page.evaluate(
      ([name, payload]) => window.evenhand.call(name, payload),
      [name, payload],
    ) as Promise<Outcome<ReturnType<Calls[Name]>>>;
  }

  /** Like `attempt`, but throws a failure. */
  async call<Name extends keyof Calls>(name: Name, ...payload: Parameters<Calls[Name]>) {
    const outcome = await this.attempt(name, ...payload);
    if (!outcome.ok) throw new Error(`${name}: ${outcome.failure.message}`);
    return outcome.value;
  }

  /** Answers open dialogs from now on with this path, or with Cancel for null. */
  async willOpen(path: string | null) {
    await this.electron.evaluate(({ dialog }, path) => {
      dialog.showOpenDialog = async () => ({ canceled: !path, filePaths: path ? [path] : [] });
    }, path);
  }

  /** Answers save dialogs from now on with this name in `folder`, or with Cancel for null. Returns the path. */
  async willSave(name: string | null) {
    const filePath = name ? join(this.folder, name) : '';
    await this.electron.evaluate(({ dialog }, filePath) => {
      dialog.showSaveDialog = async () => ({ canceled: !filePath, filePath });
    }, filePath);
    return filePath;
  }

  workerIds() {
    return this.electron.evaluate(({ app }) =>
      app.getAppMetrics().flatMap(({ name, pid }) => (name === 'Evenhand worker' ? [pid] : [])),
    );
  }

  async menu(id: MenuCommand) {
    await this.electron.evaluate(
      ({ Menu }, id) => Menu.getApplicationMenu()!.getMenuItemById(id)!.click(),
      id,
    );
  }

  /** Sets the size of the page. A `zoom` of 2 is 200%. */
  async resize(width: number, height: number, zoom = 1) {
    await this.electron.evaluate(
      ({ BrowserWindow }, [width, height, zoom]) => {
        const [window] = BrowserWindow.getAllWindows();
        window.setContentSize(width, height);
        window.webContents.setZoomFactor(zoom);
      },
      [width, height, zoom],
    );
    await this.page.waitForFunction((width) => Math.abs(innerWidth - width) <= 1, width / zoom);
  }

  async theme(colorScheme: 'light' | 'dark') {
    await this.page.emulateMedia({ colorScheme });
  }

  /** Writes out/screenshots/NAME.png, and returns its path. */
  async screenshot(name: string) {
    const path = join(OUT, 'screenshots', `${name}.png`);
    await this.page.screenshot({ path, animations: 'disabled' });
    return path;
  }

  async dispose() {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** `app` is running on an empty data folder. `stoppedApp` is the same app, for a test to launch itself. */
export const test = base.extend<{ stoppedApp: App; app: App }, { display: undefined }>({
  display: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const stop = await startDisplay();
      await use(undefined);
      stop();
    },
    { scope: 'worker', auto: true },
  ],
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  stoppedApp: async ({}, use, info) => {
    const app = new App();
    await use(app);
    if (info.status !== info.expectedStatus) {
      await app.page?.screenshot({ path: info.outputPath('failure.png'), timeout: 5000 }).catch(() => {});
    }
    await app.dispose();
    expect(app.errors).toEqual([]);
  },
  app: async ({ stoppedApp }, use) => {
    await stoppedApp.launch();
    await use(stoppedApp);
  },
});
