// What is done to the database file before it is connected to.
import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { copy, discard, remove } from '../files/held-files.ts';
import { giveUpLog, journalsOf, rollBackJournal } from './connection.ts';
import { setAside } from './damaged-copies.ts';
import { inspect, isCutShort, usesLog, type Inspection } from './inspection.ts';
import { makePrivateFile, PARTIAL } from './private-files.ts';

function sizeOf(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.size ?? 0;
}

/** A log outlives only a crash. */
export function hasLog(path: string): boolean {
  return sizeOf(`${path}-wal`) > 0;
}

/** A restore, a conversion or a trial that was cut short leaves this copy of the database. */
export function removeDraftOf(path: string): void {
  const draft = path + PARTIAL;
  for (const each of [...journalsOf(draft), draft]) remove(each);
}

/**
 * On a share, a database with a write-ahead log cannot be read without being changed. So a copy is judged, and
 * the database gives up its log only if it is going to be used.
 */
function examineOnShare(path: string, migrations: readonly string[]): Inspection {
  const trial = path + PARTIAL;
  removeDraftOf(path);
  try {
    for (const suffix of ['', '-wal', '-journal'])
      if (existsSync(path + suffix)) copy(path + suffix, trial + suffix);
    const found = inspect(trial, migrations, giveUpLog);
    if (found.status === 'sound' || found.status === 'blank') giveUpLog(path);
    return found;
  } finally {
    discard(path, removeDraftOf);
  }
}

/** Clears away what a crash may have left, and judges the database. */
export function examine(path: string, migrations: readonly string[], isOnShare: boolean): Inspection {
  if (existsSync(path)) makePrivateFile(path);
  // A draft that is held must not keep the cases shut. A purge insists on removing it.
  discard(path, removeDraftOf);
  const hasJournal = sizeOf(`${path}-journal`) > 0;
  // A journal may take the database back to a time when it had a log.
  const mayNeedLog = sizeOf(path) > 0 && (usesLog(path) || hasLog(path) || hasJournal);
  if (isOnShare && mayNeedLog) return examineOnShare(path, migrations);
  if (sizeOf(path) > 0 && hasJournal) rollBackJournal(path);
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
