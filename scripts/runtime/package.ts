import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runBuilder, type Overrides } from '../packaging/builder.ts';
import { SQLITE_FOLDER } from '../packaging/sqlite-check.ts';
import { bundle } from '../support/bundle.ts';
import { ROOT, runWithDisplay } from '../support/shell.ts';
import { provideRuntime, type Runtime } from './runtime.ts';
import { requireSystemPackages } from './system.ts';
import { EXECUTABLE, HAS_DISPLAY, OUT, UNPACKED_NAME } from './unpacked.ts';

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

/** Packages `dist` into a folder in `output`, as a release is packaged, but unsigned and on this runtime. */
export function unpackInto(output: string, { folder, version, sqlite }: Runtime, changes: Overrides): void {
  const overrides = {
    ...changes,
    'directories.output': output,
    electronDist: folder,
    electronVersion: version,
  };
  const env = { ...process.env, CSC_IDENTITY_AUTO_DISCOVERY: 'false' };
  runBuilder(['--dir'], overrides, { env, stdio: 'pipe' });
  if (sqlite) copyFileSync(sqlite, join(output, UNPACKED_NAME, 'resources', SQLITE_FOLDER, 'linux-x64.node'));
}

/** Packages `dist` so that Playwright may attach to it, unless that has been done. */
export function packageApp(runtime: Runtime): void {
  const stamp = join(OUT, 'inputs.sha256');
  const digest = digestOfInputs(runtime.version);
  if (existsSync(EXECUTABLE) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  rmSync(stamp, { force: true });
  unpackInto(OUT, runtime, { 'electronFuses.enableNodeCliInspectArguments': true });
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
