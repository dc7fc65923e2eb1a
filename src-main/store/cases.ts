import { randomUUID } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { parseCaseFile, type CaseFile } from '../../src-core/kinds.ts';
import type { CaseSummary, StoredCase } from '../contract/contract.ts';
import { checksumOf, damage } from './connection.ts';
import { fold, summarise, type Summary } from './summary.ts';

interface ListedRow {
  id: string;
  changedAt: number;
  deletedAt: number | null;
  summary: string;
}

const LISTED = 'id, changed_at AS changedAt, deleted_at AS deletedAt, summary';

function listed({ summary, ...row }: ListedRow): CaseSummary {
  return { ...row, ...(JSON.parse(summary) as Summary) };
}

function gone(): InputError {
  return new InputError(fault('case.gone'));
}

function columnsOf(id: string, file: CaseFile): Record<string, string | number> {
  const text = JSON.stringify(file);
  const summarised = summarise(file);
  const summary = JSON.stringify(summarised.summary);
  return {
    id,
    now: Date.now(),
    summary,
    search: summarised.searchText,
    checksum: checksumOf(summary + text),
    text,
  };
}

function summaryOf(db: Database, id: string): CaseSummary {
  const row = db.prepare<[string], ListedRow>(`SELECT ${LISTED} FROM cases WHERE id = ?`).get(id);
  if (!row) throw gone();
  return listed(row);
}

export function listCases(db: Database, search = '', deleted = false): CaseSummary[] {
  const words = JSON.stringify(fold(search).split(/\s+/).filter(Boolean));
  return db
    .prepare<[number, string], ListedRow>(
      `SELECT ${LISTED} FROM cases
       WHERE (deleted_at IS NOT NULL) = ?
         AND NOT EXISTS (SELECT 1 FROM json_each(?) WHERE instr(search_text, value) = 0)
       ORDER BY changed_at DESC, rowid DESC`,
    )
    .all(Number(deleted), words)
    .map(listed);
}

export function createCase(db: Database, file: CaseFile): StoredCase {
  const id = randomUUID();
  db.prepare(
    `INSERT INTO cases (id, changed_at, summary, search_text, checksum, file)
     VALUES (:id, :now, :summary, :search, :checksum, :text)`,
  ).run(columnsOf(id, file));
  return { id, file };
}

export function loadCase(db: Database, id: string): StoredCase {
  const row = db
    .prepare<[string], Record<'summary' | 'checksum' | 'file', string>>(
      'SELECT summary, checksum, file FROM cases WHERE id = ?',
    )
    .get(id);
  if (!row) throw gone();
  if (checksumOf(row.summary + row.file) !== row.checksum) throw damage();
  return { id, file: parseCaseFile(JSON.parse(row.file)) };
}

export function saveCase(db: Database, id: string, file: CaseFile): CaseSummary {
  db.prepare(
    `UPDATE cases
     SET changed_at = :now, summary = :summary, search_text = :search, checksum = :checksum, file = :text
     WHERE id = :id`,
  ).run(columnsOf(id, file));
  return summaryOf(db, id);
}

export function duplicateCase(db: Database, id: string): CaseSummary {
  const { file } = loadCase(db, id);
  return summaryOf(db, createCase(db, { ...file, title: `${file.title} (copy)`.trim() }).id);
}

export function markDeleted(db: Database, id: string, deleted: boolean): void {
  const update = db.prepare('UPDATE cases SET deleted_at = ? WHERE id = ?');
  if (update.run(deleted ? Date.now() : null, id).changes === 0) throw gone();
}

/** Leaves no trace of the case in the file's free space or in its write-ahead log. */
export function eraseCase(db: Database, id: string): void {
  db.prepare('DELETE FROM cases WHERE id = ?').run(id);
  db.exec('VACUUM');
  db.pragma('wal_checkpoint(TRUNCATE)');
}
