import type { SheetChoices } from '../model/choices.ts';
import { listed, quoted, type Findings } from '../model/findings.ts';
import type { Answer } from '../model/preview.ts';
import { isBlank, textOf, type Row, type Sheet, type Workbook } from '../model/workbook.ts';
import { meaningOf } from '../words/headers.ts';
import { fold } from '../words/match.ts';
import { continuesHeader, findHeader, findSecondSide, isAmount, isWords } from './header.ts';

/** One list of items: a sheet, or one side of a sheet. */
export interface Table {
  readonly sheet: Sheet;
  /** What goes before and after a row's number to make its key. */
  readonly prefix: string;
  readonly suffix: string;
  /** The sheet's column at which the table's cells start. */
  readonly offset: number;
  readonly titles: readonly Row[];
  /** None, one or two. */
  readonly headerRows: readonly Row[];
  readonly headers: readonly string[];
  readonly body: readonly Row[];
}

function sheetAnswer(label: string, sheets: readonly Sheet[]): Answer {
  const names = sheets.map(({ name }) => name);
  return { label, choices: { sheets: names }, settings: names.map((name) => ({ choice: 'sheets', name })) };
}

function listsAmounts({ rows, fault }: Sheet): boolean {
  return fault !== undefined || rows.some(({ cells }) => cells.some(isAmount) && cells.some(isWords));
}

function namedSheets(all: readonly Sheet[], names: readonly string[], findings: Findings): Sheet[] {
  const sheets = names.flatMap((name) => {
    const sheet =
      all.find((each) => each.name === name) ?? all.find((each) => fold(each.name) === fold(name));
    if (sheet) return [sheet];
    findings.ask(
      `There is no sheet ${quoted(name)}.`,
      all.map((each) => sheetAnswer(each.name, [each])),
    );
    return [];
  });
  return [...new Set(sheets)];
}

function likelySheets(all: readonly Sheet[], findings: Findings): Sheet[] {
  const visible = all.filter((sheet) => !sheet.hidden);
  const lists = visible.filter(listsAmounts);
  const readable = lists.filter((sheet) => sheet.fault === undefined);
  if (lists.length > 1 && readable.length > 0) {
    findings.ask(
      `The sheets ${listed(lists.map(({ name }) => quoted(name)))} each hold amounts. Which is to be read?`,
      [
        ...readable.map((sheet) => sheetAnswer(sheet.name, [sheet])),
        ...(readable.length > 1 ? [sheetAnswer('All of them together', readable)] : []),
      ],
    );
  }
  return [...readable, ...lists, ...visible.filter(({ rows }) => rows.length > 0), ...all].slice(0, 1);
}

export function chooseSheets({ sheets: all }: Workbook, choices: SheetChoices, findings: Findings): Sheet[] {
  const sheets = choices.sheets ? namedSheets(all, choices.sheets, findings) : likelySheets(all, findings);
  const others = all.filter((sheet) => !sheets.includes(sheet) && (sheet.rows.length > 0 || sheet.fault));
  if (others.length > 0 && findings.questions.length === 0) {
    const names = others.map(({ name, hidden }) => quoted(name) + (hidden ? ' (hidden)' : ''));
    findings.note(`Sheets not read: ${listed(names)}.`, { choice: 'sheets' });
  }
  for (const { name, fault } of sheets) if (fault) findings.ask(`Sheet ${quoted(name)}: ${fault}`);
  return sheets;
}

/** Two rows of headers become one. Names under a merged "Value" stand for themselves. */
function headersOf(rows: readonly Row[]): string[] {
  const [upper = [], lower = []] = rows.map(({ cells }) => cells.map(textOf));
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [above = '', below = ''] = [upper.at(column), lower.at(column)];
    const isMerged =
      below !== '' && meaningOf(below) === null && !upper.at(column + 1) && Boolean(lower.at(column + 1));
    return isMerged ? below : `${above} ${below}`.trim();
  });
}

function divideAtHeader(
  rows: readonly Row[],
  headerRow: number | undefined,
): Pick<Table, 'titles' | 'headerRows' | 'headers' | 'body'> {
  const at =
    headerRow === undefined ? findHeader(rows) : rows.findIndex(({ number }) => number === headerRow);
  if (at < 0) return { titles: [], headerRows: [], headers: [], body: rows };
  const end = at + 1 < rows.length && continuesHeader(rows[at], rows[at + 1]) ? at + 2 : at + 1;
  const headerRows = rows.slice(at, end);
  return { titles: rows.slice(0, at), headerRows, headers: headersOf(headerRows), body: rows.slice(end) };
}

export function tablesOf(sheets: readonly Sheet[], { headerRow }: SheetChoices, findings: Findings): Table[] {
  return sheets.flatMap((sheet) => {
    if (headerRow && !sheet.rows.some(({ number }) => number === headerRow)) {
      findings.ask(`Row ${headerRow} is blank, so it cannot be the header.`);
    }
    const side = (suffix: string, offset: number, end?: number): Table => {
      const rows = sheet.rows
        .map((row) => ({ ...row, cells: row.cells.slice(offset, end) }))
        .filter(({ cells }) => !cells.every(isBlank));
      return {
        sheet,
        prefix: sheets.length > 1 ? `${sheet.name}!` : '',
        suffix,
        offset,
        ...divideAtHeader(rows, headerRow),
      };
    };
    const second = findSecondSide(sheet.rows);
    return second < 0 ? [side('', 0)] : [side('', 0, second), side('b', second)];
  });
}
