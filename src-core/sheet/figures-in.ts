import type { Site } from '../basics/place.ts';
import { fault, faultAt, type Fault } from '../faults/fault.ts';
import { InputError } from '../faults/input-error.ts';
import type { ItemEntry, ItemsCaseFile } from '../items/case/schema.ts';
import { toDecimal, type Amount } from '../money/amount.ts';
import { digitsOf, POINTS } from '../money/currency.ts';
import { readAmounts } from './amounts/amounts.ts';
import { notationOf } from './amounts/notation.ts';
import { columnsOf } from './columns/column.ts';
import type { Layout } from './columns/layout.ts';
import { tablesOf } from './columns/tables.ts';
import { changedAgreedFigures } from './figures-changed.ts';
import { mayMeanThousands, withDecimalsSettled } from './figures-decimals.ts';
import { FIGURES_OF, findFiguresSheet, HEADERS, isHeaded, partyIn, referenceTo } from './figures-out.ts';
import { Findings, listed, quoted } from './model/findings.ts';
import { textOf, type Sheet, type Workbook } from './model/workbook.ts';
import { linesOf, placeOf, type Field, type Line } from './rows/lines.ts';
import { fold } from './words/match.ts';

export interface ReturnedFigures {
  /** The case with the figures in it. Nothing else has changed, and a blank cell has erased nothing. */
  readonly file: ItemsCaseFile;
  /** How many items were given a value or a cost. */
  readonly count: number;
  readonly notices: readonly string[];
}

const ROLES = { name: 'name', agreed: 'value', value: 'party', cost: 'cost', reference: 'ignored' } as const;

function layoutOf(sheet: Sheet, party: string): { layout: Layout; references: number } {
  const header = sheet.rows.find(({ cells }) => cells.some((cell) => isHeaded(textOf(cell), HEADERS.value)));
  const [table] = tablesOf([sheet], { headerRow: header?.number ?? 0 }, new Findings());
  const columns = columnsOf(table);
  for (const key of Object.keys(ROLES) as (keyof typeof ROLES)[]) {
    const found = columns.filter((column) => isHeaded(column.header, HEADERS[key]));
    if (found.length !== 1) throw new InputError(fault('figures.noColumn', { header: HEADERS[key] }));
    Object.assign(found[0], { role: ROLES[key], party });
  }
  return {
    layout: { table, columns },
    references: columns.find(({ header }) => isHeaded(header, HEADERS.reference))?.index ?? 0,
  };
}

function siteOf({ key, name }: Line): Site {
  return { path: [], place: { kind: 'row', key, name } };
}

/** The item that a row is about, or why that cannot be told. Reference and name must not point to different items. */
function matcherFor(items: readonly ItemEntry[]): (reference: string, line: Line) => ItemEntry | Fault {
  const byReference = new Map(items.map((item) => [textOf(referenceTo(item.id)), item]));
  const byName = new Map<string, ItemEntry[]>();
  for (const item of items) byName.set(fold(item.name), [...(byName.get(fold(item.name)) ?? []), item]);
  return (reference, line) => {
    const [referred, named] = [byReference.get(reference), byName.get(fold(line.name)) ?? []];
    if (referred)
      return named.length === 0 || named.includes(referred)
        ? referred
        : faultAt(siteOf(line), 'figures.otherReference', { item: referred.name });
    return named.length === 1 ? named[0] : faultAt(siteOf(line), 'figures.unknownItem');
  };
}

const isOwn = ({ column }: Field): boolean => column.role !== 'value';

/** In accounts a dash is a zero, but on a form it is as often "no opinion". */
function isDash({ cell }: Field): boolean {
  return /^[^\p{L}\p{N}]*[\p{Pd}−][^\p{L}\p{N}]*$/u.test(textOf(cell));
}

function faultOf(line: Line, isRounded: boolean, digits: number): Fault | undefined {
  if (line.fault) {
    const { field, cause } = line.fault;
    const values = { text: textOf(field.cell), column: field.column.label, remark: cause };
    return faultAt(siteOf(line), 'figures.unreadable', values);
  }
  if (
    line.layout.table.sheet.delimiter === ',' &&
    line.row.cells.slice(line.layout.table.headers.length).some((cell) => textOf(cell).startsWith('#'))
  ) {
    return faultAt(siteOf(line), 'figures.tooManyCells');
  }
  const doubtful = isRounded && line.fields.find((field) => mayMeanThousands(field, digits));
  if (!doubtful) return undefined;
  return faultAt(siteOf(line), 'figures.mayBeThousands', { text: textOf(doubtful.cell), digits });
}

/** Takes one party's figures from their returned sheet, all or none. Throws an `InputError` that lists every fault. */
export function takeFigures(file: ItemsCaseFile, partyId: string, workbook: Workbook): ReturnedFigures {
  const party = partyIn(file, partyId);
  const found = findFiguresSheet(workbook);
  if (!found) throw new InputError(fault('figures.noOwner', { label: FIGURES_OF }));
  const isNamesake = fold(found.name) === fold(party.name);
  const other = file.parties.find(
    ({ id, name }) =>
      id !== party.id &&
      (textOf(referenceTo(id)) === found.reference || (!isNamesake && fold(name) === fold(found.name))),
  );
  if (other || (!isNamesake && found.reference !== textOf(referenceTo(party.id)))) {
    throw new InputError(
      fault('figures.otherOwner', { owner: other?.name ?? found.name, party: party.name }),
    );
  }

  const { layout, references } = layoutOf(found.sheet, party.name);
  const [findings, digits] = [new Findings(), digitsOf(file.currency)];
  const match = matcherFor(file.items.filter(({ type }) => type !== 'cash'));
  const itemOf = (line: Line): ItemEntry | Fault => match(textOf(line.row.cells[references]), line);
  const knownItemOf = (line: Line): ItemEntry | undefined => {
    const item = itemOf(line);
    return 'code' in item ? undefined : item;
  };
  const lines = linesOf(layout, {})
    .filter(({ part }) => part === 'body')
    .map((line) => {
      const agreed = knownItemOf(line)?.value;
      return { ...line, fields: line.fields.map((field) => withDecimalsSettled(field, agreed, digits)) };
    });
  const shown = notationOf([layout], lines, { scale: 1 }, findings);
  const faults: Fault[] = findings.questions.map(({ message: question, answers }) =>
    fault(answers.length > 0 ? 'figures.unclearMark' : 'sheet.question', { question }),
  );
  if (file.currency !== POINTS && shown.possible.length > 0 && !shown.possible.includes(file.currency)) {
    faults.push(fault('figures.otherCurrency', { ofSheet: shown.currency, ofCase: file.currency }));
  }
  const given = lines
    .map((line) => ({ ...line, fields: line.fields.filter((field) => isOwn(field) && !isDash(field)) }))
    .filter(({ fields }) => fields.length > 0);
  const rounded = readAmounts(given, { ...shown, currency: file.currency }, new Findings());

  const rows = new Map<ItemEntry, Line>();
  for (const line of given) {
    const item = faultOf(line, rounded.has(line), digits) ?? itemOf(line);
    if ('code' in item) faults.push(item);
    else if (rows.has(item))
      faults.push(faultAt(siteOf(line), 'figures.itemTwice', { row: rows.get(item)?.key ?? '' }));
    else if (item.type === 'liability' && (line.figures.get(party.name) ?? 0) < 0)
      faults.push(faultAt(siteOf(line), 'figures.negativeDebt'));
    else rows.set(item, line);
  }
  if (faults.length > 0) throw new InputError(faults);

  const put = (figures: ItemEntry['values'], amount: Amount): Record<string, string> => ({
    ...figures,
    [party.id]: toDecimal(amount, digits),
  });
  const items = file.items.map((item) => {
    const [value, cost] = [rows.get(item)?.figures.get(party.name), rows.get(item)?.cost];
    return {
      ...item,
      ...(value !== undefined && { values: put(item.values, value) }),
      ...(cost !== undefined && { costs: put(item.costs, cost) }),
    };
  });
  const dashed = lines.filter(({ fields }) => fields.some((field) => isOwn(field) && isDash(field)));
  const notices = [
    ...changedAgreedFigures(lines, knownItemOf, file.currency),
    ...dashed.map((line) => `${placeOf(line)}: a dash was taken for a blank. If it means zero, enter 0.`),
    ...[...rounded].map((line) => `${placeOf(line)}: an amount was rounded to ${digits} decimals.`),
    ...noticesOn(file, party.id, layout, rows),
  ];
  return { file: { ...file, items }, count: rows.size, notices };
}

function noticesOn(
  file: ItemsCaseFile,
  partyId: string,
  { table }: Layout,
  rows: ReadonlyMap<ItemEntry, Line>,
): string[] {
  const title = textOf(table.titles.at(0)?.cells[0]);
  const renamed = [...rows].filter(([item, line]) => fold(item.name) !== fold(line.name));
  const kept = file.items.filter(
    (item) => Object.hasOwn(item.values ?? {}, partyId) && !rows.get(item)?.figures.size,
  );
  return [
    ...(title !== FIGURES_OF && fold(title) !== fold(file.title)
      ? [`The sheet is headed ${quoted(title)}, which is not this case's title.`]
      : []),
    ...renamed.map(([item, line]) => `${placeOf(line)} is ${quoted(item.name)} in the case.`),
    ...(kept.length > 0
      ? [`Left blank, so the earlier figure stays: ${listed(kept.map(({ name }) => quoted(name)))}.`]
      : []),
  ];
}
