import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from '../support/bundle.ts';
import { ROOT, runTool, runWithDisplay } from '../support/shell.ts';
import { provideRuntime, type Runtime } from './runtime.ts';
import { requireSystemPackages } from './system.ts';
import { EXECUTABLE, HAS_DISPLAY, OUT, UNPACKED } from './unpacked.ts';

const SETTINGS = ['package.json', 'package-lock.json', 'electron-builder.yml'];

function digestOfInputs(version: string): string {
  const hash = createHash('sha256').update(version);
  const built = readdirSync(join(ROOT, 'dist'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  for (const path of [...built.sort(), ...SETTINGS.map((name) => join(ROOT, name))])
    hash.update(readFileSync(path));
  return hash.digest('hex');
}

/** Packages `dist` as a release is packaged, except that it is unsigned and Playwright may attach to it. */
export function packageApp({ folder, version, sqlite }: Runtime): void {
  const stamp = join(OUT, 'inputs.sha256');
  const digest = digestOfInputs(version);
  if (existsSync(EXECUTABLE) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  rmSync(stamp, { force: true });
  const overrides = {
    'directories.output': OUT,
    electronDist: folder,
    electronVersion: version,
    'electronFuses.enableNodeCliInspectArguments': true,
  };
  const flags = Object.entries(overrides).map(([key, value]) => `-c.${key}=${value}`);
  const env = { ...process.env, CSC_IDENTITY_AUTO_DISCOVERY: 'false' };
  runTool('electron-builder/cli.js', ['--dir', ...flags], { env, stdio: 'pipe' });
  const binary = 'resources/app.asar.unpacked/node_modules/better-sqlite3/prebuilds/linux-x64.node';
  if (sqlite) copyFileSync(sqlite, join(UNPACKED, binary));
  writeFileSync(stamp, digest);
}

/** Makes the packaged app current, for Playwright to drive. */
export function prepareApp(): void {
  requireSystemPackages('tests');
  const runtime = provideRuntime();
  bundle();
  packageApp(runtime);
}

/** Like `prepareApp`, for a script that drives the app itself. With no display, it starts again on a virtual one. */
export function prepareToDrive(script: string): void {
  requireSystemPackages('tests');
  if (!HAS_DISPLAY) runWithDisplay([script, ...process.argv.slice(2)]);
  prepareApp();
}
