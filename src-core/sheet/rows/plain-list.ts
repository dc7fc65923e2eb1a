import { sum } from '../../basics/numbers.ts';
import { withRole } from '../columns/column.ts';
import { rowSetting, type Findings } from '../model/findings.ts';
import { isAccountingSubject, saysTotal, subjectOfTotal } from '../words/rows.ts';
import { mainSectionOf, typeOf } from '../words/sections.ts';
import { askAbout, placeOf, settle, type Line } from './lines.ts';

/** The parties' figures alone, with no type, heading or section's total to say which rows are debts. */
function isPlainList(lines: readonly Line[]): boolean {
  const columns = lines.at(0)?.layout.columns ?? [];
  if (withRole(columns, 'party').length === 0) return false;
  if (withRole(columns, 'value', 'debit', 'credit', 'type').length > 0) return false;
  const last = lines.findLastIndex(({ fields }) => fields.length > 0);
  return lines.slice(0, last + 1).every(({ part, kind, label, fields, isHeading }) => {
    if (part !== 'body') return (part === 'header' ? typeOf(label) : mainSectionOf(label)) !== 'debt';
    if (kind !== undefined) return !isHeading;
    return fields.length > 0 && mainSectionOf(subjectOfTotal(label) ?? '') !== 'debt';
  });
}

function isSumOf({ figures }: Line, rows: readonly Line[], fewest: number): boolean {
  return (
    rows.length >= fewest &&
    [...figures].every(([party, figure]) => figure === sum(rows.map((row) => row.figures.get(party) ?? 0)))
  );
}

/**
 * In the plainest sheet the signs say everything, so each row is an item as written, whatever it is called.
 * It takes both a total's name and every party's sum to make a row a total.
 */
export function markPlainList(lines: readonly Line[], findings: Findings): void {
  if (!isPlainList(lines)) return;
  const items: Line[] = [];
  let sinceTotal: Line[] = [];
  for (const line of lines) {
    if (line.kind === 'total') sinceTotal = [];
    if (line.kind !== undefined || line.fields.length === 0 || line.name === '') continue;
    const subject = subjectOfTotal(line.label);
    const isNamedTotal = saysTotal(line.label);
    const addsUp =
      subject !== null && [sinceTotal, items].some((rows) => isSumOf(line, rows, isNamedTotal ? 1 : 2));
    if (addsUp && isAccountingSubject(subject)) {
      settle(line, 'total', 'a total');
      sinceTotal = [];
      continue;
    }
    settle(line, 'asset', '');
    line.typedBy = 'signs';
    if (isNamedTotal) {
      askAbout(line, 'it is not the sum of the rows above. What is it?', ['total', 'asset'], findings);
      continue;
    }
    if (addsUp || subject === '') {
      const doubt = addsUp ? 'is the sum of the rows above' : 'is named like a total';
      findings.warn(
        `${placeOf(line)} is kept as an item, though it ${doubt}.`,
        rowSetting(line.key, 'total'),
      );
    }
    items.push(line);
    sinceTotal.push(line);
  }
}
