import { currenciesOf } from '../../money/typed-currency.ts';
import { currencyInLocale } from './locale-currency.ts';

/** What a number format says about the meaning of a number. */
export interface NumberFormat {
  readonly shows: 'number' | 'date' | 'percent';
  readonly currency?: string;
  /** It shows thousands or millions. */
  readonly isScaled?: boolean;
  /** The side of the ledger that it writes beside a positive number. */
  readonly side?: 'Dr' | 'Cr';
  /** It writes "Dr" beside numbers of either sign. */
  readonly hasDebits?: boolean;
}

export interface Style extends NumberFormat {
  /** In spaces. */
  readonly indent: number;
  readonly isBold: boolean;
}

export const PLAIN: Style = { shows: 'number', indent: 0, isBold: false };

/** More than Excel allows. A reader keeps no more. */
export const MOST_STYLES = 65_536;

const LONGEST_CODE = 255;
const DEEPEST_INDENT = 60;
const SPACES_PER_LEVEL = 2;
const POINTS_PER_SPACE = 5;
const POINTS_PER_UNIT = new Map(
  Object.entries({ pt: 1, px: 0.75, pc: 12, in: 72, cm: 28.35, mm: 2.835, em: 12, rem: 12, ex: 6, ch: 6 }),
);

function isBuiltInDate(id: number): boolean {
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
}

/** One of the formats that Excel's files give by number alone. */
export function builtInFormat(id: number): NumberFormat {
  if (isBuiltInDate(id)) return { shows: 'date' };
  return { shows: id === 9 || id === 10 ? 'percent' : 'number' };
}

/** The words and signs that a part of a format prints, among its placeholders. */
function literalsOf(section: string): string {
  return section.replace(/\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]/g, ' $1 ').replace(/["\\]/g, '');
}

function currencyOf(section: string): string | undefined {
  const tagged = /\[\$([^\]-]+)-([^\]]+)\]/.exec(section);
  if (tagged) return currencyInLocale(tagged[1].trim(), tagged[2]);
  const words = literalsOf(section).match(/[\p{L}\p{Sc}]+/gu);
  return words?.find((word) => word !== 'ft' && currenciesOf(word).length > 0);
}

function sideOf(section: string): NumberFormat['side'] {
  const literals = literalsOf(section);
  if (/\bdr\b/i.test(literals)) return 'Dr';
  return /\bcr\b/i.test(literals) ? 'Cr' : undefined;
}

/** Reads a format code as Excel writes it, such as `#,##0.00 [$kr-406];[Red]-#,##0.00`. */
export function parseFormat(code: string): NumberFormat {
  const withoutPadding = code.slice(0, LONGEST_CODE).replace(/[_*]./g, '');
  const sections = withoutPadding.normalize('NFKC').split(';');
  const [positive] = sections;
  const currency = currencyOf(positive);
  const placeholders = positive.replace(/"[^"]*"|\\.|\[[^\]]*\]|general/gi, '');
  if (!currency && placeholders.includes('%')) return { shows: 'percent' };
  if (!currency && /[dmyhs]/i.test(placeholders)) return { shows: 'date' };
  return {
    shows: 'number',
    currency,
    isScaled: /[0#],+(?![0#?,])/.test(placeholders),
    side: sideOf(positive),
    hasDebits: sections.some((section) => sideOf(section) === 'Dr'),
  };
}

/** Spaces within reason, whatever a file asks for. */
export function clampIndent(spaces: number): number {
  return Math.min(Math.max(Math.round(spaces) || 0, 0), DEEPEST_INDENT);
}

export function indentOfLevel(level: number): number {
  return clampIndent(level * SPACES_PER_LEVEL);
}

/** For a margin such as `0.353cm` or `20px`. */
export function indentOfLength(length: string): number {
  const [, size, unit] = /^([\d.]+)([a-z]+)/.exec(length) ?? ['', '0', 'pt'];
  return clampIndent((Number(size) * (POINTS_PER_UNIT.get(unit) ?? 0)) / POINTS_PER_SPACE);
}

/** For a weight as CSS and OpenDocument write it. */
export function isBoldWeight(weight: string): boolean {
  return weight.startsWith('bold') || parseInt(weight) >= 600;
}
