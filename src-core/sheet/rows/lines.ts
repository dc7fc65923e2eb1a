import { nameOfPlace } from '../../faults/english/places.ts';
import type { Amount } from '../../money/amount.ts';
import { withRole, type Column } from '../columns/column.ts';
import { isAmount, isWords } from '../columns/header.ts';
import { AMOUNT_ROLES, type Layout } from '../columns/layout.ts';
import { isItemKind, type RowKind, type SheetChoices } from '../model/choices.ts';
import { rowAnswer, type Findings } from '../model/findings.ts';
import { isBlank, rawTextOf, textOf, type Cell, type Row } from '../model/workbook.ts';
import { labelOf, outlineDepth, subjectOfTotal } from '../words/rows.ts';
import type { Section } from '../words/sections.ts';

export interface Field {
  readonly column: Column;
  readonly cell: Cell;
}

/** A row of a table, which each step of the reading knows more about. */
export interface Line {
  readonly layout: Layout;
  readonly row: Row;
  readonly key: string;
  readonly part: 'title' | 'header' | 'body';
  name: string;
  /** The name in the form that word lists match. */
  readonly label: string;
  /** Greater for a row that is indented further, or lower in an outline. */
  readonly depth: number;
  readonly followsGap: boolean;
  /** The cells that should hold amounts and are not blank. */
  readonly fields: readonly Field[];
  readonly isChosen: boolean;

  /** As the sheet has it until the signs are settled; then as the case has it. */
  value: Amount | null;
  /** By party name. */
  figures: Map<string, Amount>;
  lien?: Amount;
  cost?: Amount;
  /** The first cell that could not be read. */
  fault?: { readonly field: Field; readonly cause: string };

  kind?: RowKind;
  reason: string;
  /** It opens a section, and may carry that section's total. */
  isHeading?: boolean;
  /** What says that it is an asset, cash, a debt or equity. */
  typedBy?: 'column' | 'section' | 'name' | 'signs';
  section?: Section;
  isInDoubt?: boolean;
  lowers?: readonly string[];
}

export function placeOf({ key, name }: Line): string {
  return nameOfPlace({ kind: 'row', key, name });
}

export function settle(line: Line, kind: RowKind, reason: string): void {
  line.kind = kind;
  line.reason = reason;
}

export function isItem({ kind }: Line): boolean {
  return isItemKind(kind);
}

/** The row's value or, in a sheet without agreed values, the first party's figure. */
export function amountOf({ value, figures }: Line): Amount | null {
  return value ?? figures.values().next().value ?? null;
}

export function textIn({ layout, row }: Line, role: 'type' | 'currency' | 'note'): string {
  const column = layout.columns.find((each) => each.role === role);
  return column ? textOf(row.cells[column.index]) : '';
}

/** Asks what a row is, unless it has been asked about already. `doubt` follows the row's place. */
export function askAbout(line: Line, doubt: string, kinds: readonly RowKind[], findings: Findings): void {
  if (line.isInDoubt) return;
  line.isInDoubt = true;
  findings.ask(
    `${placeOf(line)}: ${doubt}`,
    kinds.map((kind) => rowAnswer([line.key], kind)),
    { row: line.key },
  );
}

/** Headings and totals often stand in another column than the items' names, and some packages indent by column. */
function nameColumnOf({ columns }: Layout, { cells }: Row, hasAmounts: boolean): number {
  const named = columns.find(({ role }) => role === 'name')?.index ?? 0;
  if (!isBlank(cells[named])) return named;
  const other = columns.find(({ index, role, header }) => {
    if (!isWords(cells[index]) || (role && AMOUNT_ROLES.includes(role))) return false;
    return !hasAmounts || header === '' || subjectOfTotal(labelOf(textOf(cells[index]))) !== null;
  });
  return other?.index ?? named;
}

function repeatsHeader(fields: readonly Field[]): boolean {
  const isTitle = ({ column, cell }: Field): boolean =>
    textOf(cell).toLowerCase() === column.header.toLowerCase() ||
    /^(\p{Sc}|value|amount( owed)?|balance)$/iu.test(textOf(cell));
  // Under parties called 1 and 2, a row of figures can look like the header.
  const isTelling = ({ cell }: Field): boolean =>
    !isAmount(cell) || (fields.length > 1 && /^\d{4}$/.test(textOf(cell)));
  return fields.every(isTitle) && fields.some(isTelling);
}

function isRuledLine({ cells }: Row): boolean {
  return cells.every((cell) => /^([-=_:*`]{3,})?$/.test(textOf(cell)));
}

export function linesOf(layout: Layout, choices: SheetChoices): Line[] {
  const { titles, headerRows, body, prefix, suffix } = layout.table;
  const amountColumns = withRole(layout.columns, ...AMOUNT_ROLES);
  const rows = [...titles, ...headerRows, ...body];
  const followsGap = rows.map((row, at) => at > 0 && row.number > rows[at - 1].number + 1);
  // In a double-spaced sheet a blank row says nothing.
  const isSpaced = followsGap.slice(rows.length - body.length + 1).every(Boolean) && body.length > 2;

  return rows.map((row, at): Line => {
    const key = `${prefix}${row.number}${suffix}`;
    const corrections = choices.corrections?.[key];
    const isRule = isRuledLine(row);
    const fields = (isRule ? [] : amountColumns)
      .map((column) => ({ column, cell: corrections?.[column.id] ?? row.cells.at(column.index) ?? '' }))
      .filter(({ cell }) => !isBlank(cell));
    const chosen = choices.rows?.[key];
    const kind = chosen === 'heading' ? 'skip' : chosen;
    const isAbove = at < titles.length && (kind === undefined || kind === 'skip');
    const part = isAbove ? 'title' : headerRows.includes(row) || repeatsHeader(fields) ? 'header' : 'body';
    const column = nameColumnOf(layout, row, part === 'body' && fields.length > 0);
    const name = textOf(row.cells[column]);
    const indent = Math.min(rawTextOf(row.cells[column]).search(/\S|$/), 99);
    return {
      layout,
      row,
      key,
      part,
      name,
      label: labelOf(name),
      depth: (column * 100 + indent) * 10 + outlineDepth(name),
      followsGap: followsGap[at] && !isSpaced,
      fields: part === 'header' ? [] : fields,
      isChosen: kind !== undefined && part !== 'header',
      isHeading: chosen === 'heading' || part !== 'body',
      value: null,
      figures: new Map(),
      kind: part === 'header' ? 'skip' : (kind ?? (part === 'title' || isRule ? 'skip' : undefined)),
      reason:
        part === 'header'
          ? 'the header'
          : kind
            ? 'your choice'
            : isRule
              ? 'a ruled line'
              : part === 'title'
                ? 'above the header'
                : '',
    };
  });
}
