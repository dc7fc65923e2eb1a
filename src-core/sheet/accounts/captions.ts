// The rows that have no amount. One may be an item whose value is missing, so it takes evidence to call it anything else.
import { withRole } from '../columns/column.ts';
import { AMOUNT_ROLES } from '../columns/layout.ts';
import type { Entry } from '../lines/entries.ts';
import { isBlank } from '../model/workbook.ts';
import { isCapitals, isParentOf } from '../sums/evidence.ts';
import type { SumTree } from '../sums/sum.ts';
import { isDetail } from '../sums/tree.ts';
import { FOOTNOTE } from '../words/rows.ts';
import { sectionOf } from '../words/sections.ts';

export type Caption = 'heading' | 'remark' | 'footer' | 'blank';

/** What the rest of one table shows. */
interface Surroundings {
  readonly tree: SumTree;
  /** The positions of the first and the last row with an amount. */
  readonly first: number;
  readonly last: number;
  readonly subjects: ReadonlySet<string | null>;
  readonly hasSections: boolean;
  readonly styledAlike: ReadonlySet<Entry>;
}

function surroundingsOf(entries: readonly Entry[], captions: readonly Entry[], tree: SumTree): Surroundings {
  const filled = entries.filter((entry) => tree.nodes.has(entry));
  const first = filled.at(0)?.at ?? Infinity;
  const last =
    filled.findLast((entry) => entry.amount !== null || entry.value !== null || tree.nodes.get(entry)?.sum)
      ?.at ?? Infinity;
  const accounts = filled.filter((entry) => !tree.nodes.get(entry)?.sum);
  const itemsUseCapitals = accounts.some(({ name }) => isCapitals(name));
  // One row set off by capitals or a gap may be chance; two are a style.
  const styles = [
    captions.filter(({ name }) => !itemsUseCapitals && isCapitals(name)),
    captions.filter(({ at, followsGap }) => at < last && (followsGap || at === first - 1)),
  ];
  const unfilled = entries.filter(({ fields }) => fields.length === 0);
  return {
    tree,
    first,
    last,
    subjects: new Set(entries.map(({ words }) => words.subject)),
    hasSections:
      unfilled.some(({ words }) => words.section) ||
      unfilled.filter(({ label }) => sectionOf(label)).length > 1,
    styledAlike: new Set(styles.filter((rows) => rows.length > 1).flat()),
  };
}

function isAlone({ row }: Entry): boolean {
  return row.cells.filter((cell) => !isBlank(cell)).length === 1;
}

/** All its text stands to the right of the amounts. */
function isInMargin({ row, layout }: Entry): boolean {
  const columns = withRole(layout.columns, 'name', ...AMOUNT_ROLES);
  const first = row.cells.findIndex((cell) => !isBlank(cell));
  return columns.every(({ index }) => index < first);
}

function isRemark(entry: Entry): boolean {
  const isWordless = !/[\p{L}\p{N}]/u.test(entry.name);
  return entry.fields.length > 0 || isWordless || /^#\D/.test(entry.name) || isInMargin(entry);
}

function isHeading(
  entry: Entry,
  previous: Entry | undefined,
  next: Entry | undefined,
  followsHeading: boolean,
  around: Surroundings,
): boolean {
  const { tree, first, hasSections } = around;
  if (entry.words.section ?? around.subjects.has(entry.label)) return true;
  if (next && (next.depth > entry.depth || isParentOf(entry, next) || (entry.isBold && !next.isBold)))
    return true;
  if (hasSections && followsHeading && sectionOf(entry.label)) return true;
  // A line of the title block, such as "Checked by:", may have its answer beside it.
  if (!isAlone(entry)) return entry.at < first && entry.name.endsWith(':');
  const followsSum = previous !== undefined && tree.nodes.get(previous)?.sum?.place === 'below';
  const opensList = entry.at < first && entry.layout.table.headers.length === 0;
  const opensSections = entry.at < first - 1 && hasSections && previous?.part !== 'body';
  const isSetOff =
    (hasSections && (entry.followsGap || entry.label === 'equities')) || around.styledAlike.has(entry);
  return followsSum || entry.name.endsWith(':') || isSetOff || opensList || opensSections;
}

/** "Capital account - Jo" heads the rows that make it up, and so does a bare "Jo". */
function headsCapital(entry: Entry, next: Entry | undefined): boolean {
  const opensAccount = next !== undefined && /^(opening|balance (at|as|b|brought))\b/.test(next.label);
  const opensAccounts =
    /\b(capital|current) accounts?\b|^partners\b/.test(entry.label) && entry.words.clue?.nature === 'equity';
  return next !== undefined && (opensAccount || opensAccounts);
}

/** Says what each row of one table is that has no amount and is no sum. */
export function captionsOf(entries: readonly Entry[], tree: SumTree): Map<Entry, Caption> {
  const isCaption = (entry: Entry): boolean =>
    entry.part === 'body' && !tree.nodes.has(entry) && !entry.chosen && !isDetail(entry);
  const around = surroundingsOf(entries, entries.filter(isCaption), tree);
  const captions = new Map<Entry, Caption>();
  let isInFooter = false;

  entries.forEach((entry, at) => {
    if (entry.chosen === 'heading') captions.set(entry, 'heading');
    if (!isCaption(entry)) return;
    const [previous, next] = [at > 0 ? entries[at - 1] : undefined, entries.at(at + 1)];
    const isNote = FOOTNOTE.test(entry.label) || /^[*#(]/.test(entry.name);
    const followsSum = previous !== undefined && tree.nodes.get(previous)?.sum !== undefined;
    const followsHeading =
      previous !== undefined && (previous.part !== 'body' || captions.get(previous) === 'heading');
    const isPastList = entry.at > around.last && !entry.words.section;
    isInFooter ||= isPastList && (entry.followsGap || followsSum || isNote);

    if (isPastList) captions.set(entry, isInFooter ? 'footer' : 'blank');
    else if (isRemark(entry)) captions.set(entry, 'remark');
    else if (isHeading(entry, previous, next, followsHeading, around) || headsCapital(entry, next))
      captions.set(entry, 'heading');
    else captions.set(entry, 'blank');
  });
  return captions;
}
