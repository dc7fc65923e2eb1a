import type { Findings } from '../model/findings.ts';
import { isBlank } from '../model/workbook.ts';
import { FOOTNOTE, isAccountingSubject, OF_WHICH, subjectOfTotal } from '../words/rows.ts';
import { mainSectionOf, sectionOf } from '../words/sections.ts';
import { amountOf, askAbout, settle, textIn, type Line } from './lines.ts';

/** How many rows a heading's own amount is compared with. */
const LONGEST_SECTION = 2_000;

function hasNoAmount(line: Line): boolean {
  return line.fields.length === 0;
}

function isCapitals(name: string): boolean {
  return /\p{Lu}{4}/u.test(name) && !/\p{Ll}/u.test(name);
}

/** Marks the totals whose words leave no doubt: a bare "Total", or the total of a section or of a heading above. */
function markPlainTotals(lines: readonly Line[]): void {
  const above = new Set<string>();
  for (const line of lines) {
    const subject = /^(sub-?)?total$|^sum(me)?$/i.test(textIn(line, 'type'))
      ? ''
      : subjectOfTotal(line.label);
    if (line.kind === undefined && subject !== null && (above.has(subject) || isAccountingSubject(subject)))
      settle(line, 'total', 'a total');
    if (hasNoAmount(line)) above.add(line.label);
  }
}

/** A row without an amount may be an item whose value is missing, so it takes evidence to call it a heading or a footer. */
function markHeadingsAndFooters(lines: readonly Line[]): void {
  const filled = lines.filter((line) => line.part === 'body' && !hasNoAmount(line));
  const first = lines.indexOf(filled[0]);
  const last = lines.findLastIndex(
    (line) => line.part === 'body' && (amountOf(line) !== null || line.kind === 'total'),
  );
  const subjects = new Set(lines.map(({ label }) => subjectOfTotal(label)));
  const blanks = lines.filter(hasNoAmount);
  const hasSections =
    blanks.some(({ label }) => mainSectionOf(label)) ||
    blanks.filter(({ label }) => sectionOf(label)).length > 1;
  const itemsUseCapitals = filled.some((line) => line.kind === undefined && isCapitals(line.name));
  // One row set off by capitals or a gap may be chance; two are a style.
  const styles = [
    blanks.filter((line) => line.part === 'body' && !itemsUseCapitals && isCapitals(line.name)),
    lines.filter(
      (line, at) =>
        line.part === 'body' && hasNoAmount(line) && at < last && (line.followsGap || at === first - 1),
    ),
  ];
  const styledAlike = new Set(styles.filter((rows) => rows.length > 1).flat());
  let isInFooter = false;

  lines.forEach((line, at) => {
    const [previous, next] = [at > 0 ? lines[at - 1] : undefined, lines.at(at + 1)];
    const followsBreak = line.followsGap || previous?.kind === 'total';

    if (line.kind !== undefined) return;
    const isAlone = line.row.cells.filter((cell) => !isBlank(cell)).length === 1;
    if (at > last && last >= 0 && !mainSectionOf(line.label)) {
      const isNote = FOOTNOTE.test(line.label) || /^[*#(]/.test(line.name);
      isInFooter ||= followsBreak || isNote;
      if (isInFooter && (hasNoAmount(line) || isNote)) settle(line, 'skip', 'below the list, with no amount');
      return;
    }
    if (!hasNoAmount(line)) return;
    if (isAlone && (!/[\p{L}\p{N}]/u.test(line.name) || /^#\D/.test(line.name))) {
      settle(line, 'skip', 'a remark');
      return;
    }
    const isHeading =
      mainSectionOf(line.label) !== undefined ||
      subjects.has(line.label) ||
      (next !== undefined && next.depth > line.depth) ||
      (hasSections && sectionOf(line.label) !== undefined && (previous?.isHeading ?? false)) ||
      (isAlone && (previous?.kind === 'total' || line.name.endsWith(':'))) ||
      (isAlone && ((line.followsGap && hasSections) || styledAlike.has(line))) ||
      (isAlone && at < first && line.layout.table.headers.length === 0) ||
      (isAlone && at < first - 1 && hasSections && previous?.part !== 'body');
    if (!isHeading) return;
    settle(line, 'skip', 'a heading');
    line.isHeading = true;
  });
}

/** Some balance sheets put a section's total on its heading, above the rows that make it up. */
function markHeadingsWithTotals(lines: readonly Line[], findings: Findings): void {
  for (let at = lines.length - 2; at >= 0; at--) {
    const line = lines[at];
    const hasDeeperRows = lines[at + 1].depth > line.depth;
    if (
      line.kind !== undefined ||
      !line.value ||
      !(hasDeeperRows || sectionOf(line.label) || isCapitals(line.name))
    )
      continue;
    const fewest = hasDeeperRows || mainSectionOf(line.label) ? 1 : 2;
    let [total, count] = [0, 0];
    for (const below of lines.slice(at + 1, at + LONGEST_SECTION)) {
      if (hasDeeperRows ? below.depth <= line.depth : below.isHeading && !mainSectionOf(line.label)) break;
      if (below.kind === 'total' || below.kind === 'skip') continue;
      total += below.value ?? 0;
      if (++count < fewest || total !== line.value) continue;
      if (fewest === 1) {
        settle(line, 'total', 'a heading with the total of the rows below');
        line.isHeading = true;
      } else {
        askAbout(
          line,
          'it is exactly the sum of the rows below, so it may be their heading.',
          ['total', 'asset'],
          findings,
        );
      }
      break;
    }
  }
}

function markDetails(lines: readonly Line[]): void {
  for (const line of lines) {
    if (line.kind === undefined && OF_WHICH.test(line.label))
      settle(line, 'skip', 'already counted in the row above');
  }
}

/** "Original cost" says little without the heading above it. */
function nameAfterHeadings(lines: readonly Line[]): void {
  let heading = '';
  for (const line of lines) {
    if (line.isHeading || line.kind === 'total')
      heading = line.isHeading && line.part === 'body' ? line.name : '';
    else if (heading && /^((original|at) )?cost$/.test(line.label)) line.name = `${heading}: ${line.name}`;
  }
}

/** Finds the rows of one table that give it structure. */
export function markStructure(lines: readonly Line[], findings: Findings): void {
  markDetails(lines);
  markPlainTotals(lines);
  markHeadingsAndFooters(lines);
  markHeadingsWithTotals(lines, findings);
  nameAfterHeadings(lines);
}
