// Tells of items that are kept although the user might not expect it.
import type { Reading } from '../certificate/reading.ts';
import type { Column } from '../columns/column.ts';
import type { Draft } from '../draft/draft.ts';
import type { Item } from '../draft/items.ts';
import type { Entry } from '../lines/entries.ts';
import type { RowKind } from '../model/choices.ts';
import { rowSetting, type Findings } from '../model/findings.ts';
import { textOf } from '../model/workbook.ts';
import { isAmount, isWords } from '../tables/cell-kinds.ts';
import { fold } from '../words/match.ts';
import {
  DENIES_DEBT,
  DRAWINGS,
  GONE,
  GONE_HEADER,
  LENT,
  NO,
  NOT_AN_AMOUNT_HELD,
  OUTGOING,
  TRADING,
} from '../words/oddities.ts';
import { soundsOwed } from '../words/rows.ts';
import { rowsOf } from './inquiry.ts';

/** How to tell what is odd, what to say of it, and what the row would be instead. */
type Oddity = readonly [isOdd: (item: Item, entry: Entry) => boolean, message: string, instead: RowKind];

/** Whether one of the row's notes, or of its cells that are not used, passes the test. */
function hasRemark({ layout, row }: Entry, test: (text: string, column: Column) => boolean): boolean {
  return layout.columns.some((column) => {
    const text = (column.role ?? 'note') === 'note' ? textOf(row.cells[column.index]) : '';
    return text !== '' && test(text, column);
  });
}

function isGone(entry: Entry): boolean {
  return (
    entry.row.cells.some((cell) => GONE.test(textOf(cell))) ||
    hasRemark(entry, (text, { header }) =>
      GONE_HEADER.test(header) ? !NO.test(text) : /^includ/i.test(header) && NO.test(text),
    )
  );
}

function speaksOfDebt(text: string): boolean {
  const label = isWords(text) ? fold(text) : '';
  return OUTGOING.test(label) || (label !== '' && soundsOwed(label) && !DENIES_DEBT.test(label));
}

function isMarkedOwed({ kind, account }: Item, entry: Entry): boolean {
  const isUnmarked =
    kind === 'asset' && (account.basis === 'nothing' || account.basis === 'figures') && !entry.lien;
  return isUnmarked && (entry.amount ?? 0) > 0 && hasRemark(entry, speaksOfDebt);
}

function isTerm({ label, figures }: Entry): boolean {
  return (
    figures.size > 0 &&
    /^(((profit|ownership) )?(shares?|split)|(opening|closing) (balance|capital))$/.test(label)
  );
}

function isOnePartys({ value, figures }: Item): boolean {
  return value === null && figures.size > 1 && [...figures.values()].filter(Boolean).length === 1;
}

const ALWAYS: readonly Oddity[] = [
  [({ value }, { row }) => row.hidden === true && value !== 0, 'Hidden rows are included', 'skip'],
  [(_, entry) => isGone(entry), 'Rows marked as sold, leased or left out are included', 'skip'],
  [
    ({ account }, { label }) => account.basis === 'section' && DRAWINGS.test(label),
    "Read as items, though named like the partners' drawings or losses",
    'equity',
  ],
  [(_, { isAtBook, value }) => isAtBook && value !== 0, 'Taken at book value, having no agreed one', 'skip'],
];

/** A sheet that balances has shown what these rows are. */
const UNLESS_BALANCED: readonly Oddity[] = [
  [isMarkedOwed, 'Taken as assets in full, though another cell speaks of a debt', 'debt'],
  [
    ({ kind, account }, { label }) => kind === 'debt' && account.nature === 'debt' && LENT.test(label),
    'Taken as debts, though named like money lent',
    'asset',
  ],
  [
    ({ account }, { label }) => account.basis === 'nothing' && TRADING.test(label),
    'Read as items, though named like income or expenses',
    'trading',
  ],
  [(_, entry) => isTerm(entry), "Read as an item, not as the parties' shares or capital", 'skip'],
  [
    ({ name }) => NOT_AN_AMOUNT_HELD.test(name),
    'Read as whole amounts, though named like a rate or a share',
    'skip',
  ],
];

function noteRepeats({ items, parties }: Draft, findings: Findings): void {
  const seen = new Set<string>();
  const repeated: Entry[] = [];
  for (const { name, account } of items) {
    if (seen.has(name.toLowerCase())) repeated.push(account.entry);
    seen.add(name.toLowerCase());
  }
  if (repeated.length === 0) return;
  const message = `Rows that repeat an earlier name are kept as items of their own: ${rowsOf(repeated)}.`;
  const isOfPartyOrYear = (text: string): boolean => parties.includes(text) || /^20\d\d$/.test(text);
  const isStacked =
    repeated.length * 2 >= items.length && repeated.every((entry) => hasRemark(entry, isOfPartyOrYear));
  if (isStacked) findings.warn(`${message} Each party or year needs a column, not rows.`);
  else findings.note(message);
}

function headingsWithNumbers({ captions }: Reading): Entry[] {
  const hasNumber = ({ layout, row }: Entry): boolean =>
    layout.columns.some(
      ({ role, meaning, index }) =>
        !role && (meaning?.role ?? 'value') === 'value' && isAmount(row.cells[index]),
    );
  return [...captions].flatMap(([entry, caption]) =>
    caption === 'heading' && !entry.chosen && hasNumber(entry) ? [entry] : [],
  );
}

function warnOfList({ items, reading }: Draft, findings: Findings): void {
  const liens = new Set(items.map(({ account }) => account.entry.lien));
  const twice = items
    .filter(
      ({ kind, value, account }) => kind === 'debt' && value && liens.has(value) && !account.entry.chosen,
    )
    .map(({ account }) => account.entry);
  if (twice.length > 0)
    findings.warn(
      `Debts equal to a lien may be counted twice: ${rowsOf(twice)}.`,
      rowSetting(twice[0].key, 'skip'),
    );
  const passedOver = headingsWithNumbers(reading);
  if (passedOver.length > 0)
    findings.warn(
      `Taken as headings, despite a number in a column that is not used: ${rowsOf(passedOver)}.`,
      { choice: 'columns', role: 'value' },
    );
  if (items.length > 2 && items.every(isOnePartys))
    findings.warn(
      'Each item has a figure from one party only. The figures are read as its worth to each, not as who holds it.',
    );
}

export function noteOddities(draft: Draft, findings: Findings): void {
  const isBalanced = draft.reading.balance?.agrees === true;
  const unchosen = draft.items.filter(({ account }) => account.basis !== 'choice');
  for (const [isOdd, message, instead] of isBalanced ? ALWAYS : [...ALWAYS, ...UNLESS_BALANCED]) {
    const odd = unchosen
      .filter((item) => isOdd(item, item.account.entry))
      .map(({ account }) => account.entry);
    if (odd.length > 0) findings.warn(`${message}: ${rowsOf(odd)}.`, rowSetting(odd[0].key, instead));
  }
  if (!isBalanced) warnOfList(draft, findings);
  noteRepeats(draft, findings);
}
