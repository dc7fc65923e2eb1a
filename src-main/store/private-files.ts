import { chmodSync, closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';

export const PARTIAL = '.partial';

export function makePrivateFolder(path: string): void {
  mkdirSync(path, { recursive: true, mode: 0o700 });
  chmodSync(path, 0o700);
}

/** Creates the file if it is missing. SQLite gives a database's journals the database's mode. */
export function makePrivateFile(path: string): void {
  closeSync(openSync(path, 'a', 0o600));
  chmodSync(path, 0o600);
}

function flush(path: string, flags: string): void {
  const descriptor = openSync(path, flags);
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
    rmSync(partial, { force: true });
    makePrivateFile(partial);
    fill(partial);
    flush(partial, 'r+');
    renameSync(partial, path);
    // Windows cannot open a folder, and journals its renames.
    if (process.platform !== 'win32') flush(dirname(path), 'r');
  } finally {
    rmSync(partial, { force: true });
  }
}
