import type { Database } from 'better-sqlite3';
import type { Settings } from '../contract/contract.ts';

const LETTER_COUNTRIES = ['US', 'CA', 'MX', 'CL', 'CO', 'CR', 'DO', 'GT', 'PA', 'PH', 'PR', 'SV', 'VE'];

/** `country` is an ISO 3166 code, and decides the paper size until the mediator has chosen one. */
export function loadSettings(db: Database, country: string): Settings {
  const rows = db
    .prepare<[], [string, string]>(
      "SELECT key, value FROM settings WHERE key IN ('mediator', 'practice', 'paper')",
    )
    .raw()
    .all();
  const paper = LETTER_COUNTRIES.includes(country) ? 'Letter' : 'A4';
  return { mediator: '', practice: '', paper, ...Object.fromEntries(rows) };
}

export function saveSettings(db: Database, settings: Settings): void {
  const put = db.prepare('INSERT OR REPLACE INTO settings (key, value) VALUES (?, ?)');
  db.transaction(() => {
    for (const [key, value] of Object.entries(settings)) put.run(key, value);
  })();
}
