import { LIMITS } from '../basics/limits.ts';
import { sum } from '../basics/numbers.ts';
import { amountFormatter, type Amount } from '../money/amount.ts';
import { POINTS } from '../money/currency.ts';
import { readAmounts } from './amounts/amounts.ts';
import { notationOf } from './amounts/notation.ts';
import { layOut, type Layout } from './columns/layout.ts';
import { chooseSheets, tablesOf } from './columns/tables.ts';
import { draftOf } from './draft.ts';
import { findFiguresSheet } from './figures/find.ts';
import type { SheetChoices } from './model/choices.ts';
import { Findings, listed, quoted } from './model/findings.ts';
import type { CapitalAccount, Preview, PreviewColumn, PreviewRow, TotalCheck } from './model/preview.ts';
import { isBlank, textOf, type Sheet, type Workbook } from './model/workbook.ts';
import { capitalAccountsOf } from './rows/capital.ts';
import { applyDepreciation } from './rows/depreciation.ts';
import { askAboutFaults, valueCellOf } from './rows/faults.ts';
import { markStructure } from './rows/headings.ts';
import { assignKinds } from './rows/kinds.ts';
import { isItem, linesOf, type Line } from './rows/lines.ts';
import { queryRuns } from './rows/list-doubts.ts';
import { noteOddities } from './rows/oddities.ts';
import { askForParties, partiesOf } from './rows/parties.ts';
import { markPlainList } from './rows/plain-list.ts';
import { settleSigns } from './rows/signs.ts';
import { warnOfBalance, warnOfStraySums } from './rows/stray-sums.ts';
import { Totals } from './rows/totals.ts';
import { excessOf, leastItems, tooManyItems } from './size.ts';
import { fold } from './words/match.ts';

type Money = (amount: Amount) => string;

function previewColumns({ columns }: Layout): PreviewColumn[] {
  return columns.map(({ id, label, header, cells, role = 'ignored' }) => ({
    id,
    label,
    header,
    role,
    sample: cells.slice(0, 3).map(textOf).join(' · '),
  }));
}

function previewRow(line: Line, parties: readonly string[]): PreviewRow {
  const { key, name, kind, reason, value, figures, lowers, row, part } = line;
  const isHeading = line.isHeading && kind === 'skip' && part === 'body';
  return {
    key,
    name:
      part === 'body' && name !== ''
        ? name
        : row.cells
            .filter((cell) => !isBlank(cell))
            .map(textOf)
            .join(' · '),
    isHeader: part === 'header',
    kind: line.isInDoubt ? null : isHeading ? 'heading' : (kind ?? null),
    reason: line.isInDoubt ? '' : reason,
    amount: value,
    figures: parties.map((party) => figures.get(party) ?? null),
    ...(part === 'body' && { cell: valueCellOf(line) }),
    ...(lowers && { lowers }),
  };
}

function sumsOf(items: readonly Line[]): Preview['sums'] {
  if (items.some(({ value }) => value === null)) return null;
  const total = (kind: string): Amount =>
    sum(items.map((item) => (item.kind === kind ? (item.value ?? 0) : 0)));
  const [assets, cash, debts] = [
    total('asset'),
    total('cash'),
    total('debt') + sum(items.map(({ lien = 0 }) => lien)),
  ];
  return { assets, cash, debts, net: assets + cash - debts };
}

function reportTotals(checks: readonly TotalCheck[], money: Money, findings: Findings): void {
  for (const { row, name, stated, computed } of checks.filter(({ agrees }) => !agrees)) {
    findings.warn(
      `Row ${row}, ${quoted(name || 'total')}: the sheet says ${money(stated)}, but its rows as read add up to ${money(computed)}.`,
    );
  }
}

function reportCapital(
  accounts: readonly CapitalAccount[],
  net: Amount | undefined,
  { capital }: SheetChoices,
  money: Money,
  findings: Findings,
): void {
  const describe = (some: readonly CapitalAccount[]): string =>
    listed(some.map(({ name, amount }) => `${quoted(name)} (${money(amount)})`));
  const [owned, shared] = [
    accounts.filter(({ owner }) => owner !== null),
    accounts.filter(({ owner }) => owner === null),
  ];
  const equity = sum(accounts.map(({ amount }) => amount));
  if (accounts.length > 0 && net !== undefined && equity !== net) {
    findings.warn(`The equity rows add up to ${money(equity)}, but assets less debts come to ${money(net)}.`);
  }
  if (!capital && accounts.length > 0) {
    findings.note(
      `Equity rows are no items, but can be taken as the parties' capital accounts: ${describe(accounts)}.`,
      { choice: 'capital' },
    );
  } else if (capital && owned.length === 0)
    findings.warn('No capital was taken: no equity row names a party.', { choice: 'owners' });
  else if (capital && shared.length > 0)
    findings.note(`Equity that names no party is left to be shared: ${describe(shared)}.`, {
      choice: 'owners',
    });
}

function refusal({ name }: Workbook, sheets: readonly Sheet[], message: string): Preview {
  const draft = draftOf({ title: name, currency: POINTS, parties: [], items: [], capital: [] });
  const nothing = {
    headerRow: 0,
    columns: [],
    rows: [],
    sums: null,
    totals: [],
    capitalAccounts: [],
    notices: [],
  };
  return {
    ...nothing,
    sheets: sheets.map((sheet) => sheet.name),
    questions: [{ message, answers: [] }],
    draft,
  };
}

/** The first line above the header, unless it only says what kind of sheet this is. */
function titleOf(lines: readonly Line[], workbook: Workbook): string {
  const first = lines.at(0);
  const isTitle = first?.part === 'title' && first.row.cells.filter((cell) => !isBlank(cell)).length === 1;
  return isTitle && first.name !== '' && !/^(balance sheet|assets)$/.test(first.label)
    ? first.name
    : workbook.name;
}

/**
 * Works out what a spreadsheet says, given what the user has chosen so far. It never throws for what a sheet
 * holds: whatever cannot be read, or can be read in two ways, becomes a question.
 */
export function interpretSheet(workbook: Workbook, choices: SheetChoices = {}, locale?: string): Preview {
  const findings = new Findings();
  for (const notice of workbook.notices) findings.note(notice, { choice: 'encoding' });
  if (findFiguresSheet(workbook)) {
    findings.warn(
      'This is one party’s sheet of own figures. To add them to their case, open the case first.',
    );
  }
  const sheets = chooseSheets(workbook, choices, findings);
  const found = tablesOf(sheets, choices, findings);
  const least = leastItems(found, choices);
  if (least > LIMITS.items) return refusal(workbook, sheets, tooManyItems(least));
  const layouts = layOut(found, choices, findings);
  const isLaidOut = findings.questions.length === 0;
  const parties = partiesOf(layouts, choices, findings);
  const tables = layouts.map((layout) => linesOf(layout, choices));
  const lines = tables.flat();
  const keys = new Set(lines.map(({ key }) => key));
  const missing = Object.keys({ ...choices.rows, ...choices.lowers, ...choices.owners }).filter(
    (key) => !keys.has(key),
  );
  if (missing.length > 0)
    findings.ask(`Row ${missing[0]} is blank or not in the sheet, so nothing can be chosen for it.`);
  const stranger = Object.values(choices.owners ?? {}).find(
    (owner) => owner !== '' && !parties.some((party) => fold(party) === fold(owner)),
  );
  if (stranger) findings.ask(`Capital is given to ${quoted(stranger)}, who is not one of the parties.`);

  const notation = notationOf(layouts, lines, choices, findings);
  const money = amountFormatter(notation.currency, locale);
  const rounded = readAmounts(lines, notation, findings);
  for (const table of tables) {
    markPlainList(table, findings);
    markStructure(table, findings);
    assignKinds(table, parties, findings);
  }
  const totals = new Totals(lines, rounded, findings);
  const excess = excessOf(lines);
  if (excess) return refusal(workbook, sheets, excess);
  for (const table of tables) queryRuns(table, findings);
  const debtSign = settleSigns(lines, totals.signsConfirmed, findings);
  applyDepreciation(lines, choices, money, findings);
  askAboutFaults(lines, parties, findings);
  for (const table of tables) warnOfStraySums(table, findings);
  warnOfBalance(lines, findings);
  noteOddities(lines, parties, findings);
  reportTotals(totals.checks, money, findings);

  const items = lines.filter(isItem);
  const sums = sumsOf(items);
  const equity = sum(lines.map(({ kind, value }) => (kind === 'equity' ? (value ?? 0) : 0)));
  const isInverse = sums !== null && equity * sums.net < 0 && (debtSign < 0 || equity === -sums.net);
  const isLedger = isInverse || layouts.some(({ columns }) => columns.some(({ role }) => role === 'debit'));
  const capitalAccounts = capitalAccountsOf(lines, parties, isLedger ? -1 : 1, choices);
  reportCapital(capitalAccounts, sums?.net, choices, money, findings);
  if (items.length === 0 && findings.questions.length === 0)
    findings.ask('The sheet has no row with a name and an amount.');
  if (parties.length === 0 && !choices.parties) askForParties(lines, findings);
  const byRow = new Map(findings.questions.map((question) => [question.row, question]));
  const general = findings.questions.filter(({ row }) => !row);

  return {
    sheets: sheets.map(({ name }) => name),
    headerRow: layouts.at(0)?.table.headerRows.at(0)?.number ?? 0,
    columns: layouts.flatMap(previewColumns),
    rows: lines.map((line) => previewRow(line, parties)),
    sums,
    totals: totals.checks,
    capitalAccounts,
    notices: findings.notices,
    // A doubt about the columns casts one on every row, so it is settled first.
    questions: [...general, ...(isLaidOut ? lines.flatMap(({ key }) => byRow.get(key) ?? []) : [])],
    draft: draftOf({
      title: titleOf(lines, workbook),
      currency: notation.currency,
      parties,
      items,
      capital: choices.capital ? capitalAccounts : [],
    }),
  };
}
