// A returned sheet taken apart: the rows of its table, and the answers that stand beside a label.
import type { Site } from '../../basics/place.ts';
import { fault } from '../../faults/fault.ts';
import { InputError } from '../../faults/input-error.ts';
import { quoted } from '../model/findings.ts';
import { isBlank, textOf, type Cell, type Row, type Sheet } from '../model/workbook.ts';
import { fromFirstFilled } from './find.ts';
import { BURDENS, DECLARATION_LABELS, HEADERS, isHeaded, LIMIT_LABELS } from './labels.ts';

const COLUMNS = { ...HEADERS, lien: BURDENS.lien, agreedCost: BURDENS.cost };
const NEEDED: readonly string[] = ['name', 'agreed', 'value', 'cost', 'reference'];
const FIELDS = { ...LIMIT_LABELS, ...DECLARATION_LABELS };

export type ColumnKey = keyof typeof COLUMNS;
export type FieldKey = keyof typeof FIELDS;

interface Placed {
  /** As a spreadsheet shows it. */
  readonly number: number;
  readonly name: string;
}

export interface ItemRow extends Placed {
  readonly reference: string;
  readonly cells: Readonly<Record<ColumnKey, Cell>>;
  /** A comma in an amount has pushed the later cells to the right. */
  readonly isShifted: boolean;
}

export interface Field extends Placed {
  readonly key: FieldKey;
  readonly label: string;
  /** The cells beside the label that are not blank. */
  readonly answers: readonly Cell[];
}

export interface Parts {
  /** What stands in brackets after "Agreed value", or after the label of a limit. */
  readonly unit: string | undefined;
  readonly rows: readonly ItemRow[];
  readonly fields: readonly Field[];
}

export function siteOf({ number, name }: Placed): Site {
  return { path: [], place: { kind: 'row', key: String(number), name } };
}

export function placeOf({ number, name }: Placed): string {
  return name ? `Row ${number}, ${quoted(name)}` : `Row ${number}`;
}

/** As CSV holds it: `#VALUE!`, `#N/A`, or `###` from a narrow column. */
const ERROR = /^#(#+|[A-Z/0]+[!?]|N\/A)$/;

function isReference(cell: Cell): boolean {
  return typeof cell === 'string' && textOf(cell).startsWith('#') && !ERROR.test(textOf(cell));
}

const unitIn = (label: Cell | undefined): string | undefined => /\((.*)\)$/.exec(textOf(label))?.[1].trim();

function isHeader({ cells }: Row): boolean {
  const isLabel = (label: string): boolean => cells.some((cell) => isHeaded(textOf(cell), label));
  return [HEADERS.name, HEADERS.value, HEADERS.cost, HEADERS.reference].filter(isLabel).length >= 2;
}

/** By key, the index of each column, or -1. */
function columnsIn(header: Row | undefined): [ColumnKey, number][] {
  const texts = header?.cells.map(textOf) ?? [];
  return (Object.keys(COLUMNS) as ColumnKey[]).map((key) => {
    const found = [...texts.keys()].filter((at) => isHeaded(texts[at], COLUMNS[key]));
    if (found.length !== 1 && NEEDED.includes(key)) {
      throw new InputError(fault('figures.noColumn', { header: COLUMNS[key] }));
    }
    return [key, found.at(0) ?? -1];
  });
}

/** An item may be named like a label, but it has a reference. */
function asField({ number, cells }: Row): Field | undefined {
  const [label, ...rest] = fromFirstFilled(cells);
  if (rest.some(isReference)) return undefined;
  const key = (Object.keys(FIELDS) as FieldKey[]).find((each) => isHeaded(textOf(label), FIELDS[each]));
  const answers = rest.filter((cell) => !isBlank(cell));
  return key && { key, number, name: FIELDS[key], label: textOf(label), answers };
}

function asItemRow({ number, cells: all }: Row, columns: readonly [ColumnKey, number][]): ItemRow {
  const entries = columns.map(([key, at]) => [key, all[at] ?? '']);
  const cells = Object.fromEntries(entries) as ItemRow['cells'];
  const last = Math.max(...columns.map(([, at]) => at));
  return {
    number,
    name: textOf(cells.name),
    reference: textOf(cells.reference),
    cells,
    isShifted: !isReference(cells.reference) && all.slice(last + 1).some(isReference),
  };
}

function isAboutItem({ reference, cells, isShifted }: ItemRow): boolean {
  return reference !== '' || isShifted || !isBlank(cells.value) || !isBlank(cells.cost);
}

/** Throws an `InputError` if a column is missing. */
export function partsOf({ rows: all }: Sheet): Parts {
  const fields = all.flatMap((row) => asField(row) ?? []);
  const header = all.find(isHeader);
  // Where everything is to be sold, a sheet has no table, and no reference but its owner's.
  if (!header && fields.length > 0 && all.filter(({ cells }) => cells.some(isReference)).length <= 1) {
    return { unit: unitIn(fields[0].label), rows: [], fields };
  }
  const columns = columnsIn(header);
  const ofFields = new Set(fields.map(({ number }) => number));
  const [headers, ...rows] = all
    .filter(({ number }) => number >= (header?.number ?? 0) && !ofFields.has(number))
    .map((row) => asItemRow(row, columns));
  return { unit: unitIn(headers.cells.agreed), rows: rows.filter(isAboutItem), fields };
}
