import type { Reading } from '../certificate/reading.ts';
import type { Money } from '../certificate/statement.ts';
import type { SheetChoices } from '../model/choices.ts';
import type { CapitalAccount } from '../model/preview.ts';
import { capitalAccountsOf } from './capital.ts';
import { depreciate, type WriteDown } from './depreciation.ts';
import { itemsOf, type Item } from './items.ts';
import { termsOf, type Terms } from './terms.ts';

/** What a reading puts into a case. */
export interface Draft extends Terms {
  readonly reading: Reading;
  readonly parties: readonly string[];
  /** Without the rows that were taken as the parties' loans. */
  readonly items: readonly Item[];
  readonly writeDowns: readonly WriteDown[];
  readonly capitalAccounts: readonly CapitalAccount[];
}

export function draftOf(
  reading: Reading,
  parties: readonly string[],
  choices: SheetChoices,
  money: Money,
): Draft {
  const { items, writeDowns } = depreciate(itemsOf(reading, parties), reading, choices, money);
  const terms = termsOf(items, parties, choices, money);
  const lent = new Set(terms.loans.map(({ item }) => item));
  return {
    ...terms,
    reading,
    parties,
    items: items.filter((item) => !lent.has(item)),
    writeDowns,
    capitalAccounts: capitalAccountsOf(reading.accounts, parties, choices),
  };
}
