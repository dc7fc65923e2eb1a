// What a sheet's account numbers say, by the charts of accounts that fit it.
import { sum } from '../../basics/numbers.ts';
import { CHARTS, rangeFinder, type Range } from '../words/charts.ts';
import type { Leaf } from './account.ts';
import { rangesByNames } from './own-chart.ts';

const FEWEST_CODES = 4;
/** Charts that score within so much of the best fit about as well. */
const CLOSE = 2;
const FINDERS = Object.values(CHARTS).map(rangeFinder);

/** A spreadsheet drops the zeros that lead a number such as 0020. */
export function codesOf(leaves: readonly Leaf[]): string[] {
  const codes = leaves.map(({ entry }) => entry.code);
  const given = codes.filter((code) => code !== '');
  const longest = given.reduce((most, { length }) => Math.max(most, length), 0);
  const ascends = given.every((code, at) => at === 0 || Number(code) >= Number(given[at - 1]));
  const isUsual = given.filter(({ length }) => length === longest).length >= given.length * 0.6;
  if (ascends && isUsual) return codes.map((code) => code && code.padStart(longest, '0'));
  return given.every((code) => code.startsWith('0')) ? codes.map((code) => code.slice(1)) : codes;
}

function isHeldRange(range: string): boolean {
  return !['equity', 'income', 'expense', 'trading', 'claims'].includes(range);
}

/** A point for a name that agrees with its range, and half of one for a balance on the usual side. */
function fitOf({ entry, section }: Leaf, range: Range | undefined, isSigned: boolean): number {
  if (!range) return -1;
  const known = section ?? (entry.words.clue?.isSure ? entry.words.clue.nature : undefined);
  const byName =
    known === undefined || known === 'claims' ? 0 : isHeldRange(known) === isHeldRange(range) ? 1 : -3;
  if (!isSigned || range === 'held' || range === 'trading') return byName;
  const isDebit = range === 'asset' || range === 'cash' || range === 'expense';
  return byName + (isDebit === (entry.amount ?? 0) > 0 ? 0.5 : -0.5);
}

/** Each leaf's range in the chart that fits best, unless a chart that fits about as well would count it otherwise. */
function usualRanges(
  leaves: readonly Leaf[],
  codes: readonly string[],
  isSigned: boolean,
): (Range | undefined)[] {
  const numbered = leaves.flatMap((leaf, at) =>
    codes[at] !== '' && leaf.entry.amount ? [{ leaf, code: codes[at] }] : [],
  );
  const scores = FINDERS.map((find) =>
    sum(numbered.map(({ leaf, code }) => fitOf(leaf, find(code), isSigned))),
  );
  const best = Math.max(...scores);
  const named = numbered.filter(({ leaf }) => leaf.section ?? leaf.entry.words.clue?.isSure).length;
  const possible = named + (isSigned ? numbered.length / 2 : 0);
  if (numbered.length < FEWEST_CODES || possible < 2 || best < possible * 0.55)
    return leaves.map(() => undefined);

  const rivals = FINDERS.filter((_, at) => scores[at] > best - CLOSE);
  const chart = FINDERS[scores.indexOf(best)];
  return codes.map((code) => {
    const range = code === '' ? undefined : chart(code);
    const agrees = (find: typeof chart): boolean =>
      isHeldRange(find(code) ?? range ?? '') === isHeldRange(range ?? '');
    return rivals.every(agrees) ? range : undefined;
  });
}

export function rangesOf(leaves: readonly Leaf[], isSigned: boolean): (Range | undefined)[] {
  const codes = codesOf(leaves);
  const byNames = rangesByNames(leaves, codes);
  return usualRanges(leaves, codes, isSigned).map((range, at) => range ?? byNames[at]);
}
