import type { Column } from '../columns/column.ts';
import { isAmount, isWords } from '../columns/header.ts';
import type { RowKind } from '../model/choices.ts';
import { listed, quoted, rowSetting, type Findings } from '../model/findings.ts';
import { textOf } from '../model/workbook.ts';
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
import { LEDGER_SIDE } from '../words/sections.ts';
import { amountOf, isItem, type Line } from './lines.ts';

function rowsOf(lines: readonly Line[]): string {
  return listed(
    lines.map(({ key, name }) => `row ${key} (${quoted(name)})`),
    4,
  );
}

/** Whether one of the row's notes, or of its cells that are not used, passes the test. */
function hasRemark({ layout, row }: Line, test: (text: string, column: Column) => boolean): boolean {
  return layout.columns.some((column) => {
    const text = (column.role ?? 'note') === 'note' ? textOf(row.cells[column.index]) : '';
    return text !== '' && test(text, column);
  });
}

function isGone(line: Line): boolean {
  return (
    line.row.cells.some((cell) => GONE.test(textOf(cell))) ||
    hasRemark(line, (text, { header }) =>
      GONE_HEADER.test(header) ? !NO.test(text) : /^includ/i.test(header) && NO.test(text),
    )
  );
}

function speaksOfDebt(text: string, { header }: Column): boolean {
  // DATEV marks a credit balance with an H in a column of that name.
  if (/^(H|Cr)$/.test(text)) return text === header;
  const label = isWords(text) ? fold(text) : '';
  return OUTGOING.test(label) || (label !== '' && soundsOwed({ label }) && !DENIES_DEBT.test(label));
}

function isMarkedOwed(line: Line): boolean {
  const isUnmarked = line.kind === 'asset' && (line.typedBy ?? 'signs') === 'signs' && !line.lien;
  return isUnmarked && (amountOf(line) ?? 0) > 0 && hasRemark(line, speaksOfDebt);
}

function isTrading({ label, typedBy, layout }: Line): boolean {
  const hasSides = layout.columns.some(
    ({ role, header }) => role === 'type' && LEDGER_SIDE.test(fold(header)),
  );
  return TRADING.test(label) && (!typedBy || hasSides);
}

function isTerm({ label, figures }: Line): boolean {
  return (
    figures.size > 0 &&
    /^(((profit|ownership) )?(shares?|split)|(opening|closing) (balance|capital))$/.test(label)
  );
}

function isOnePartys({ value, figures }: Line): boolean {
  return value === null && figures.size > 1 && [...figures.values()].filter(Boolean).length === 1;
}

function isPassedOver({ isHeading, isChosen, kind, part, layout, row }: Line): boolean {
  if (!isHeading || isChosen || kind !== 'skip' || part !== 'body') return false;
  return layout.columns.some(
    ({ role, meaning, index }) =>
      !role && (meaning?.role ?? 'value') === 'value' && isAmount(row.cells[index]),
  );
}

/** What is odd, how to tell it, and what the row would be instead. */
const ODDITIES: readonly [(line: Line) => boolean, string, RowKind][] = [
  [({ row }) => row.hidden === true, 'Hidden rows are included', 'skip'],
  [isGone, 'Rows marked as sold, leased or left out are included', 'skip'],
  [isMarkedOwed, 'Taken as assets in full, though another cell speaks of a debt', 'debt'],
  [
    ({ kind, label }) => kind === 'debt' && LENT.test(label),
    'Taken as debts, though named like money lent',
    'asset',
  ],
  [
    ({ typedBy, label }) => typedBy === 'section' && DRAWINGS.test(label),
    "Read as items, though named like the partners' drawings or losses",
    'equity',
  ],
  [isTrading, 'Read as items, though named like income or expenses', 'skip'],
  [isTerm, "Read as an item, not as the parties' shares or capital", 'skip'],
  [
    ({ name }) => NOT_AN_AMOUNT_HELD.test(name),
    'Read as whole amounts, though named like a rate or a share',
    'skip',
  ],
];

function noteRepeats(items: readonly Line[], parties: readonly string[], findings: Findings): void {
  const seen = new Set<string>();
  const repeated = items.filter(({ name }) => {
    const isRepeat = seen.has(name.toLowerCase());
    seen.add(name.toLowerCase());
    return isRepeat;
  });
  if (repeated.length === 0) return;
  const message = `Rows that repeat an earlier name are kept as items of their own: ${rowsOf(repeated)}.`;
  const isStacked =
    repeated.length * 2 >= items.length &&
    repeated.every((line) => hasRemark(line, (text) => parties.includes(text) || /^20\d\d$/.test(text)));
  if (isStacked) findings.warn(`${message} Each party or year needs a column, not rows.`);
  else findings.note(message);
}

/** Tells of what is kept although the user might not expect it. */
export function noteOddities(lines: readonly Line[], parties: readonly string[], findings: Findings): void {
  const items = lines.filter(isItem);
  const unchosen = items.filter(({ isChosen }) => !isChosen);
  for (const [isOdd, message, instead] of ODDITIES) {
    const odd = unchosen.filter(isOdd);
    if (odd.length > 0) findings.warn(`${message}: ${rowsOf(odd)}.`, rowSetting(odd[0].key, instead));
  }
  const liens = new Set(items.map(({ lien }) => lien));
  const twice = unchosen.filter(({ kind, value }) => kind === 'debt' && value && liens.has(value));
  if (twice.length > 0)
    findings.warn(
      `Debts equal to a lien may be counted twice: ${rowsOf(twice)}.`,
      rowSetting(twice[0].key, 'skip'),
    );
  const passedOver = lines.filter(isPassedOver);
  if (passedOver.length > 0)
    findings.warn(
      `Taken as headings, despite a number in a column that is not used: ${rowsOf(passedOver)}.`,
      { choice: 'columns', role: 'value' },
    );
  if (items.length > 2 && items.every(isOnePartys))
    findings.warn(
      'Each item has a figure from one party only. The figures are read as its worth to each, not as who holds it.',
    );
  noteRepeats(items, parties, findings);
}
