// Doubts about whole runs of rows, whose heading or title may make them something else.
import type { RowKind } from '../model/choices.ts';
import { quoted, rowAnswer, rowSetting, type Findings } from '../model/findings.ts';
import { fold } from '../words/match.ts';
import { DEDUCTIONS, EITHER_WAY, HEADER_OF_DEBTS, OWED_TO_US, TITLE_OF_DEBTS } from '../words/oddities.ts';
import { OWED_TO, RECEIVABLE, soundsOwed, subjectOfTotal } from '../words/rows.ts';
import { isFiller, mainSectionOf, sectionOf } from '../words/sections.ts';
import { amountOf, isItem, placeOf, type Line } from './lines.ts';

/** A longer list of rows is no use in an answer. */
const MOST_ROWS = 200;

interface Run {
  readonly heading: Line;
  readonly main: Line | undefined;
  /** The heading comes straight after the main one. */
  readonly isFirst: boolean;
  readonly rows: Line[];
}

function askAboutRun(
  run: readonly Line[],
  doubt: string,
  kinds: readonly RowKind[],
  findings: Findings,
): void {
  const keys = run.map(({ key }) => key);
  if (run.length > MOST_ROWS) findings.warn(doubt, { choice: 'rows' });
  else if (run.length > 0)
    findings.ask(
      doubt,
      kinds.map((kind) => rowAnswer(keys, kind)),
    );
}

function isGuessed(line: Line): boolean {
  return (
    isItem(line) &&
    !line.isChosen &&
    !line.isInDoubt &&
    (line.typedBy ?? 'section') === 'section' &&
    Boolean(amountOf(line))
  );
}

/** "Aged payables" above a list, or "Amount owed" above its values, where no row is a debt. */
function queryListOfDebts(lines: readonly Line[], findings: Findings): void {
  const { columns } = lines[0].layout;
  const titles = lines.filter(({ part }) => part === 'title').map(({ name }) => name);
  const headers = columns
    .filter(({ role, header }) => role === 'name' || role === 'value' || /^credit limit$/i.test(header))
    .map(({ header }) => header);
  if ([...titles, ...headers].map(fold).some((label) => RECEIVABLE.test(label) || OWED_TO_US.test(label)))
    return;
  // A title may be a firm's name, such as "Alder Mortgage Brokers".
  const caption =
    titles.find((text) => TITLE_OF_DEBTS.test(fold(text))) ??
    headers.find((text) => soundsOwed({ label: fold(text) }) || HEADER_OF_DEBTS.test(fold(text)));
  if (caption === undefined) return;
  const run = lines.filter((line) => isGuessed(line) && !line.typedBy);
  askAboutRun(
    run,
    `The sheet says ${quoted(caption)}, but no row is marked as a debt. What are its rows?`,
    ['debt', 'asset'],
    findings,
  );
}

/** Each heading in the body, with the main heading above it and the rows under it whose kind is a guess. */
function runsOf(lines: readonly Line[]): Run[] {
  const runs: Run[] = [];
  let main: Line | undefined;
  let open: Run | undefined;
  lines.forEach((line, at) => {
    if (line.isHeading || line.kind === 'total') open = undefined;
    if (line.isHeading && mainSectionOf(line.label)) main = line;
    else if (line.isHeading && line.part === 'body') {
      open = { heading: line, main, isFirst: lines[at - 1] === main, rows: [] };
      runs.push(open);
    } else if (isGuessed(line)) open?.rows.push(line);
  });
  return runs.filter(({ rows }) => rows.length > 0);
}

/** A heading level with "Liabilities" may start something new, unless a later total shows that the section goes on. */
function queryHeadings(lines: readonly Line[], hasDebts: boolean, findings: Findings): void {
  const totalRows = new Map(
    lines
      .filter(({ kind }) => kind === 'total')
      .map(({ label, row }) => [mainSectionOf(subjectOfTotal(label) ?? ''), row.number]),
  );
  for (const { heading, main, isFirst, rows } of runsOf(lines)) {
    const [{ label }, place] = [heading, placeOf(heading)];
    if (DEDUCTIONS.test(label)) {
      const added = rows.filter((row) => row.kind !== 'debt' && (amountOf(row) ?? 0) > 0);
      askAboutRun(added, `${place}: are the rows under it debts?`, ['debt', 'asset'], findings);
      continue;
    }
    if (!main) {
      if (EITHER_WAY.test(label))
        askAboutRun(rows, `${place}: is this owed by the firm, or to it?`, ['debt', 'asset'], findings);
      continue;
    }
    const section = mainSectionOf(main.label);
    const end = Math.max(totalRows.get(section) ?? 0, totalRows.get('claims') ?? 0);
    if (isFirst || heading.depth > main.depth || end > heading.row.number || isFiller(label)) continue;
    if (section === 'debt' && !soundsOwed(heading) && !OWED_TO.test(label)) {
      const debts = rows.filter((row) => row.kind === 'debt' && !soundsOwed(row) && (amountOf(row) ?? 0) > 0);
      if (sectionOf(label) === 'asset')
        askAboutRun(
          debts,
          `${place} may end the debts. What are the rows under it?`,
          ['asset', 'debt'],
          findings,
        );
      else if (debts.length > 0)
        findings.warn(
          `${place} is not a known heading; its rows are taken as debts.`,
          rowSetting(debts[0].key, 'asset'),
        );
    } else if (section === 'asset' && main.part === 'body' && !hasDebts && !sectionOf(label))
      findings.warn(
        `${place} is not a known heading; its rows are taken as assets.`,
        rowSetting(rows[0].key, 'debt'),
      );
  }
}

/** Asks about the runs of one table, once each row has its kind. */
export function queryRuns(lines: readonly Line[], findings: Findings): void {
  if (lines.length === 0) return;
  const hasDebts = lines.some((line) => isItem(line) && (line.kind === 'debt' || (amountOf(line) ?? 0) < 0));
  if (!hasDebts) queryListOfDebts(lines, findings);
  queryHeadings(lines, hasDebts, findings);
}
