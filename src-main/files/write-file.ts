import { randomUUID } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { WriteError } from '../contract/failure.ts';
import { discard, move } from './held-files.ts';

const FULL = 'the disk is full. Free some space, or choose another disk';
const READ_ONLY = 'the folder is read-only, or not yours to write in. Choose another folder';
const NO_FOLDER = 'the folder does not exist';

const CAUSES: Partial<Record<string, string>> = {
  ENOSPC: FULL,
  EDQUOT: FULL,
  EFBIG: 'the file is larger than the disk allows',
  EROFS: READ_ONLY,
  EACCES: READ_ONLY,
  EPERM: 'the file is open in another program, or the folder is read-only',
  EBUSY: 'the file is open in another program. Close it there, and try again',
  // Windows says the same of a name that it cannot take.
  ENOENT: process.platform === 'win32' ? `${NO_FOLDER}, or the name is too long or not allowed` : NO_FOLDER,
  ENOTDIR: NO_FOLDER,
  EISDIR: 'a folder has that name',
  ENAMETOOLONG: 'the name is too long',
};

/** Words an error of the system's. Any other stays as it is. */
export function asWriteError(path: string, error: unknown): unknown {
  const { code } = error as NodeJS.ErrnoException;
  if (code === undefined) return error;
  const cause = CAUSES[code] ?? `the system reported ${code}`;
  return new WriteError(`"${basename(path)}" was not saved: ${cause}.`, { cause: error });
}

async function replace(path: string, bytes: Uint8Array | string): Promise<void> {
  const draft = join(dirname(path), `.evenhand-${randomUUID()}.tmp`);
  try {
    await writeFile(draft, bytes, { flag: 'wx', mode: 0o600, flush: true });
    move(draft, path);
  } finally {
    discard(draft);
  }
}

/** On some of Windows's drives, such as RAM disks and cloud drives, the system's own call throws EISDIR. */
function followLinks(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return realpathSync(path);
  }
}

/**
 * Writes a file whole or not at all, readable by its owner only. Throws a `WriteError`.
 * (write-file-atomic does not check for a short write, so on a full disk it keeps half a file.)
 */
export async function writeFileAtomically(path: string, bytes: Uint8Array | string): Promise<void> {
  try {
    const existing = await stat(path).catch(() => null);
    // A pipe or device, such as /dev/stdout, is written to and never replaced.
    if (existing && !existing.isFile()) await writeFile(path, bytes);
    else await replace(existing ? followLinks(path) : path, bytes);
  } catch (error) {
    throw asWriteError(path, error);
  }
}
