// What can be wrong with a spreadsheet's contents. The reader words its own questions, which come here as values.

import { LIMITS } from '../../basics/limits.ts';
import { grouped } from './counts.ts';

/** The text of a cell, or a name from one. */
export function quotedCell(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 59)}…` : text}"`;
}

export const SHEET_FAULTS = {
  'sheet.tooLarge': (v: { limit: 'rows' | 'columns' | 'cells'; most: number }) =>
    `The sheet is beyond the limit of ${grouped(v.most)} ${v.limit}; a case holds up to 5,000 items and 50 parties.`,
  'sheet.textTooLarge': () => `The text is beyond the limit of ${LIMITS.fileBytes / 1e6} MB.`,
  'sheet.strayQuote': () =>
    'a quotation mark opens a cell and is not closed in that row. Close or remove it.',
  'sheet.cellTooLong': (v: { most: number }) =>
    `a cell is beyond the limit of ${grouped(v.most)} characters.`,
  'sheet.question': (v: { question: string }) => v.question,
  'sheet.questionWithFlags': (v: { question: string; flags: readonly string[]; isAboutCell: boolean }) =>
    `${v.question} ${v.isAboutCell ? 'Correct the sheet, or use' : 'Use'} ${v.flags.join(' or ')}`,
  'sheet.flagsForCaseFile': (v: { flags: readonly string[] }) =>
    `A case file names its own parties and currency, and is read as it stands. ${v.flags.join(', ')} and the like are for spreadsheets.`,

  // A party's sheet of own figures
  'figures.unknownParty': () => 'That party is not in the case.',
  'figures.noCurrency': () => 'Choose the case’s currency first.',
  'figures.noOwner': (v: { label: string }) =>
    `This is not a sheet of own figures: it has no "${v.label}" row to say whose it is.`,
  'figures.otherOwner': (v: { owner: string; party: string }) =>
    `This sheet was made for ${v.owner}, not for ${v.party}.`,
  'figures.noColumn': (v: { header: string }) =>
    `The sheet needs one column headed "${v.header}", as it had when it went out.`,
  'figures.otherCurrency': (v: { ofSheet: string; ofCase: string }) =>
    `The sheet is in ${v.ofSheet}, but the case is in ${v.ofCase}.`,
  'figures.unclearMark': (v: { question: string }) =>
    `${v.question} Write the amounts with one decimal mark and no mark for thousands.`,
  'figures.unreadable': (v: { text: string; column: string; remark: string }) =>
    `${quotedCell(v.text)} in ${v.column} ${v.remark}.`,
  'figures.tooManyCells': () => 'it has too many cells. Put an amount with a comma in quotation marks.',
  'figures.mayBeThousands': (v: { text: string; digits: number }) =>
    `${quotedCell(v.text)} has more than ${v.digits} decimals, or is meant as thousands. Write it without the mark, or round it.`,
  'figures.otherReference': (v: { item: string }) =>
    `its reference is that of ${quotedCell(v.item)}; were only some columns sorted?`,
  'figures.unknownItem': () =>
    'the case has no such item. Delete the row, or add the item to the case first.',
  'figures.itemTwice': (v: { row: string }) => `row ${v.row} is about the same item.`,
  'figures.negativeDebt': () => 'write what a debt would take to pay without a minus sign.',
};
