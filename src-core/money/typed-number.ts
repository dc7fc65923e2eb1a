import { LIMITS } from '../basics/limits.ts';
import type { Amount } from './amount.ts';
import { currenciesOf } from './typed-currency.ts';

export type DecimalMark = '.' | ',';

/** An amount taken apart, before anyone has decided which mark is the decimal one. */
export interface Written {
  readonly negative: boolean;
  /** Digits and the marks between them. Spaces and apostrophes have become `_`. */
  readonly figures: string;
  /** The power of ten that `k`, `m` or an exponent adds. */
  readonly power: number;
  /** The currency sign or code, as written. */
  readonly currency?: string;
}

/** Exactly `units` × 10^`power`. */
export interface Exact {
  readonly units: bigint;
  readonly power: number;
}

const LONGEST = 64;
const POWERS = new Map(
  Object.entries({ k: 3, tsd: 3, m: 6, mn: 6, mio: 6, mln: 6, million: 6, bn: 9, mrd: 9 }),
);
const PARTS = /^(\D*?)((?:(?<!\p{L})[.,])?\d(?:[\d.,_]*\d)?)(?:e([+-]?\d{1,3}))?(\D*)$/iu;

function tidy(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uFF01-\uFF5E\uFFE0-\uFFE6]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\p{Pd}−]/gu, '-')
    .trim()
    .replace(/^'|^="(.*)"$/, '$1') // how spreadsheets keep a number as text
    .replace(/(?<=\d)[\s'’´](?=\d)/g, '_')
    .replace(/(?<=\d)(?:([.,])|:)--?(?!\d)/, (_, mark: string | undefined) => (mark ? `${mark}0` : '')); // "1.250,-" means no cents, and is not negative
}

/** Takes an amount apart, or gives null if the text is none. A dash alone is zero. */
export function scanAmount(text: string): Written | null {
  if (text.length > LONGEST || !/[\p{N}\p{Pd}−]/u.test(text)) return null;
  const plain = /^(-?)(\d+(?:[.,]\d+)*)$/.exec(text);
  if (plain) return { negative: plain[1] === '-', figures: plain[2], power: 0 };
  const tidied = tidy(text);
  const parts = PARTS.exec(/\d/.test(tidied) ? tidied : tidied.replace(/-+/, ' 0 '));
  if (!parts) return null;
  const [, before, figures, exponent = '0', after] = parts;
  const signs = `${before}0${after}`.replace(/[^-+()0]/g, '');
  if (!/^([-+]?0|0-|\(-?0\))$/.test(signs)) return null;

  const wordsOf = (side: string): string[] => side.match(/[^-+()\s]+/g) ?? [];
  const trailing = wordsOf(after.replace(/^\.(?!\S)/, '').replace(/^(\s*[km])(?=\p{Sc})/iu, '$1 '));
  const power = POWERS.get(trailing.at(0)?.toLowerCase().replace(/\.$/, '') ?? '');
  const marks = [...wordsOf(before), ...trailing.slice(power === undefined ? 0 : 1)];
  // Of "$5 CAD", the code says more than the sign.
  const [currency, other = currency] = marks.sort((a, b) => b.length - a.length);
  // "R 1 250" is in rand, but "R12" may be a room or a reference.
  if (marks.length > 2 || (/^r$/i.test(currency) && /^\d+$/.test(figures))) return null;
  if (marks.length > 0 && !currenciesOf(currency).some((code) => currenciesOf(other).includes(code)))
    return null;
  return {
    negative: /[-(]/.test(signs),
    figures,
    power: Number(exponent) + (power ?? 0),
    ...(marks.length > 0 && { currency }),
  };
}

// Groups of three, or the Indian 12,34,567.
const GROUPED = /^[1-9]\d{0,2}([.,_])\d{3}(\1\d{3})*$|^[1-9]\d?(,\d\d)+,\d{3}$/;

/** The number under one decimal mark, or null if its marks make no sense that way. */
export function exactOf({ negative, figures, power }: Written, decimal: DecimalMark): Exact | null {
  const [whole, fraction = '', ...more] = figures.split(decimal);
  if (more.length > 0 || /\D/.test(fraction) || (/\D/.test(whole) && !GROUPED.test(whole))) return null;
  const units = BigInt(whole.replace(/\D/g, '') + fraction);
  return { units: negative ? -units : units, power: power - fraction.length };
}

/** The decimal marks under which the number makes sense. */
export function marksOf(written: Written): DecimalMark[] {
  return (['.', ','] as const).filter((mark) => exactOf(written, mark) !== null);
}

/** True of `1.250` and `1,250`, which the two decimal marks read differently. */
export function isAmbiguous(written: Written): boolean {
  return /[.,]/.test(written.figures) && marksOf(written).length === 2;
}

/** Rounds halves away from zero, as spreadsheets do. Null beyond the limit on amounts. */
export function toMinorUnits(
  { units, power }: Exact,
  digits: number,
): { amount: Amount; rounded: boolean } | null {
  const shift = power + digits;
  const factor = 10n ** BigInt(Math.abs(shift));
  const size = units < 0n ? -units : units;
  const minor = shift >= 0 ? size * factor : (2n * size + factor) / (2n * factor);
  if (minor > LIMITS.amounts) return null;
  return { amount: Number(units < 0n ? -minor : minor), rounded: shift < 0 && size % factor !== 0n };
}
