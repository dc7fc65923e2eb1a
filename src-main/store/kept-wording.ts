import type { Database } from 'better-sqlite3';
import { wordingShape, type Wording } from '../../src-core/items/case/agreement-schema.ts';
import type { KeptWording } from '../contract/contract.ts';

const KEY = 'wording';

export function loadWording(db: Database): KeptWording {
  const text = db.prepare<[string], string>('SELECT value FROM settings WHERE key = ?').pluck().get(KEY);
  try {
    return { wording: wordingShape.parse(JSON.parse(text ?? '{}')), isUnreadable: false };
  } catch {
    // It stays where it is, since a newer Evenhand may have written it.
    return { wording: {}, isUnreadable: true };
  }
}

export function saveWording(db: Database, wording: Wording): void {
  db.prepare('INSERT OR REPLACE INTO settings (key, value) VALUES (?, ?)').run(KEY, JSON.stringify(wording));
}
