import type { Database } from 'better-sqlite3';

/** "Even" in ASCII. It tells our databases from any other SQLite file. */
export const APPLICATION_ID = 0x4576656e;

/**
 * Entry n takes a database from version n to n + 1. A released entry never changes, not even by a space,
 * since a schema that differs counts as damage: add the next entry, and a fixture of the new version.
 * Backups keep their version, so `cases` keeps the columns that checking,
 * listing and purging a backup read: `id`, `changed_at`, `deleted_at`, `summary`, `checksum` and `file`.
 * Migrations run without the key, and `conversion.ts` must learn of any new table or column.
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

/**
 * SQLite's `user_version` is the schema's version, plus this if the records are encrypted. A release that knows no
 * encryption then takes the database for a newer one and leaves it alone, while a plain one stays as it was.
 */
const ENCRYPTED = 1000;

function userVersionOf(db: Database): number {
  return db.pragma('user_version', { simple: true }) as number;
}

export function isEncrypted(db: Database): boolean {
  return userVersionOf(db) > ENCRYPTED;
}

export function versionOf(db: Database): number {
  return userVersionOf(db) - (isEncrypted(db) ? ENCRYPTED : 0);
}

export function markEncrypted(db: Database): void {
  db.pragma(`user_version = ${ENCRYPTED + versionOf(db)}`);
}

export function migrate(db: Database, migrations: readonly string[]): void {
  for (let version = versionOf(db); version < migrations.length; version++) {
    db.transaction(() => {
      db.exec(migrations[version]);
      db.pragma(`user_version = ${userVersionOf(db) + 1}`);
    })();
  }
}
