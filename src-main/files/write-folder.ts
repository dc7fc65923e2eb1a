import { randomUUID } from 'node:crypto';
import { lstat, mkdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { WriteError } from '../contract/failure.ts';
import { discard, move, removeFolder } from './held-files.ts';
import { asWriteError } from './write-file.ts';

/** A file in a subfolder. Neither name may hold a separator. */
export interface FiledBytes {
  readonly folder: string;
  readonly name: string;
  readonly bytes: Uint8Array;
}

async function isTaken(path: string): Promise<boolean> {
  return (await lstat(path).catch(() => null)) !== null;
}

/** Throws a `WriteError` if anything has that name, be it an empty folder or a broken link. */
export async function expectUnused(path: string): Promise<void> {
  if (!(await isTaken(resolve(path)))) return;
  throw new WriteError(
    `"${basename(path)}" was not saved: that name is taken, and nothing is replaced. Name a new folder.`,
  );
}

/** The path, or else the first of `PATH (2)`, `PATH (3)` … that nothing has. */
export async function unusedPath(path: string): Promise<string> {
  let candidate = path;
  for (let copy = 2; await isTaken(candidate); copy++) candidate = `${path} (${copy})`;
  return candidate;
}

/** Makes a new folder whole or not at all, readable by its owner only. Throws a `WriteError`. */
export async function writeFolderAtomically(path: string, files: readonly FiledBytes[]): Promise<void> {
  const target = resolve(path);
  const draft = join(dirname(target), `.evenhand-${randomUUID()}.tmp`);
  try {
    await mkdir(draft, { mode: 0o700 });
    for (const folder of new Set(files.map((file) => file.folder)))
      await mkdir(join(draft, folder), { mode: 0o700 });
    for (const { folder, name, bytes } of files)
      await writeFile(join(draft, folder, name), bytes, { flag: 'wx', mode: 0o600, flush: true });
    // Asked last, since a rename would replace an empty folder that has appeared meanwhile.
    await expectUnused(target);
    move(draft, target);
  } catch (error) {
    throw asWriteError(target, error);
  } finally {
    discard(draft, removeFolder);
  }
}
