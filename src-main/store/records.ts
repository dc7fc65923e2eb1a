// How a case and a setting are held in their rows: as they are, or encrypted. Checksums cover what is stored, so
// damage is found without the key, and a wrong key is never taken for damage.
import type { Database } from 'better-sqlite3';
import { fault } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { decrypt, encrypt } from '../encryption/aes.ts';
import { keyringShape, type Key, type Keyring } from '../encryption/keyring.ts';
import { checksumOf, damage } from './damage.ts';
import { isEncrypted } from './migrations.ts';

const KEYRING = 'keyring';
const CHECKSUM_LENGTH = 64;

export type CaseTexts = Readonly<Record<'summary' | 'search' | 'file', string>>;
export type CaseRecord = CaseTexts & Readonly<Record<'id' | 'checksum', string>>;
export const CASE_RECORD = 'id, summary, search_text AS search, file, checksum';

/** The key of each connection that may be read and written. It is null where nothing is encrypted. */
const keys = new WeakMap<Database, Key | null>();

export function giveKey(db: Database, key: Key | null): void {
  keys.set(db, key);
}

export function takeKey(db: Database): void {
  keys.delete(db);
}

/** Throws for a connection that was given none, so that nothing is written in the clear by an oversight. */
export function keyOf(db: Database): Key | null {
  const key = keys.get(db);
  if (key === undefined) throw new InputError(fault('database.locked'));
  return key;
}

export function toStored(db: Database, place: string, text: string): string {
  const key = keyOf(db);
  return key ? encrypt(key.data, place, Buffer.from(text)).toString('base64') : text;
}

export function fromStored(db: Database, place: string, stored: string): string {
  const key = keyOf(db);
  if (!key) return stored;
  const plain = decrypt(key.data, place, Buffer.from(stored, 'base64'));
  if (!plain) throw damage();
  return plain.toString();
}

function placeOf(id: string, column: keyof CaseTexts): string {
  return `cases/${id}/${column}`;
}

function checksumOfCase(
  { id, summary, search, file }: Omit<CaseRecord, 'checksum'>,
  encrypted: boolean,
): string {
  // Once encrypted, a changed id or search text would make a record unreadable, so they count as well.
  return checksumOf(encrypted ? id + summary + search + file : summary + file);
}

export function recordOfCase(db: Database, id: string, texts: CaseTexts): CaseRecord {
  const stored = (column: keyof CaseTexts): string => toStored(db, placeOf(id, column), texts[column]);
  const record = { id, summary: stored('summary'), search: stored('search'), file: stored('file') };
  return { ...record, checksum: checksumOfCase(record, keyOf(db) !== null) };
}

export function textOfCase<Column extends keyof CaseTexts>(
  db: Database,
  record: Pick<CaseRecord, 'id' | Column>,
  column: Column,
): string {
  return fromStored(db, placeOf(record.id, column), record[column]);
}

/** Throws if the record is damaged. */
export function textsOfCase(db: Database, record: CaseRecord): CaseTexts {
  if (checksumOfCase(record, keyOf(db) !== null) !== record.checksum) throw damage();
  const text = (column: keyof CaseTexts): string => textOfCase(db, record, column);
  return { summary: text('summary'), search: text('search'), file: text('file') };
}

// The settings have no column for a checksum, so in an encrypted database it leads the value.

function withChecksum(name: string, value: string): string {
  return checksumOf(name + value) + value;
}

function withoutChecksum(name: string, stored: string): string {
  const value = stored.slice(CHECKSUM_LENGTH);
  if (withChecksum(name, value) !== stored) throw damage();
  return value;
}

function storedSetting(db: Database, name: string): string | undefined {
  return db.prepare<[string], string>('SELECT value FROM settings WHERE key = ?').pluck().get(name);
}

function storeSetting(db: Database, name: string, stored: string): void {
  db.prepare('INSERT OR REPLACE INTO settings (key, value) VALUES (?, ?)').run(name, stored);
}

export function settingNames(db: Database): string[] {
  return db.prepare<[string], string>('SELECT key FROM settings WHERE key <> ?').pluck().all(KEYRING);
}

export function readSetting(db: Database, name: string): string | undefined {
  const stored = storedSetting(db, name);
  if (!keyOf(db) || stored === undefined) return stored;
  return fromStored(db, `settings/${name}`, withoutChecksum(name, stored));
}

export function writeSetting(db: Database, name: string, value: string): void {
  storeSetting(db, name, keyOf(db) ? withChecksum(name, toStored(db, `settings/${name}`, value)) : value);
}

/** Null unless the database is encrypted. Each copy holds its own, so that it can be opened alone. */
export function readKeyring(db: Database): Keyring | null {
  const stored = storedSetting(db, KEYRING);
  if (isEncrypted(db) !== (stored !== undefined)) throw damage();
  return stored === undefined ? null : keyringShape.parse(JSON.parse(withoutChecksum(KEYRING, stored)));
}

export function writeKeyring(db: Database, keyring: Keyring): void {
  storeSetting(db, KEYRING, withChecksum(KEYRING, JSON.stringify(keyring)));
}

/** Throws if any record is damaged. */
export function checkRecords(db: Database): void {
  const encrypted = isEncrypted(db);
  for (const record of db.prepare<[], CaseRecord>(`SELECT ${CASE_RECORD} FROM cases`).iterate()) {
    if (checksumOfCase(record, encrypted) !== record.checksum) throw damage();
  }
  if (encrypted) for (const name of settingNames(db)) withoutChecksum(name, storedSetting(db, name) ?? '');
}
