import { copyFileSync, existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { stampOf } from './backups.ts';
import { journalsOf } from './connection.ts';
import { makePrivateFolder } from './private-files.ts';

const FOLDER_NAME = /^damaged-\d{4}-\d\d-\d\dT[\d.-]+Z$/;

/** Moves a database and its journals, as they are, to a folder beside them. Returns that folder. */
export function setAside(database: string): string {
  const folder = join(dirname(database), `damaged-${stampOf(Date.now())}`);
  makePrivateFolder(folder);
  const journals = journalsOf(database).filter((path) => existsSync(path));
  // The journals leave last. Without its log, a database could pass for sound and lack the latest edits.
  for (const path of journals) copyFileSync(path, join(folder, basename(path)));
  renameSync(database, join(folder, basename(database)));
  for (const path of journals) rmSync(path);
  return folder;
}

/** The folders that `setAside` has made in the data folder, oldest first. */
export function damagedCopiesIn(dataFolder: string): string[] {
  const names = readdirSync(dataFolder).filter((name) => FOLDER_NAME.test(name));
  return names.sort().map((name) => join(dataFolder, name));
}
