// Finding a party's sheet in a workbook, and whose it is.
import { fault } from '../../faults/fault.ts';
import { InputError } from '../../faults/input-error.ts';
import type { ItemsCaseFile, PartyEntry } from '../../items/case/schema.ts';
import { isBlank, textOf, type Cell, type Sheet, type Workbook } from '../model/workbook.ts';
import { fold } from '../words/match.ts';
import { FIGURES_OF, partyIn, referenceTo } from './labels.ts';

/** A sheet that went out to a party, with the cells that say whose it is. */
export interface FoundSheet {
  readonly sheet: Sheet;
  /** Of the case. */
  readonly title: string;
  readonly name: string;
  readonly reference: string;
}

const ROWS_SEARCHED = 20;

const OWNER_ROW = new RegExp(`^[\t;|,]*"?${FIGURES_OF}"? *([\t;|,])`, 'im');

/** What separates the cells, if the text is a party's sheet. A guess could be swayed by the commas in its sentences. */
export function delimiterOfFiguresSheet(text: string): string | undefined {
  return OWNER_ROW.exec(text)?.[1];
}

/** Without the blanks before them. */
export function fromFirstFilled(cells: readonly Cell[]): readonly Cell[] {
  const first = cells.findIndex((cell) => !isBlank(cell));
  return cells.slice(Math.max(first, 0));
}

function asFound(sheet: Sheet): FoundSheet[] {
  const rows = sheet.rows.slice(0, ROWS_SEARCHED).map(({ cells }) => fromFirstFilled(cells).map(textOf));
  const at = rows.findIndex(([label = '']) => label.toLowerCase() === FIGURES_OF.toLowerCase());
  if (at < 0) return [];
  const [, name = '', ...rest] = rows[at];
  const title = at > 0 ? rows[at - 1].filter((text) => text !== '').join(' ') : '';
  return [{ sheet, title, name, reference: rest.find((text) => text.startsWith('#')) ?? '' }];
}

/** Those in plain view come first. */
export function figuresSheetsIn({ sheets }: Workbook): FoundSheet[] {
  return [...sheets.filter(({ hidden }) => !hidden), ...sheets.filter(({ hidden }) => hidden)].flatMap(
    asFound,
  );
}

export function findFiguresSheet(workbook: Workbook): FoundSheet | undefined {
  return figuresSheetsIn(workbook).at(0);
}

/** The party whose sheet it is, who must be the `expected` one if that is given. Reference and name must not disagree. */
export function ownerOf(file: ItemsCaseFile, found: FoundSheet, expected: string | undefined): PartyEntry {
  const referred = file.parties.find(({ id }) => textOf(referenceTo(id)) === found.reference);
  const named = file.parties.filter(({ name }) => fold(name) === fold(found.name));
  if (referred && named.length > 0 && !named.includes(referred)) {
    throw new InputError(fault('figures.twoOwners', { named: found.name, referred: referred.name }));
  }
  const candidates = referred ? [referred] : named;
  if (expected === undefined) {
    if (candidates.length !== 1) throw new InputError(fault('figures.unknownOwner', { owner: found.name }));
    return partyIn(file, candidates[0].id);
  }
  const party = partyIn(file, expected);
  if (candidates.includes(party)) return party;
  throw new InputError(
    fault('figures.otherOwner', { owner: referred?.name ?? found.name, party: party.name }),
  );
}
