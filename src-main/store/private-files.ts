import { chmodSync, closeSync, fsyncSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { discard, move, onceLetGo, remove } from '../files/held-files.ts';

export const PARTIAL = '.partial';

/** A share may keep no modes, and may not sync a folder. Its server then sees to both. */
const UNSUPPORTED = ['EPERM', 'EINVAL', 'ENOTSUP', 'ENOSYS'];

function ifSupported(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!UNSUPPORTED.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  }
}

export function makePrivateFolder(path: string): void {
  mkdirSync(path, { recursive: true, mode: 0o700 });
  ifSupported(() => chmodSync(path, 0o700));
}

/** Creates the file if it is missing. SQLite gives a database's journals the database's mode. */
export function makePrivateFile(path: string): void {
  closeSync(onceLetGo(() => openSync(path, 'a', 0o600)));
  ifSupported(() => chmodSync(path, 0o600));
}

function flush(path: string, flags: string): void {
  const descriptor = onceLetGo(() => openSync(path, flags));
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Has `fill` write an empty file beside `path`, which takes that name only once it is whole and on disk. */
export function putInPlace(path: string, fill: (partial: string) => void): void {
  const partial = path + PARTIAL;
  try {
    remove(partial);
    makePrivateFile(partial);
    fill(partial);
    flush(partial, 'r+');
    move(partial, path);
    // Windows cannot open a folder, and journals its renames.
    if (process.platform !== 'win32') ifSupported(() => flush(dirname(path), 'r'));
  } finally {
    discard(partial);
  }
}

export function writeInPlace(path: string, contents: Uint8Array | string): void {
  putInPlace(path, (partial) => onceLetGo(() => writeFileSync(partial, contents)));
}
