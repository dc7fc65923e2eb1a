import type { Findings } from '../model/findings.ts';
import { textOf } from '../model/workbook.ts';
import { fold } from '../words/match.ts';
import {
  CAPITAL,
  DEBT,
  DEPRECIATION,
  EQUITY,
  RECEIVABLE,
  soundsOwed,
  subjectOfTotal,
} from '../words/rows.ts';
import { mainSectionOf, sectionOf, typeOf, type Section } from '../words/sections.ts';
import { placeOf, type Line } from './lines.ts';

interface Open {
  readonly section: Section;
  readonly label: string;
  readonly depth: number;
  readonly isMain: boolean;
}

/** The section that a heading opens inside `outer`. "Bank" means cash among assets, but not among debts. */
function sectionUnder(outer: Section | undefined, line: Line): Section | undefined {
  const named = line.part === 'header' ? typeOf(line.label) : sectionOf(line.label);
  if (line.part === 'header' && /\basset\b.* |^(cash|bank|stock|inventory)$/.test(line.label)) return outer;
  if (line.part === 'title' && !mainSectionOf(line.label)) return outer;
  if (outer === 'claims')
    return CAPITAL.test(line.label) || EQUITY.test(line.label)
      ? 'equity'
      : named === 'debt' || DEBT.test(line.label)
        ? 'debt'
        : outer;
  if (outer === 'debt' && RECEIVABLE.test(line.label) && !DEBT.test(line.label) && !/client/.test(line.label))
    return 'asset';
  if (outer && outer !== 'asset' && outer !== 'cash') return outer;
  if (line.part === 'body' && soundsOwed(line) && !DEPRECIATION.test(line.label)) return 'debt';
  return outer === 'asset' && named === 'debt' ? outer : (named ?? outer);
}

/** A second list under a header such as `Item, Amount owed`. */
function headsSumsOwed({ part, row, label, layout }: Line): boolean {
  return (
    part === 'header' &&
    !layout.table.headerRows.includes(row) &&
    !/customer|client|debtor/.test(label) &&
    layout.columns.some(
      ({ index, header }) => /owed$/i.test(textOf(row.cells[index])) && !/owed$/i.test(header),
    )
  );
}

/** Gives each line the section of the headings above it. A section ends at its total or where the indentation does. */
export function assignSections(lines: readonly Line[], findings: Findings): void {
  const ofSheet = mainSectionOf(fold(lines.at(0)?.layout.table.sheet.name ?? ''));
  const isWorkbook = lines.at(0)?.layout.table.sheet.delimiter === undefined;
  let open: Open[] = [];
  const current = (): Section | undefined => open.at(-1)?.section ?? (isWorkbook ? ofSheet : undefined);
  lines.forEach((line, at) => {
    const { label, depth } = line;
    const isIndented = (lines.at(at + 1)?.depth ?? 0) > depth;
    if (line.isHeading) {
      const main = headsSumsOwed(line) ? 'debt' : mainSectionOf(label);
      if (!main && line.part === 'header' && !typeOf(label)) return;
      open = open.filter((each) =>
        main ? each.section === 'claims' && main !== 'asset' : each.isMain || each.depth < depth,
      );
      const section = main ?? sectionUnder(current(), line);
      if (section === 'debt' && !main && current() === 'asset') {
        findings.warn(`${placeOf(line)} stands among the assets, but the rows under it are taken as debts.`, {
          choice: 'rows',
          kind: 'asset',
        });
      }
      if (section)
        open.push({ section, label, depth: isIndented ? depth : Infinity, isMain: main !== undefined });
    } else if (line.kind === 'total') {
      const subject = subjectOfTotal(label) ?? '';
      const closed = open.findLastIndex(
        (each) =>
          each.label === subject ||
          (each.isMain && each.section === mainSectionOf(subject) && !subject.includes(' ')),
      );
      open = closed >= 0 ? open.slice(0, closed) : open.filter((each) => each.isMain);
    } else {
      const isOtherAsset = sectionOf(label) === 'asset' || RECEIVABLE.test(label);
      const hasEnded = (each: Open): boolean =>
        (each.section === 'cash' && isOtherAsset) ||
        (each.depth === Infinity ? line.followsGap && !lines[at - 1].isHeading : depth <= each.depth);
      const isUnderClaims = open.some(({ section }) => section === 'claims');
      open = open.filter(
        (each) => (each.isMain && !(isUnderClaims && each.section === 'equity')) || !hasEnded(each),
      );
      line.section = current();
    }
  });
}

/** Without a heading, the total below a run of rows may still say what they are. */
export function assignSectionsFromTotals(lines: readonly Line[]): void {
  let section: Section | undefined;
  for (const line of lines.toReversed()) {
    if (line.kind === 'total' && !line.isHeading) section = mainSectionOf(subjectOfTotal(line.label) ?? '');
    else if (line.isHeading || line.section) section = undefined;
    else line.section = section;
  }
}
