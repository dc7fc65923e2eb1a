// A party's values and costs, from the table of their sheet.
import { faultAt } from '../../faults/fault.ts';
import { figureOf } from '../../items/case/compile-articles.ts';
import type { ItemEntry } from '../../items/case/schema.ts';
import type { FigureChange } from '../../items/edit/items.ts';
import { listed, quoted } from '../model/findings.ts';
import { isBlank, textOf } from '../model/workbook.ts';
import { exactly, fold } from '../words/match.ts';
import { marksThatGive } from './amounts.ts';
import { prospectOf } from './asked.ts';
import { BURDENS, HEADERS, isHeaded, TYPES, typeLabelOf } from './labels.ts';
import type { Match } from './match.ts';
import { siteOf, type ItemRow } from './parts.ts';
import { isDash, type Reading } from './reading.ts';

/** Each column that the case filled in, with its header and the key that it came from. */
export const AGREED_COLUMNS = [
  ['agreed', HEADERS.agreed, 'value'],
  ['lien', BURDENS.lien, 'lien'],
  ['agreedCost', BURDENS.cost, 'cost'],
] as const;

const OWN_KEYS = { value: 'values', cost: 'costs' } as const;
const AS_AGREED = exactly('agreed?, as agreed, agreed value, same');
const NO_OPINION = exactly('n a, na');
const NO_COST = exactly('none, nil, nothing, zero');

type Changes = FigureChange['changes'];

function readCell(reading: Reading, row: ItemRow, item: ItemEntry, column: 'value' | 'cost'): Changes {
  const [cell, key] = [row.cells[column], OWN_KEYS[column]];
  const words = fold(textOf(cell));
  if (isBlank(cell)) return {};
  if (isDash(cell) || NO_OPINION.test(words)) {
    const what = isDash(cell) ? 'a dash' : quoted(textOf(cell));
    reading.note(row, `${what} was taken for a blank. If it means zero, enter 0.`);
    return {};
  }
  if (AS_AGREED.test(words) && (column === 'cost' || item.value !== undefined)) return { [key]: undefined };

  const isNil = column === 'cost' && NO_COST.test(words);
  const amount = isNil ? 0 : reading.amount(row, cell, HEADERS[column], item[column] ?? item.value);
  if (amount === undefined) return {};
  if (amount < 0 && column === 'cost') {
    reading.note(row, 'a cost with a minus sign counts as a gain to whoever takes the item.');
  } else if (amount < 0 && item.type === 'liability' && !item.value?.startsWith('-')) {
    reading.faults.push(faultAt(siteOf(row), 'figures.negativeDebt'));
  }
  return { [key]: reading.stored(amount, figureOf(item[key], reading.party.id)) };
}

/** None is taken: the party may have typed over it, but the case may as well have changed since the sheet went out. */
function noteOtherAgreedFigures(reading: Reading, row: ItemRow, item: ItemEntry): void {
  for (const [column, header, key] of AGREED_COLUMNS) {
    const cell = row.cells[column];
    if (isBlank(cell) || marksThatGive(cell, item[key] ?? '0', reading.file.currency).length > 0) continue;
    reading.note(
      row,
      `${quoted(textOf(cell))} stands under "${header}", where the case has ${item[key] ?? 'nothing'}. The case’s figure stays. If the party typed it there, enter it as their own figure.`,
    );
  }
}

/** What an asset is worth is not what a debt would take to pay. */
function hasChangedType(row: ItemRow, item: ItemEntry): boolean {
  const onSheet = Object.values(TYPES).find((label) => isHeaded(textOf(row.cells.type), label));
  return item.type === 'cash' || (onSheet !== undefined && onSheet !== typeLabelOf(item));
}

function noteWhatIsMissing(
  reading: Reading,
  matches: readonly Match[],
  given: readonly FigureChange[],
): void {
  const { file, party } = reading;
  const onSheet = new Set(matches.map(({ item }) => item));
  const answers = new Map(given.map(({ id, changes }) => [id, changes]));
  const lacks = (item: ItemEntry, key: 'values' | 'costs'): boolean => !(key in (answers.get(item.id) ?? {}));
  const has = (item: ItemEntry, key: 'values' | 'costs'): boolean =>
    figureOf(item[key], party.id) !== undefined;
  const asked = file.items.filter(
    (item) => item.type !== 'cash' && prospectOf(file, item, party) !== 'leaving',
  );
  const note = (lead: string, test: (item: ItemEntry) => boolean): void => {
    const names = asked.filter(test).map(({ name }) => quoted(name));
    if (names.length > 0) reading.notices.push(`${lead}: ${listed(names)}.`);
  };
  const stays = (key: 'values' | 'costs') => (item: ItemEntry) =>
    onSheet.has(item) && has(item, key) && lacks(item, key);
  note('In the case, but not on this sheet', (item) => !onSheet.has(item));
  note('Left blank, so the earlier figure stays', stays('values'));
  note('Left blank, so the earlier cost stays', stays('costs'));
  note(
    'Still without a figure, and with no agreed value to go by',
    (item) => item.value === undefined && !has(item, 'values') && lacks(item, 'values'),
  );
}

/** A change for each item that the party gave a value or a cost for. A blank changes nothing. */
export function readItems(reading: Reading, matches: readonly Match[]): FigureChange[] {
  const rowOf = new Map<ItemEntry, ItemRow>();
  const given: FigureChange[] = [];
  for (const { row, item, fault } of matches) {
    if (row.isShifted) {
      reading.faults.push(faultAt(siteOf(row), 'figures.tooManyCells'));
      continue;
    }
    if (isBlank(row.cells.value) && isBlank(row.cells.cost)) continue;
    const earlier = item && rowOf.get(item);
    if (fault) reading.faults.push(fault);
    else if (!item) reading.note(row, 'the case no longer has this item, so its figures were not taken.');
    else if (earlier) reading.faults.push(faultAt(siteOf(row), 'figures.itemTwice', { row: earlier.number }));
    else if (hasChangedType(row, item)) {
      reading.note(row, 'its type has changed since the sheet went out, so its figures were not taken.');
    } else {
      rowOf.set(item, row);
      if (fold(item.name) !== fold(row.name)) reading.note(row, `it is ${quoted(item.name)} in the case.`);
      const changes = { ...readCell(reading, row, item, 'value'), ...readCell(reading, row, item, 'cost') };
      if (Object.keys(changes).length > 0) given.push({ id: item.id, changes });
    }
  }
  noteWhatIsMissing(reading, matches, given);
  // These come last, since a revalued case has one for every row.
  for (const { row, item } of matches) if (item) noteOtherAgreedFigures(reading, row, item);
  return given;
}
