// Rows whose nature is a poor guess, in a sheet that does not prove it.
import { sum } from '../../basics/numbers.ts';
import { isHeld, type Account } from '../accounts/account.ts';
import type { Reading } from '../certificate/reading.ts';
import { withRole } from '../columns/column.ts';
import { holdsSides } from '../columns/ledger-columns.ts';
import { isSignProven, isWriteDown, worthOf } from '../draft/items.ts';
import { textOf } from '../model/workbook.ts';
import type { RowKind } from '../model/choices.ts';
import { listed, quoted, rowSetting } from '../model/findings.ts';
import { fold } from '../words/match.ts';
import type { Nature } from '../words/natures.ts';
import { HINTS_AT_DEBT } from '../words/oddities.ts';
import { soundsOwed } from '../words/rows.ts';
import { mainSectionOf } from '../words/sections.ts';
import { rowsOf, type Inquiry, type Phrase } from './inquiry.ts';

const ANY_ITEM: readonly RowKind[] = ['asset', 'debt', 'cash', 'skip'];

type Doubt = readonly [
  isOf: (account: Account, reading: Reading) => boolean,
  phrase: Phrase,
  kinds: readonly RowKind[],
];

const isPlaced = ({ basis }: Account): boolean => basis === 'section';
const isUnplaced = ({ basis }: Account): boolean => basis === 'nothing';

function soundsSurelyLike({ entry }: Account, nature: Nature): boolean {
  const { clue } = entry.words;
  return clue?.nature === nature && clue.isSure;
}

/** Where the sheet has a section for equity, what it leaves among the debts is owed, whatever its name. */
function isEquityAmongDebts(account: Account, { accounts }: Reading): boolean {
  if (account.nature !== 'debt' || account.section !== 'debt' || !soundsSurelyLike(account, 'equity'))
    return false;
  return !accounts.some(({ section }) => section === 'equity');
}

/** A heading for equity may run on over debts that no heading or total sets apart. */
function isDebtAmongEquity(account: Account): boolean {
  const { nature, path } = account;
  const isSummedAsEquity = path.some(({ isHeading, section }) => !isHeading && section === 'equity');
  return isPlaced(account) && nature === 'equity' && soundsSurelyLike(account, 'debt') && !isSummedAsEquity;
}

/** These hold even in a sheet that balances. */
const ALWAYS: readonly Doubt[] = [
  [
    (account, { accounts }) =>
      account.nature === 'memo' && sum(accounts.filter(({ nature }) => nature === 'memo').map(worthOf)) !== 0,
    [
      'the accounts mention it without counting it. Is it to be divided?',
      'the accounts mention them without counting them. Are they to be divided?',
    ],
    ['skip', 'debt', 'asset'],
  ],
  [
    isEquityAmongDebts,
    [
      'it stands among the debts, but sounds like the partners’ equity.',
      'they stand among the debts, but sound like the partners’ equity.',
    ],
    ['equity', 'debt'],
  ],
  [
    isDebtAmongEquity,
    [
      'it stands among the equity, but sounds like a debt.',
      'they stand among the equity, but sound like debts.',
    ],
    ['debt', 'equity'],
  ],
  [
    (account) =>
      isPlaced(account) && account.nature === 'debt' && account.entry.words.isWriteDown && !account.provenBy,
    [
      'it stands among the debts, but sounds like a write-down of an asset.',
      'they stand among the debts, but sound like write-downs of assets.',
    ],
    ['depreciation', 'debt'],
  ],
];

const UNLESS_BALANCED: readonly Doubt[] = [
  [
    ({ entry, provenBy }, { checks }) =>
      entry.words.section !== undefined &&
      !provenBy &&
      checks.length > 0 &&
      /^(19|20)\d\d$/.test(textOf(entry.source?.cell)),
    ['it may be a heading with a year beside it.', 'they may be headings with years beside them.'],
    ['heading', 'asset', 'debt'],
  ],
  [
    (account) =>
      account.nature === 'asset' &&
      !account.provenBy &&
      account.entry.words.isWriteDown &&
      account.sign < 0 &&
      /. less /.test(account.entry.label),
    [
      'it may be an asset after depreciation, or the depreciation itself.',
      'they may be assets after depreciation, or the depreciation itself.',
    ],
    ['asset', 'depreciation'],
  ],
  [
    (account) =>
      isPlaced(account) &&
      account.section === 'cash' &&
      worthOf(account) > 0 &&
      soundsOwed(account.entry.label),
    [
      'it stands among the bank accounts, but sounds like a debt.',
      'they stand among the bank accounts, but sound like debts.',
    ],
    ['debt', 'cash'],
  ],
  [
    (account, reading) =>
      account.nature === 'debt' &&
      worthOf(account) > 0 &&
      !account.isTyped &&
      !isSignProven(account, reading),
    [
      'its sign differs from the other debts’. Does the firm owe it, or is it owed to the firm?',
      'their signs differ from the other debts’. Does the firm owe them, or are they owed to the firm?',
    ],
    ['debt', 'asset'],
  ],
  [
    (account) =>
      isPlaced(account) &&
      account.nature === 'asset' &&
      account.factor < 0 &&
      account.sign < 0 &&
      !account.entry.words.isContra &&
      !isWriteDown(account) &&
      worthOf(account) < 0,
    [
      'it stands among the assets, but their total comes out only if it is subtracted.',
      'they stand among the assets, but the total comes out only if they are subtracted.',
    ],
    ['depreciation', 'debt', 'asset'],
  ],
  [
    (account) =>
      isHeld(account) && account.entry.name === '' && account.entry.code === '' && !account.provenBy,
    [
      'it has an amount but no name, and is not the sum of the rows above.',
      'they have amounts but no names, and are not the sums of the rows above.',
    ],
    ['total', 'asset', 'debt', 'skip'],
  ],
];

function typeTextOf({ entry }: Account, columns: readonly { index: number }[]): string {
  return columns.map(({ index }) => textOf(entry.row.cells[index])).find(Boolean) ?? '';
}

/** In a table whose rows mostly have types, a row without a known one may be anything. */
function askAboutTypes(accounts: readonly Account[], inquiry: Inquiry): void {
  for (const layout of new Set(accounts.map(({ entry }) => entry.layout))) {
    const own = accounts.filter(({ entry }) => entry.layout === layout);
    const columns = withRole(layout.columns, 'type').filter((column) => !holdsSides(column));
    const typed = own.filter(({ isTyped }) => isTyped);
    if (typed.length === 0) continue;
    const unknown = own.filter(
      (each) => isUnplaced(each) && typeTextOf(each, columns) !== '' && worthOf(each) > 0,
    );
    // A register's categories are all of assets, and there is no end of them.
    const namesSections = typed.some(
      (each) => each.nature !== 'asset' || mainSectionOf(fold(typeTextOf(each, columns))),
    );
    if (namesSections && typed.length * 2 >= own.length) {
      const types = listed([...new Set(unknown.map((each) => quoted(typeTextOf(each, columns))))]);
      const phrase: Phrase = [`the type ${types} is not known.`, `no type is known for ${types}.`];
      inquiry.ask(
        unknown.map(({ entry }) => entry),
        phrase,
        ANY_ITEM,
      );
    }
    if (!typed.some(({ section }) => section === 'asset')) continue;
    let above: Account | undefined;
    const blank = own.filter((account) => {
      if (account.isTyped) above = account;
      return (
        isUnplaced(account) &&
        typeTextOf(account, columns) === '' &&
        above !== undefined &&
        above.nature !== 'asset'
      );
    });
    const phrase: Phrase = [
      'its type is blank. It may or may not share that of the row above.',
      'their types are blank. They may or may not share that of the row above.',
    ];
    inquiry.ask(
      blank.map(({ entry }) => entry),
      phrase,
      ANY_ITEM,
    );
  }
}

function askAboutRowsBelowBoth(accounts: readonly Account[], inquiry: Inquiry): void {
  const firstOf = (section: string): number =>
    accounts.find((each) => isPlaced(each) && each.section === section)?.entry.at ?? Infinity;
  const end = Math.max(firstOf('asset'), firstOf('debt'));
  const strays = accounts.filter(
    (each) => isUnplaced(each) && each.entry.at > end && !(each.provenBy && worthOf(each) < 0),
  );
  const phrase: Phrase = [
    'it stands below both the assets and the debts.',
    'they stand below both the assets and the debts.',
  ];
  inquiry.ask(
    strays.map(({ entry }) => entry),
    phrase,
    ['skip', 'equity', 'asset', 'debt'],
  );
}

/** In a list that marks no debts at all, a loan with a positive amount must not pass for an asset. */
function queryUnmarkedDebts(accounts: readonly Account[], inquiry: Inquiry): void {
  const marksDebts = accounts.some(
    (each) => isHeld(each) && each.basis !== 'choice' && worthOf(each) < 0 && !each.entry.words.isWriteDown,
  );
  const soundsLikeDebt = (account: Account): boolean => {
    const { label } = account.entry;
    if (account.nature !== 'asset' || worthOf(account) <= 0 || inquiry.asked.has(account.entry)) return false;
    if (isUnplaced(account))
      return !account.entry.hasSide && (soundsOwed(label) || HINTS_AT_DEBT.test(label));
    return (account.basis === 'figures' || (isPlaced(account) && !account.provenBy)) && soundsOwed(label);
  };
  const entries = accounts
    .filter((each) => !each.entry.chosen && soundsLikeDebt(each))
    .map(({ entry }) => entry);
  if (entries.length === 0) return;
  if (marksDebts || entries.some(({ value }) => value === null)) {
    const message = `Taken as assets, though each sounds like a debt: ${rowsOf(entries)}.`;
    inquiry.findings.warn(message, rowSetting(entries[0].key, 'debt'));
    return;
  }
  const phrase: Phrase = [
    'it sounds like a debt, but its amount is positive and nothing marks it as one.',
    'each sounds like a debt, but their amounts are positive and nothing marks them as debts.',
  ];
  inquiry.ask(entries, phrase, ['debt', 'asset']);
}

export function askAboutDoubts(reading: Reading, inquiry: Inquiry): void {
  const accounts = reading.accounts.filter(
    (account) => worthOf(account) !== 0 || account.entry.figures.size > 0,
  );
  const guessed = accounts.filter(({ basis }) => basis !== 'choice');
  const isBalanced = reading.balance?.agrees === true;
  for (const [isOf, phrase, kinds] of isBalanced ? ALWAYS : [...ALWAYS, ...UNLESS_BALANCED]) {
    inquiry.ask(
      guessed.filter((account) => isOf(account, reading)).map(({ entry }) => entry),
      phrase,
      kinds,
    );
  }
  if (isBalanced) return;
  askAboutTypes(accounts, inquiry);
  askAboutRowsBelowBoth(accounts, inquiry);
  queryUnmarkedDebts(accounts, inquiry);
}
