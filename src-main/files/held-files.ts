// A virus scanner, an indexer or a syncing service opens each new file for a moment. On Windows and on network
// shares, nobody can rename or remove it meanwhile. (graceful-fs retries only a rename to a name that is free.)
import { copyFileSync, renameSync, rmSync } from 'node:fs';

const HELD = ['EPERM', 'EACCES', 'EBUSY'];
/** Two and a half seconds in all. */
const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 1280];

function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Tries again while the file seems to be held, and in the end throws what the system says. */
export function onceLetGo<Value>(work: () => Value): Value {
  for (const milliseconds of PAUSES_MS) {
    try {
      return work();
    } catch (error) {
      if (!HELD.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      pause(milliseconds);
    }
  }
  return work();
}

export function move(from: string, to: string): void {
  onceLetGo(() => renameSync(from, to));
}

export function copy(from: string, to: string): void {
  onceLetGo(() => copyFileSync(from, to));
}

/** Removes a file, if it is there. */
export function remove(path: string): void {
  onceLetGo(() => rmSync(path, { force: true }));
}

export function removeFolder(path: string): void {
  onceLetGo(() => rmSync(path, { force: true, recursive: true }));
}

/** Clears away a draft. Failing to must not hide why it was left over. */
export function discard(draft: string, removeIt = remove): void {
  try {
    removeIt(draft);
  } catch {
    // Its name says that it is a leftover.
  }
}
