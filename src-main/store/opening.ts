// What is done to the database file before it is connected to.
import { existsSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { rollBackJournal } from './connection.ts';
import { setAside } from './damaged-copies.ts';
import { inspect, isCutShort, type Inspection } from './inspection.ts';
import { makePrivateFile, makePrivateFolder, PARTIAL } from './private-files.ts';

function sizeOf(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.size ?? 0;
}

/** A log outlives only a crash. */
export function hasLog(path: string): boolean {
  return sizeOf(`${path}-wal`) > 0;
}

/** Clears away what a crash may have left, and judges the database. */
export function examine(path: string, migrations: readonly string[]): Inspection {
  makePrivateFolder(dirname(path));
  if (existsSync(path)) makePrivateFile(path);
  // A restore or a conversion that was cut short leaves this copy, which no purge would reach.
  rmSync(path + PARTIAL, { force: true });
  if (sizeOf(path) > 0 && existsSync(`${path}-journal`)) rollBackJournal(path);
  if (sizeOf(path) > 0) return inspect(path, migrations);
  // SQLite would take an emptied file for a new one, and delete its log.
  return { status: existsSync(path) && hasLog(path) ? 'damaged' : 'blank' };
}

/** Sets a damaged database aside, if it is there at all, and says what has become of it. */
export function giveUp(path: string): string {
  if (!existsSync(path)) return `The database of cases is missing from ${dirname(path)}.`;
  const harm = isCutShort(path) ? 'its file is cut short' : 'something in its file has changed';
  return `The database of cases is damaged: ${harm}. It has been set aside in ${setAside(path, dirname(path))}.`;
}
