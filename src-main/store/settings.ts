import type { Database } from 'better-sqlite3';
import { NUMBER_FORMATS } from '../../src-core/money/locales.ts';
import type { Settings } from '../contract/contract.ts';
import { PAGE_SIZES } from '../contract/page-size.ts';
import { readSetting, writeSetting } from './records.ts';

const LETTER_COUNTRIES = ['US', 'CA', 'MX', 'CL', 'CO', 'CR', 'DO', 'GT', 'PA', 'PH', 'PR', 'SV', 'VE'];
export const USUAL_IDLE_MINUTES = 15;

/** `country` is an ISO 3166 code, and decides the paper size until the mediator has chosen one. */
export function loadSettings(db: Database, country: string): Settings {
  const chosenPaper = readSetting(db, 'paper');
  const chosenFormat = readSetting(db, 'numberFormat');
  const usualPaper = LETTER_COUNTRIES.includes(country) ? 'Letter' : 'A4';
  return {
    mediator: readSetting(db, 'mediator') ?? '',
    practice: readSetting(db, 'practice') ?? '',
    paper: PAGE_SIZES.find((size) => size === chosenPaper) ?? usualPaper,
    numberFormat: NUMBER_FORMATS.find((format) => format === chosenFormat) ?? 'system',
  };
}

export function saveSettings(db: Database, settings: Settings): void {
  db.transaction(() => {
    for (const name of Object.keys(settings) as (keyof Settings)[]) writeSetting(db, name, settings[name]);
  })();
}

/** How long the app may lie unused before it locks. Zero is for ever. */
export function loadIdleMinutes(db: Database): number {
  return Number(readSetting(db, 'idleMinutes') ?? USUAL_IDLE_MINUTES);
}

export function saveIdleMinutes(db: Database, minutes: number): void {
  writeSetting(db, 'idleMinutes', String(minutes));
}

export function wasPassphraseOffered(db: Database): boolean {
  return readSetting(db, 'passphraseOffered') !== undefined;
}

export function notePassphraseOffered(db: Database): void {
  writeSetting(db, 'passphraseOffered', 'yes');
}
