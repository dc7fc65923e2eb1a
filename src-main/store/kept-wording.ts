import type { Database } from 'better-sqlite3';
import { wordingShape, type Wording } from '../../src-core/items/case/agreement-schema.ts';
import type { KeptWording } from '../contract/contract.ts';
import { readSetting, writeSetting } from './records.ts';

const KEY = 'wording';

export function loadWording(db: Database): KeptWording {
  const text = readSetting(db, KEY);
  try {
    return { wording: wordingShape.parse(JSON.parse(text ?? '{}')), isUnreadable: false };
  } catch {
    // It stays where it is, since a newer Evenhand may have written it.
    return { wording: {}, isUnreadable: true };
  }
}

export function saveWording(db: Database, wording: Wording): void {
  writeSetting(db, KEY, JSON.stringify(wording));
}
