// Copying a database under another key, or under none.
import { isDeepStrictEqual } from 'node:util';
import type { Database } from 'better-sqlite3';
import type { Key } from '../encryption/keyring.ts';
import { copy } from '../files/held-files.ts';
import { whileEditing, whileReading } from './connection.ts';
import { damage } from './damage.ts';
import { markEncrypted, migrate, versionOf } from './migrations.ts';
import {
  CASE_RECORD,
  giveKey,
  readSetting,
  recordOfCase,
  settingNames,
  textsOfCase,
  writeKeyring,
  writeSetting,
  type CaseRecord,
} from './records.ts';

type Row = CaseRecord & { readonly changedAt: number; readonly deletedAt: number | null };

const ROWS = `SELECT ${CASE_RECORD}, changed_at AS changedAt, deleted_at AS deletedAt FROM cases ORDER BY rowid`;

/** Null stands for no encryption. */
export interface Conversion {
  readonly from: Key | null;
  readonly to: Key | null;
}

function copyRecords(source: Database, target: Database): void {
  const insert = target.prepare(
    `INSERT INTO cases (id, changed_at, deleted_at, summary, search_text, checksum, file)
     VALUES (:id, :changedAt, :deletedAt, :summary, :search, :checksum, :file)`,
  );
  for (const row of source.prepare<[], Row>(ROWS).iterate()) {
    const texts = textsOfCase(source, row);
    const record = recordOfCase(target, row.id, texts);
    // This copy is about to take the place of the only other one.
    if (!isDeepStrictEqual(textsOfCase(target, record), texts)) throw damage();
    insert.run({ ...row, ...record });
  }
  for (const name of settingNames(source)) writeSetting(target, name, readSetting(source, name) ?? '');
}

/**
 * Fills the empty file `target`, keeping the schema's version. Record by record, so that a file which is to be
 * encrypted never holds a plain byte. `source` must have nothing left in its log.
 */
export function copyConverted(
  source: string,
  target: string,
  { from, to }: Conversion,
  migrations: readonly string[],
): void {
  if (from?.keyring.id === to?.keyring.id) {
    copy(source, target);
    if (to) whileEditing(target, (db) => writeKeyring(db, to.keyring));
    return;
  }
  whileReading(source, (sourceDb) =>
    whileEditing(target, (targetDb) => {
      giveKey(sourceDb, from);
      giveKey(targetDb, to);
      targetDb.transaction(() => {
        migrate(targetDb, migrations.slice(0, versionOf(sourceDb)));
        if (to) {
          markEncrypted(targetDb);
          writeKeyring(targetDb, to.keyring);
        }
        copyRecords(sourceDb, targetDb);
      })();
    }),
  );
}
