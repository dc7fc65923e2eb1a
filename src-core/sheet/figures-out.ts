import type { CsvCell } from '../document/document.ts';
import { fault } from '../faults/fault.ts';
import { InputError } from '../faults/input-error.ts';
import type { ItemsCaseFile, PartyEntry } from '../items/case/schema.ts';
import { parseDecimal } from '../money/amount.ts';
import { digitsOf, isCurrency, POINTS } from '../money/currency.ts';
import { textOf, type Sheet, type Workbook } from './model/workbook.ts';
import { fold } from './words/match.ts';

// Sheets that have gone out must be able to come back, so these words stay as they are.
export const FIGURES_OF = 'Figures of';
export const HEADERS = {
  name: 'Item',
  type: 'Type',
  agreed: 'Agreed value',
  value: 'Your value',
  cost: 'Your cost',
  reference: 'Reference',
} as const;

/** Shown only where some item has one. */
export const BURDENS = { lien: 'Lien', cost: 'Agreed cost' } as const;

/** Said to each party before they give figures, since it is what makes an honest figure their best one. */
export const FIGURE_IS_AN_OFFER =
  'A figure above the agreed value is an offer to take the item at up to that price. For a debt, a figure below it is such an offer.';

/** A header may be followed by its currency, in brackets. */
export function isHeaded(text: string, header: string): boolean {
  return fold(text.replace(/\(.*\)$/, '')) === fold(header);
}

/** The sign keeps a spreadsheet from turning an id such as `007` or `1-2` into a number or a date. */
export function referenceTo(id: string): string {
  return `#${id}`;
}

export function partyIn(file: ItemsCaseFile, id: string): PartyEntry {
  const party = file.parties.find((each) => each.id === id);
  if (!party) throw new InputError(fault('figures.unknownParty'));
  if (!isCurrency(file.currency)) throw new InputError(fault('figures.noCurrency'));
  return party;
}

/**
 * The rows of the sheet on which one party gives their own figures. It is made from names and agreed figures
 * alone, so that nobody's figures are exposed even if it reaches the wrong party.
 */
export function blankFiguresSheet(file: ItemsCaseFile, partyId: string): CsvCell[][] {
  const party = partyIn(file, partyId);
  const digits = digitsOf(file.currency);
  const unit = file.currency === POINTS ? '' : ` (${file.currency})`;
  const items = file.items.filter(({ type }) => type !== 'cash');
  const burdens = (['lien', 'cost'] as const).filter((key) => items.some((item) => item[key] !== undefined));
  const amount = (text = ''): CsvCell => ('amount' in parseDecimal(text, digits) ? { number: text } : '');
  const beforeLiens = burdens.includes('lien') ? ' Do not take off a lien: that is done for you.' : '';
  return [
    [file.title],
    [FIGURES_OF, party.name, referenceTo(party.id)],
    [
      `Under ${HEADERS.value} put what an item is worth to you or what a debt would take to pay. Leave it blank if you accept the agreed value.${beforeLiens}`,
    ],
    [
      `Under ${HEADERS.cost} put any tax or upkeep that taking the item would cost you. Return this sheet to the mediator only.`,
    ],
    ...(items.some(({ value }) => value !== undefined) ? [[FIGURE_IS_AN_OFFER]] : []),
    [],
    [
      HEADERS.name,
      HEADERS.type,
      HEADERS.agreed + unit,
      ...burdens.map((key) => BURDENS[key]),
      HEADERS.value,
      HEADERS.cost,
      HEADERS.reference,
    ],
    ...items.map((item) => [
      item.name,
      item.type === 'liability' ? 'Debt' : 'Asset',
      amount(item.value),
      ...burdens.map((key) => amount(item[key])),
      '',
      '',
      referenceTo(item.id),
    ]),
  ];
}

/** The sheet that started as a `blankFiguresSheet`, with the cells that say whose it is. */
export function findFiguresSheet({
  sheets,
}: Workbook): { sheet: Sheet; name: string; reference: string } | undefined {
  for (const sheet of sheets) {
    const row = sheet.rows
      .slice(0, 20)
      .find(({ cells }) => textOf(cells[0]).toLowerCase() === FIGURES_OF.toLowerCase());
    if (row) return { sheet, name: textOf(row.cells[1]), reference: textOf(row.cells[2]) };
  }
  return undefined;
}
