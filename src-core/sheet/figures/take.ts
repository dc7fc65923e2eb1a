import { fault } from '../../faults/fault.ts';
import { InputError } from '../../faults/input-error.ts';
import type { ItemsCaseFile } from '../../items/case/schema.ts';
import { changeFigures } from '../../items/edit/items.ts';
import { changeParty } from '../../items/edit/parties.ts';
import { goalOf } from '../../items/negotiate/proposal.ts';
import { POINTS } from '../../money/currency.ts';
import { currenciesOf } from '../../money/typed-currency.ts';
import { quoted } from '../model/findings.ts';
import { textOf, type Workbook } from '../model/workbook.ts';
import { fold } from '../words/match.ts';
import { notationOf, type Sample } from './amounts.ts';
import { figuresSheetsIn, ownerOf, type FoundSheet } from './find.ts';
import { EFFECT_ON_CASH, effectUnder } from './guidance.ts';
import { FIGURES_OF, LIMIT_LABELS } from './labels.ts';
import { matchRows, type Match } from './match.ts';
import { partsOf, type Field } from './parts.ts';
import { readDeclaration, readLimits, type Declaration } from './read-fields.ts';
import { AGREED_COLUMNS, readItems } from './read-items.ts';
import { Reading } from './reading.ts';

export interface ReturnedFigures {
  /** The id of the party whose sheet it is. */
  readonly party: string;
  /** The case with the figures and limits in it. Nothing else has changed, and a blank cell has erased nothing. */
  readonly file: ItemsCaseFile;
  /** How many items were given a value or a cost. */
  readonly count: number;
  readonly declaration: Declaration | undefined;
  readonly notices: readonly string[];
}

/** A case may be renamed, and two may share a title, so the items have the last word. */
function noticesOnCase(file: ItemsCaseFile, { title }: FoundSheet, matches: readonly Match[]): string[] {
  const hasOtherTitle = fold(title) !== fold(file.title);
  const sentOut = matches.filter(({ row }) => row.reference.startsWith('#'));
  const known = sentOut.filter(({ item, fault: doubt }) => item ?? doubt).length;
  const isForeign = hasOtherTitle ? known <= sentOut.length / 2 : known === 0;
  if (sentOut.length > 0 && isForeign) {
    throw new InputError(fault('figures.otherCase', { title, known }));
  }
  if (!hasOtherTitle || title === '') return [];
  return [`The sheet is headed ${quoted(title)}, which is not this case's title.`];
}

function noticesOnCurrency({ currency }: ItemsCaseFile, unit: string | undefined): string[] {
  const possible = currenciesOf(unit ?? '');
  if (possible.includes(currency)) return [];
  if (possible.length === 0) {
    return currency === POINTS ? [] : [`The sheet names no currency. Its amounts were taken as ${currency}.`];
  }
  if (currency === POINTS)
    return [`The sheet is in ${possible[0]}. Its amounts were taken as plain numbers.`];
  throw new InputError(fault('figures.otherCurrency', { ofSheet: possible[0], ofCase: currency }));
}

function noticesOnGoal(file: ItemsCaseFile, { sheet }: FoundSheet): string[] {
  const movesCash = effectUnder(goalOf(file)) === 'some';
  const untrue = movesCash ? EFFECT_ON_CASH.none : EFFECT_ON_CASH.some;
  if (!sheet.rows.some(({ cells }) => cells.some((cell) => textOf(cell).includes(untrue)))) return [];
  return [
    movesCash
      ? 'The sheet told the party that their figures do not set what is paid. Under the present goal they do.'
      : 'The sheet told the party that their figures move cash. Under the present goal, agreed values set it.',
  ];
}

function samplesIn(matches: readonly Match[], fields: readonly Field[]): Sample[] {
  const limits = fields.filter(({ key }) => key in LIMIT_LABELS).flatMap(({ answers }) => answers);
  return [
    ...limits.map((cell) => ({ cell })),
    ...matches.flatMap(({ row: { cells }, item }) => [
      { cell: cells.value },
      { cell: cells.cost },
      ...AGREED_COLUMNS.map(([column, , key]) => ({ cell: cells[column], agreed: item?.[key] ?? '' })),
    ]),
  ];
}

/**
 * Takes one party's figures and limits from their returned sheet, all or none. Without `partyId`, the sheet says
 * whose it is. Throws an `InputError` that lists every fault.
 */
export function takeFigures(
  file: ItemsCaseFile,
  partyId: string | undefined,
  workbook: Workbook,
): ReturnedFigures {
  const sheets = figuresSheetsIn(workbook);
  const found = sheets.at(0);
  if (!found) throw new InputError(fault('figures.noOwner', { label: FIGURES_OF }));
  const { unit, rows, fields } = partsOf(found.sheet);
  const matches = matchRows(rows, file.items);
  const onCase = noticesOnCase(file, found, matches);
  const party = ownerOf(file, found, partyId);

  const notation = notationOf(samplesIn(matches, fields), file.currency, found.sheet.delimiter);
  const reading = new Reading(file, party, notation);
  reading.notices.push(...onCase, ...noticesOnCurrency(file, unit), ...noticesOnGoal(file, found));
  if (sheets.length > 1) {
    reading.notices.push(
      `The workbook has several sheets of figures. Only ${quoted(found.sheet.name)} was read.`,
    );
  }
  const declaration = readDeclaration(reading, fields);
  const limits = readLimits(reading, fields);
  const figures = readItems(reading, matches);
  if (reading.faults.length > 0) throw new InputError(reading.faults);

  return {
    party: party.id,
    file: changeParty(changeFigures(file, party.id, figures), party.id, limits),
    count: figures.length,
    declaration,
    notices: reading.notices,
  };
}
