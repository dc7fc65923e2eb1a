import { randomUUID } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { parseCaseFile, type CaseFile } from '../../src-core/kinds.ts';
import type { CaseSummary, HeldCase, StoredCase } from '../contract/contract.ts';
import { CASE_RECORD, recordOfCase, textOfCase, textsOfCase, type CaseRecord } from './records.ts';
import { fold, summarise, type Summary } from './summary.ts';

interface ListedRow {
  id: string;
  changedAt: number;
  deletedAt: number | null;
  summary: string;
  search: string;
}

const LISTED = 'id, changed_at AS changedAt, deleted_at AS deletedAt, summary, search_text AS search';

function listed(db: Database, row: ListedRow): CaseSummary {
  const { id, changedAt, deletedAt } = row;
  return { id, changedAt, deletedAt, ...(JSON.parse(textOfCase(db, row, 'summary')) as Summary) };
}

function gone(): InputError {
  return new InputError(fault('case.gone'));
}

function columnsOf(db: Database, id: string, file: CaseFile): CaseRecord & { now: number } {
  const { summary, searchText } = summarise(file);
  const texts = { summary: JSON.stringify(summary), search: searchText, file: JSON.stringify(file) };
  return { ...recordOfCase(db, id, texts), now: Date.now() };
}

function summaryOf(db: Database, id: string): CaseSummary {
  const row = db.prepare<[string], ListedRow>(`SELECT ${LISTED} FROM cases WHERE id = ?`).get(id);
  if (!row) throw gone();
  return listed(db, row);
}

function rowsOf(db: Database, deleted: boolean): ListedRow[] {
  return db
    .prepare<[number], ListedRow>(
      `SELECT ${LISTED} FROM cases WHERE (deleted_at IS NOT NULL) = ? ORDER BY changed_at DESC, rowid DESC`,
    )
    .all(Number(deleted));
}

export function listCases(db: Database, search = '', deleted = false): CaseSummary[] {
  const words = fold(search).split(/\s+/).filter(Boolean);
  // SQL cannot look into an encrypted text.
  function matches(row: ListedRow): boolean {
    const text = textOfCase(db, row, 'search');
    return words.every((word) => text.includes(word));
  }
  const rows = rowsOf(db, deleted);
  return (words.length > 0 ? rows.filter(matches) : rows).map((row) => listed(db, row));
}

/** What can be told of the cases without the key. */
export function listUntitled(db: Database): HeldCase[] {
  return rowsOf(db, false).map(({ id, changedAt }) => ({ id, title: '', changedAt }));
}

export function createCase(db: Database, file: CaseFile): StoredCase {
  const id = randomUUID();
  db.prepare(
    `INSERT INTO cases (id, changed_at, summary, search_text, checksum, file)
     VALUES (:id, :now, :summary, :search, :checksum, :file)`,
  ).run(columnsOf(db, id, file));
  return { id, file };
}

export function loadCase(db: Database, id: string): StoredCase {
  const record = db.prepare<[string], CaseRecord>(`SELECT ${CASE_RECORD} FROM cases WHERE id = ?`).get(id);
  if (!record) throw gone();
  return { id, file: parseCaseFile(JSON.parse(textsOfCase(db, record).file)) };
}

export function saveCase(db: Database, id: string, file: CaseFile): CaseSummary {
  db.prepare(
    `UPDATE cases
     SET changed_at = :now, summary = :summary, search_text = :search, checksum = :checksum, file = :file
     WHERE id = :id`,
  ).run(columnsOf(db, id, file));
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
