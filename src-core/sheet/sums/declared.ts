// The rows that are sums whatever their amounts: by the user's word, their name or their formula.
import type { Entry } from '../lines/entries.ts';
import { textIn } from '../lines/lines.ts';
import type { NumberCell } from '../model/workbook.ts';
import { isAccountingSubject } from '../words/rows.ts';
import type { Place } from './sum.ts';

/** How many rows may lie between a formula and the nearest that it adds. */
const NEAR = 3;

/** The cells that the row's formula adds and subtracts, if they all lie in other rows. */
export function formulaTerms({ source, row }: Entry): NumberCell['terms'] {
  const terms =
    typeof source?.cell === 'object' && source.cell.kind === 'number' ? source.cell.terms : undefined;
  return terms?.every(({ area }) => area.bottom < row.number || area.top > row.number) ? terms : undefined;
}

function placeByFormula(entry: Entry): Place | undefined {
  const terms = formulaTerms(entry) ?? [];
  const { columns, table } = entry.layout;
  const isOfValues = ({ area }: (typeof terms)[number]): boolean =>
    columns.some(
      ({ index, role }) => role === entry.source?.column.role && table.offset + index === area.left,
    );
  const addsSeveral = terms.length > 1 || terms.some(({ area }) => area.bottom > area.top);
  if (!addsSeveral || terms.some(({ sign }) => sign < 0) || !terms.every(isOfValues)) return undefined;
  const { number } = entry.row;
  if (terms.every(({ area }) => area.bottom < number))
    return terms.some(({ area }) => number - area.bottom <= NEAR) ? 'below' : undefined;
  return terms.some(({ area }) => area.top > number && area.top - number <= NEAR) ? 'above' : undefined;
}

/** A word for a total may stand in the column of types or of account numbers. */
function isMarkedBeside(entry: Entry): boolean {
  return /^(sub-?|grand )?totals?:?$|^sum(me)?$/i.test(textIn(entry, 'type') || textIn(entry, 'code'));
}

/** Each with the place where its terms are expected. "Total station" is not among them, unless a heading says "Station". */
export function declaredSums(entries: readonly Entry[]): Map<Entry, Place> {
  const declared = new Map<Entry, Place>();
  const labelsAbove = new Set<string>();
  for (const entry of entries) {
    const { chosen, label, words } = entry;
    const { subject } = words;
    const isNamed = subject !== null && (labelsAbove.has(subject) || isAccountingSubject(subject));
    const place = placeByFormula(entry) ?? (isNamed || isMarkedBeside(entry) ? 'below' : undefined);
    if (entry.part === 'body' && (chosen === 'total' || (!chosen && place)))
      declared.set(entry, place ?? 'below');
    if (label !== '') labelsAbove.add(label);
  }
  return declared;
}
