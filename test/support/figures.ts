// A party's sheet, filled in as a party would.
import { placedCells } from '../../src-core/document/workbook.ts';
import { workbookFromText } from '../../src-core/sheet/delimited.ts';
import { formAsRows } from '../../src-core/sheet/figures/form-csv.ts';
import { formAsWorkbook } from '../../src-core/sheet/figures/form-workbook.ts';
import { formFor } from '../../src-core/sheet/figures/form.ts';
import { renderCsv } from '../../src-main/export/csv.ts';
import { renderXlsx } from '../../src-main/export/xlsx/render.ts';
import { caseFile } from './cases.ts';

export const FIRM = caseFile({
  version: 2,
  goal: 'entitled',
  payments: true,
  instalments: { count: 3, everyMonths: 12, interest: '6' },
  parties: [
    { id: 'ana', name: 'Ana', maxPayment: '5000' },
    { id: 'ben', name: 'Ben' },
  ],
  items: [
    { id: 'van', name: 'Van', value: '18000', values: { ben: '16543' } },
    { id: 'saw', name: 'Saw', value: '9000.50', values: { ana: '8000' } },
    { id: 'loan', name: 'Loan', type: 'liability', value: '7500' },
    { id: 'bank', name: 'Bank', type: 'cash', value: '10' },
  ],
});

export const AT_CLOSING = 'The most you can pay at closing';
export const LATER = 'The most you can owe in instalments';
export const DECLARED = { 'Your full name': 'Ana Ruiz', Date: '2027-03-01' };

/** `answers` go by the text that starts a row: a value and a cost for an item, or one answer for a label. */
function answersTo(first, answers) {
  const label = (first?.text ?? first)?.replace(/ \([A-Z]{3}\)$/, '');
  return [answers[label] ?? []].flat();
}

export function filledRows(file, party, answers) {
  return formAsRows(formFor(file, party)).map((row) => {
    const given = answersTo(row[0], answers);
    const first = row.length === 2 ? 1 : row.length - 3;
    // As numbers, so that the writer guards no sign with an apostrophe.
    return row.toSpliced(first, given.length, ...given.map((text) => ({ number: text })));
  });
}

export const csvOf = (rows) => new TextDecoder().decode(renderCsv(rows));

export const filledCsv = (file, party, answers) => workbookFromText(csvOf(filledRows(file, party, answers)));

/** Only unlocked cells are filled. An answer is a text, a number, or the keys of a cell. */
export async function filledXlsx(file, party, answers) {
  const workbook = formAsWorkbook(formFor(file, party));
  for (const row of workbook.sheets[0].rows) {
    const open = placedCells(row).filter(({ cell }) => cell.toFill);
    answersTo(row[0], answers).forEach((answer, at) => {
      const { cell } = open[at];
      if (typeof answer === 'object') Object.assign(cell, answer);
      else if (typeof answer === 'number') cell.amount = Math.round(answer * 10 ** workbook.digits);
      else Object.assign(cell, cell.kind === 'date' ? { day: answer } : { kind: 'text', text: answer });
    });
  }
  return (await renderXlsx(workbook)).bytes;
}
