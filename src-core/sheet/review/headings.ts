// Doubts about whole runs of rows, whose heading or title may make them something else.
import { isHeld, type Account } from '../accounts/account.ts';
import type { Group } from '../accounts/groups.ts';
import { byTable } from '../accounts/leaves.ts';
import type { Reading } from '../certificate/reading.ts';
import type { Layout } from '../columns/layout.ts';
import { worthOf } from '../draft/items.ts';
import { placeOf } from '../lines/lines.ts';
import type { RowKind } from '../model/choices.ts';
import { quoted } from '../model/findings.ts';
import { isBlank, textOf } from '../model/workbook.ts';
import { fold } from '../words/match.ts';
import { DEDUCTIONS, EITHER_WAY, HEADER_OF_DEBTS, OWED_TO_US, TITLE_OF_DEBTS } from '../words/oddities.ts';
import { OWED_TO, RECEIVABLE, soundsOwed } from '../words/rows.ts';
import { isFiller, sectionOf } from '../words/sections.ts';
import { answersFor, keysOf, type Inquiry } from './inquiry.ts';

function askAboutRun(
  run: readonly Account[],
  question: string,
  kinds: readonly RowKind[],
  inquiry: Inquiry,
): void {
  const entries = run.map(({ entry }) => entry).filter((entry) => !inquiry.asked.has(entry));
  if (entries.length === 0) return;
  for (const entry of entries) inquiry.asked.add(entry);
  inquiry.findings.ask(question, answersFor(entries, kinds), { row: entries[0].key });
}

/** "Aged payables" above a list, or "Amount owed" above its values. */
function captionOfDebts({ table, columns }: Layout): string | undefined {
  const titles = table.titles.map(({ cells }) => textOf(cells.find((cell) => !isBlank(cell))));
  const headers = columns
    .filter(({ role, header }) => role === 'name' || role === 'value' || /^credit limit$/i.test(header))
    .map(({ header }) => header);
  if ([...titles, ...headers].map(fold).some((label) => RECEIVABLE.test(label) || OWED_TO_US.test(label)))
    return undefined;
  // A title may be a firm's name, such as "Alder Mortgage Brokers".
  return (
    titles.find((text) => TITLE_OF_DEBTS.test(fold(text))) ??
    headers.find((text) => soundsOwed(fold(text)) || HEADER_OF_DEBTS.test(fold(text)))
  );
}

/** A heading level with "Liabilities" may start something new, unless it comes first or a total shows that the section goes on. */
function mayEndSection(heading: Group, main: Group, { path }: Account): boolean {
  const isSummed = path.some((group) => !group.isHeading && group.section && group.first < heading.first);
  return (
    heading.first > main.first + 1 &&
    heading.entry.depth <= main.entry.depth &&
    !isSummed &&
    !isFiller(heading.label)
  );
}

function queryHeading(heading: Group, rows: readonly Account[], hasDebts: boolean, inquiry: Inquiry): void {
  const [{ label }, place] = [heading, placeOf(heading.entry)];
  const main = rows[0].path.findLast(({ section, isHeading }) => section && isHeading);
  const warn = (message: string, some: readonly Account[], kind: RowKind): void =>
    inquiry.findings.warn(`${place} ${message}`, {
      choice: 'rows',
      keys: keysOf(some.map(({ entry }) => entry)),
      kind,
    });

  if (DEDUCTIONS.test(label)) {
    askAboutRun(
      rows.filter((row) => worthOf(row) > 0),
      `${place}: are the rows under it debts?`,
      ['debt', 'asset'],
      inquiry,
    );
  } else if (!main) {
    if (EITHER_WAY.test(label))
      askAboutRun(rows, `${place}: is this owed by the firm, or to it?`, ['debt', 'asset'], inquiry);
  } else if (main.section === 'asset' && rows[0].nature === 'debt') {
    warn('stands among the assets, but the rows under it are taken as debts.', rows, 'asset');
  } else if (!mayEndSection(heading, main, rows[0])) {
    return;
  } else if (main.section === 'debt' && !soundsOwed(label) && !OWED_TO.test(label)) {
    const debts = rows.filter(
      (row) => row.nature === 'debt' && !soundsOwed(row.entry.label) && (row.entry.amount ?? 0) > 0,
    );
    if (sectionOf(label) === 'asset')
      askAboutRun(
        debts,
        `${place} may end the debts. What are the rows under it?`,
        ['asset', 'debt'],
        inquiry,
      );
    else if (debts.length > 0) warn('is not a known heading; its rows are taken as debts.', debts, 'asset');
  } else if (main.section === 'asset' && main.entry.part === 'body' && !hasDebts && !sectionOf(label)) {
    warn('is not a known heading; its rows are taken as assets.', rows, 'debt');
  }
}

export function askAboutHeadings({ accounts, balance }: Reading, inquiry: Inquiry): void {
  if (balance?.agrees) return;
  for (const [layout, own] of byTable(accounts.filter(isHeld), ({ entry }) => entry.layout)) {
    const hasDebts = own.some((account) => account.nature === 'debt' || worthOf(account) < 0);
    const guessed = own.filter(
      (each) => (each.basis === 'section' || each.basis === 'nothing') && worthOf(each) !== 0,
    );
    const caption = hasDebts ? undefined : captionOfDebts(layout);
    if (caption !== undefined) {
      const question = `The sheet says ${quoted(caption)}, but no row is marked as a debt. What are its rows?`;
      askAboutRun(
        guessed.filter(({ basis }) => basis === 'nothing'),
        question,
        ['debt', 'asset'],
        inquiry,
      );
    }
    const headingOf = ({ path }: Account): Group | undefined => path.findLast(({ isHeading }) => isHeading);
    for (const heading of new Set(guessed.map(headingOf))) {
      if (heading && !heading.section)
        queryHeading(
          heading,
          guessed.filter((each) => headingOf(each) === heading),
          hasDebts,
          inquiry,
        );
    }
  }
}
