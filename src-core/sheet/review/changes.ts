// Tells the user what was done to the sheet's amounts on their way into the case.
import { digitsOf } from '../../money/currency.ts';
import { isTrading } from '../accounts/account.ts';
import { isOfTrading } from '../accounts/sections.ts';
import type { Money } from '../certificate/statement.ts';
import type { WriteDown } from '../draft/depreciation.ts';
import type { Draft } from '../draft/draft.ts';
import { REASONS, worthOf, type Item } from '../draft/items.ts';
import type { Entry } from '../lines/entries.ts';
import { isRead, placeOf } from '../lines/lines.ts';
import type { RowKind, SheetChoices } from '../model/choices.ts';
import { listed, quoted, rowAnswer, rowSetting, type Findings } from '../model/findings.ts';
import type { Answer } from '../model/preview.ts';
import { textOf } from '../model/workbook.ts';
import { rowsOf, type Inquiry } from './inquiry.ts';

const MOST_ANSWERS = 5;
const MOST_NOTED = 6;

export function loweringOf({ amount, lowered }: WriteDown): string {
  if (amount === 0) return 'depreciation of nothing';
  return `lowers ${listed(lowered.map(({ name }) => quoted(name)))}${lowered.length > 1 ? ', pro rata' : ''}`;
}

export function noteRounding(entries: readonly Entry[], currency: string, findings: Findings): void {
  const read = entries.filter(isRead);
  const rounded = read.flatMap(({ key, rounded: field }) =>
    field ? [`row ${key} (${quoted(textOf(field.cell))})`] : [],
  );
  if (rounded.length > 0)
    findings.note(`Amounts were rounded to ${digitsOf(currency)} decimals in ${listed(rounded, 4)}.`);
  // A spreadsheet writes a long number as 1.23457E+11, and the rest of its digits are gone.
  const shortened = read.filter(({ fields }) =>
    fields.some(({ cell }) => typeof cell === 'string' && /\dE\+\d/i.test(cell)),
  );
  if (shortened.length > 0)
    findings.warn(`Amounts with an exponent may have lost digits: ${rowsOf(shortened)}.`);
}

function askForBearer({ entry, amount, lowered }: WriteDown, items: readonly Item[], inquiry: Inquiry): void {
  const able = items
    .filter(({ kind, value }) => kind === 'asset' && (value ?? 0) >= amount)
    .slice(0, MOST_ANSWERS);
  const answers = able.map(({ name, account }): Answer => ({
    label: `It lowers ${quoted(name)}`,
    choices: { lowers: { [entry.key]: [account.entry.key] } },
    settings: [{ choice: 'lowers', key: entry.key, lowered: account.entry.key }],
  }));
  const names = listed(lowered.map(({ name }) => quoted(name)));
  const doubt =
    lowered.length > 0 ? `it is more than the value of ${names}.` : 'no asset was found for it to lower.';
  inquiry.ask([entry], [doubt, doubt], () => [
    ...answers,
    rowAnswer([entry.key], 'skip'),
    rowAnswer([entry.key], 'debt'),
  ]);
}

export function reviewWriteDowns(
  { writeDowns, items }: Draft,
  { lowers }: SheetChoices,
  money: Money,
  inquiry: Inquiry,
): void {
  for (const writeDown of writeDowns) if (writeDown.isTooLarge) askForBearer(writeDown, items, inquiry);
  const assumed = writeDowns.filter(
    ({ entry, amount, isTooLarge }) => amount > 0 && !isTooLarge && !lowers?.[entry.key],
  );
  for (const writeDown of assumed.slice(0, MOST_NOTED)) {
    const { entry, amount } = writeDown;
    inquiry.findings.note(`${placeOf(entry)} ${loweringOf(writeDown)}, by ${money(amount)}.`, {
      choice: 'lowers',
      key: entry.key,
    });
  }
  const more = assumed.slice(MOST_NOTED).map(({ entry }) => entry);
  if (more.length > 0)
    inquiry.findings.note(`More assets are lowered by ${rowsOf(more)}.`, {
      choice: 'lowers',
      key: more[0].key,
    });
}

export function noteChanges({ items, reading }: Draft, inquiry: Inquiry): void {
  const { findings, asked } = inquiry;
  const noteOf = (test: (item: Item) => boolean, message: string, instead: RowKind): void => {
    const entries = items
      .filter(test)
      .map(({ account }) => account.entry)
      .filter((entry) => !asked.has(entry));
    if (entries.length > 0)
      findings.note(`${message}: ${rowsOf(entries)}.`, rowSetting(entries[0].key, instead));
  };
  const isOddDebt = ({ kind, account }: Item): boolean =>
    kind === 'debt' && account.nature === 'debt' && worthOf(account) > 0;
  const isMarkedOwned = ({ account }: Item): boolean => account.basis !== 'nothing' || account.factor < 0;
  noteOf(
    ({ reason }) => reason === REASONS.owedToFirm,
    'Listed as assets, since they lower the sheet’s debts',
    'debt',
  );
  noteOf(isOddDebt, 'Taken as debts, though their signs differ from the other debts’', 'asset');
  noteOf(
    (item) => item.reason === REASONS.overdrawn || (item.reason === REASONS.negative && isMarkedOwned(item)),
    'Listed as debts, since they count against the assets',
    'asset',
  );
  noteOf(
    ({ kind, account }) =>
      kind === 'cash' && account.basis !== 'choice' && !(account.isTyped && account.section === 'cash'),
    'Taken as cash, which can be split',
    'asset',
  );

  for (const { account, reason } of items) {
    if (reason === REASONS.notCash)
      findings.warn(`${placeOf(account.entry)} is listed as an asset, since ${reason}.`);
  }
  const outside = reading.accounts.filter(
    ({ nature, basis, entry }) => nature === 'outside' && basis === 'side' && entry.amount,
  );
  const strays = outside.filter(
    ({ section, entry }) =>
      !isOfTrading(section) && !isTrading({ nature: entry.words.clue?.nature ?? 'asset' }),
  );
  // Where much of it is income and expenses, the rest is their sums and ratios.
  const isIncomeStatement = strays.length * 3 <= outside.length * 2;
  if (strays.length > 0) {
    const message = `The sheet balances without these, so they are left out: ${rowsOf(strays.map(({ entry }) => entry))}.`;
    findings[isIncomeStatement ? 'note' : 'warn'](message, rowSetting(strays[0].entry.key, 'asset'));
  }
  for (const { entry, sum } of reading.tree.nodes.values()) {
    if (sum && entry.fault)
      findings.warn(`${placeOf(entry)}: this total could not be read, so it is not checked.`);
  }
}
