import { sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import { rowSetting, type Findings } from '../model/findings.ts';
import { subjectOfTotal } from '../words/rows.ts';
import { isItem, placeOf, type Line } from './lines.ts';

function isGuessed(line: Line): boolean {
  return (
    isItem(line) && !line.isChosen && !line.isInDoubt && line.typedBy !== 'column' && line.typedBy !== 'name'
  );
}

function netOf(items: readonly Line[]): Amount {
  return sum(items.map(({ kind, value }) => (kind === 'debt' ? -1 : 1) * (value ?? 0)));
}

/** People call a total anything: "All equipment", "Left to share". */
function warnOfSums(lines: readonly Line[], findings: Findings): void {
  const last = lines.findLast(isItem);
  let [net, run, rows, hasDebts] = [0, 0, 0, false];
  for (const line of lines) {
    if (line.isHeading || line.kind === 'total') [run, rows] = [0, 0];
    if (!isItem(line) || !line.value) continue;
    const signed = line.kind === 'debt' ? -line.value : line.value;
    // Two round numbers often add up to a third by chance.
    const fewest = /^\d0*$/.test(String(line.value)) ? 3 : 2;
    const isSum =
      (rows >= fewest && signed === run) || (line === last && hasDebts && line.value === Math.abs(net));
    if (isSum && isGuessed(line)) {
      findings.warn(
        `${placeOf(line)} is kept as an item, though it is the sum of the rows above.`,
        rowSetting(line.key, 'total'),
      );
      [run, rows] = [0, 0];
      continue;
    }
    [net, run, rows] = [net + signed, run + signed, rows + 1];
    hasDebts ||= line.kind === 'debt';
  }
}

function warnOfSumOnTop(lines: readonly Line[], findings: Findings): void {
  const [first, ...rest] = lines.filter(isItem);
  if (rest.length < 3 || !first.value || !isGuessed(first) || first.value !== netOf(rest)) return;
  findings.warn(
    `${placeOf(first)} is kept as an item, though it is the sum of the rows below.`,
    rowSetting(first.key, 'total'),
  );
}

/** Below a list's last total, people work out who gets what. */
function warnOfWorkings(lines: readonly Line[], findings: Findings): void {
  const at = lines.findLastIndex(
    ({ kind, isHeading, part }) => part === 'body' && (kind === 'total' || isHeading),
  );
  const total = lines[at] as Line | undefined;
  if (total?.kind !== 'total' || total.isHeading || subjectOfTotal(total.label) !== '') return;
  const stray = lines.slice(at).find((line) => isGuessed(line) && line.kind === 'asset' && !line.typedBy);
  if (stray && lines.slice(0, at).some(isItem))
    findings.warn(
      `${placeOf(stray)} is kept as an item, though it stands below the total.`,
      rowSetting(stray.key, 'skip'),
    );
}

/** A summary lists each section again, with its total. */
function warnOfSummary(lines: readonly Line[], findings: Findings): void {
  const totals = new Map(
    lines.filter(({ kind }) => kind === 'total').map((line) => [subjectOfTotal(line.label), line]),
  );
  for (const line of lines.filter(isGuessed)) {
    const total = totals.get(line.label);
    if (!total?.value || Math.abs(total.value) !== line.value || total.row.number > line.row.number) continue;
    findings.warn(
      `${placeOf(line)} is kept as an item, though it repeats the total in row ${total.key}.`,
      rowSetting(line.key, 'skip'),
    );
  }
}

/** Warns of items in one table that may be sums of the others. The signs must be settled. */
export function warnOfStraySums(lines: readonly Line[], findings: Findings): void {
  warnOfWorkings(lines, findings);
  warnOfSummary(lines, findings);
  // Where the last row is a total, it is checked, and would show a sum that was counted twice.
  if (lines.findLast((line) => line.kind === 'total' || isItem(line))?.kind === 'total') return;
  warnOfSums(lines, findings);
  warnOfSumOnTop(lines, findings);
}

/** Both sides of a balance sheet are equal only with the equity, and a trial balance only with income and expenses. */
export function warnOfBalance(lines: readonly Line[], findings: Findings): void {
  const items = lines.filter(isItem);
  if (netOf(items) === 0 && items.some(({ value }) => value) && !lines.some(({ kind }) => kind === 'equity'))
    findings.warn(
      "The debts equal the assets exactly, so some rows may be the partners' equity, or income.",
      { choice: 'rows', kind: 'equity' },
    );
}
