import type { Database } from 'better-sqlite3';

/** "Even" in ASCII. It tells our databases from any other SQLite file. */
export const APPLICATION_ID = 0x4576656e;

/**
 * Entry n takes a database from version n to n + 1. A released entry never changes, not even by a space,
 * since a schema that differs counts as damage: add the next entry, and a fixture of the new version.
 * Backups keep their version, so `cases` keeps the columns that checking,
 * listing and purging a backup read: `id`, `changed_at`, `deleted_at`, `summary`, `checksum` and `file`.
 */
export const MIGRATIONS: readonly string[] = [
  `PRAGMA application_id = ${APPLICATION_ID};
   CREATE TABLE cases (
     id TEXT PRIMARY KEY,
     changed_at INTEGER NOT NULL,
     deleted_at INTEGER,
     summary TEXT NOT NULL,
     search_text TEXT NOT NULL,
     checksum TEXT NOT NULL,
     file TEXT NOT NULL
   ) STRICT;
   CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;`,
];

export function versionOf(db: Database): number {
  return db.pragma('user_version', { simple: true }) as number;
}

export function migrate(db: Database, migrations: readonly string[]): void {
  for (let version = versionOf(db); version < migrations.length; version++) {
    db.transaction(() => {
      db.exec(migrations[version]);
      db.pragma(`user_version = ${version + 1}`);
    })();
  }
}
