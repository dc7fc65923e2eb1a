import { withRole } from '../columns/column.ts';
import { isAmount, isWords } from '../columns/header.ts';
import { listed, quoted, rowAnswer, type Findings } from '../model/findings.ts';
import type { Question } from '../model/preview.ts';
import { isBlank, textOf } from '../model/workbook.ts';
import { containing } from '../words/match.ts';
import { FOOTNOTE } from '../words/rows.ts';
import { askAbout, isItem, placeOf, type Line } from './lines.ts';

const ABOUT_THE_SHEET = containing(
  'date, year, period, partners, parties, rate, version, number, no, id, count, rows, items, total',
);

/** The cell in which a row's value is, or would be. */
export function valueCellOf({ fields, layout }: Line): Question['cell'] {
  const field = fields.find(({ column }) => column.role === 'value');
  const column = field?.column ?? layout.columns.find(({ role }) => role === 'value');
  return column && { column: column.id, text: textOf(field?.cell) };
}

/** In `Van,18,000` the amount has fallen into two cells, and the first alone looks like a good one. */
function splitAmountIn({ layout, row: { cells }, fields }: Line): string | undefined {
  const { sheet, headers } = layout.table;
  if (sheet.delimiter !== ',' || headers.length === 0) return undefined;
  for (const { column, cell } of fields) {
    const [left, right] = [textOf(cell), textOf(cells[column.index + 1])];
    const beside = layout.columns.find(({ index }) => index === column.index + 1);
    const isStray =
      cells.length > headers.length ||
      (/^\d{3}/.test(right) &&
        beside !== undefined &&
        beside.role !== 'party' &&
        (beside.role === 'note' || beside.amounts * 2 < beside.cells.length));
    const isCut =
      cell === cells[column.index] && /^\D*[\d.]+$/.test(left) && /^\d{1,3}(\.\d+)?[^\d%]{0,4}$/.test(right);
    if (
      isStray &&
      isCut &&
      (cells.slice(headers.length).some((extra) => !isBlank(extra)) || /^\d{3}/.test(right))
    )
      return `${left},${right}`;
  }
  return undefined;
}

function checkItem(
  line: Line,
  parties: readonly string[],
  skipAllBlank: Question['answers'],
  findings: Findings,
): void {
  const ask = (doubt: string, cell: Question['cell'], more: Question['answers'] = []): void => {
    line.isInDoubt = true;
    findings.ask(`${placeOf(line)}: ${doubt}`, [rowAnswer([line.key], 'skip'), ...more], {
      row: line.key,
      cell,
    });
  };
  const split = line.isChosen ? undefined : splitAmountIn(line);
  const lacking = line.value === null ? parties.filter((party) => !line.figures.has(party)) : [];
  if (line.fault) {
    const { field, cause } = line.fault;
    ask(`${quoted(textOf(field.cell))} in ${field.column.label} ${cause}.`, {
      column: field.column.id,
      text: textOf(field.cell),
    });
  } else if (split) {
    ask(
      `a comma seems to have cut ${quoted(split)} into two cells. Put such an amount in quotation marks.`,
      valueCellOf(line),
      [rowAnswer([line.key], line.kind ?? 'asset', 'It is right as it is')],
    );
  } else if (line.value === null && line.figures.size === 0) {
    ask('it has no amount, and a blank is not a zero.', valueCellOf(line), [
      rowAnswer([line.key], 'heading'),
      ...skipAllBlank,
    ]);
  } else if (lacking.length > 0) {
    const column = withRole(line.layout.columns, 'party').find(({ party }) => party === lacking[0]);
    ask(
      `it has no agreed value and no figure for ${listed(lacking)}; a blank is not a zero.`,
      column ? { column: column.id, text: '' } : valueCellOf(line),
    );
  } else if (line.name === '' && !line.isChosen) {
    askAbout(
      line,
      'it has an amount but no name, and is not the sum of the rows above.',
      ['total', line.kind ?? 'asset', 'skip'],
      findings,
    );
  }
}

/** Asks about every row that would otherwise lose an amount, or be given one that the sheet does not hold. */
export function askAboutFaults(lines: readonly Line[], parties: readonly string[], findings: Findings): void {
  const blank = lines.filter((line) => isItem(line) && line.fields.length === 0).map(({ key }) => key);
  const skipAllBlank =
    blank.length > 1 && blank.length <= 200
      ? [rowAnswer(blank, 'skip', `Leave out all ${blank.length} such rows`)]
      : [];
  for (const line of lines) {
    if (isItem(line) || (line.fault && (line.kind === 'depreciation' || line.kind === 'equity')))
      checkItem(line, parties, skipAllBlank, findings);
    if (line.kind === 'total' && line.fault)
      findings.warn(`${placeOf(line)}: this total could not be read, so it is not checked.`);
    const looksLikeItem =
      line.part === 'title' &&
      !line.isChosen &&
      line.value !== null &&
      line.row.cells.some(isWords) &&
      line.fields.every(({ cell }) => isAmount(cell));
    if (
      looksLikeItem &&
      !FOOTNOTE.test(line.label) &&
      !ABOUT_THE_SHEET.test(line.label) &&
      !line.name.endsWith(':')
    ) {
      askAbout(line, 'it has an amount, but stands above the header.', ['asset', 'debt', 'skip'], findings);
    }
  }
}
