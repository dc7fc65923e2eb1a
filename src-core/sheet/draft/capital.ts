import { sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import type { Account } from '../accounts/account.ts';
import { ownerOf } from '../accounts/owners.ts';
import type { SheetChoices } from '../model/choices.ts';
import type { CapitalAccount } from '../model/preview.ts';
import { containing, fold, hasWords, without } from '../words/match.ts';
import { clueIn } from '../words/natures.ts';
import { CAPITAL, EQUITY, PARTNER_ACCOUNT, WITHDRAWN } from '../words/rows.ts';
import { isFiller } from '../words/sections.ts';

const OF_PARTNERS = containing('partners?, members?, owners?, accounts, gesellschafter*, associes, socios');
const MOST_WORDS_IN_A_NAME = 4;

function equityIn(accounts: readonly Account[]): Account[] {
  return accounts.filter(
    ({ nature, entry }) => nature === 'equity' && (entry.amount ?? entry.value) !== null,
  );
}

export function partyCalled(name: string, parties: readonly string[]): string | undefined {
  return parties.find((party) => fold(party) === fold(name));
}

/** A row belongs to the party that it names, or else to the one whose heading or total it lies under. */
export function ownerOfAccount({ entry, path }: Account, parties: readonly string[]): string | undefined {
  const labels = [entry.label, ...path.map(({ label }) => label).reverse()];
  return labels.map((label) => ownerOf(label, parties)).find(Boolean);
}

/** The equity rows, at book values, with what the firm owes a partner positive. */
export function capitalAccountsOf(
  accounts: readonly Account[],
  parties: readonly string[],
  { owners }: SheetChoices,
): CapitalAccount[] {
  return equityIn(accounts).map((account) => {
    const { key, name, amount, value } = account.entry;
    const chosen = owners?.[key];
    const owner = chosen === undefined ? ownerOfAccount(account, parties) : partyCalled(chosen, parties);
    return { row: key, name, amount: 0 - account.sign * (amount ?? value ?? 0), owner: owner ?? null };
  });
}

export function capitalOf(party: string, accounts: readonly CapitalAccount[]): Amount | null {
  const own = accounts.filter(({ owner }) => owner === party);
  return own.length > 0 ? sum(own.map(({ amount }) => amount)) : null;
}

/** What is left of "Capital - Ana" without the words for an account, if that could be a name. */
export function nameIn(text: string): string {
  const rest = [CAPITAL, WITHDRAWN, PARTNER_ACCOUNT].reduce(without, fold(text));
  const words = (text.replace(/['’]s\b/g, '').match(/\p{L}[\p{L}'’.]*/gu) ?? []).filter((word) =>
    hasWords(rest, fold(word)),
  );
  const isName =
    words.length <= MOST_WORDS_IN_A_NAME &&
    words.every((word) => /^\p{Lu}/u.test(word) || text === text.toLowerCase());
  return isName && !clueIn(rest) && !isFiller(rest) ? words.join(' ') : '';
}

/** The names in the capital accounts and their headings, as a suggestion for a sheet that names no parties otherwise. */
export function namesInAccounts(accounts: readonly Account[]): string[] {
  const texts = equityIn(accounts).flatMap(({ entry, path }) => {
    const headings = path
      .filter(({ isHeading, section }) => isHeading && !section)
      .map((group) => group.entry.name);
    const isOfSomeone =
      CAPITAL.test(entry.label) ||
      /\bcurrent\b/.test(entry.label) ||
      OF_PARTNERS.test(path.at(-1)?.entry.label ?? '');
    return [...headings, ...(isOfSomeone && !EQUITY.test(entry.label) ? [entry.name] : [])];
  });
  const names = [...new Set([...new Set(texts)].map(nameIn))].filter((name) => name !== '');
  return names.filter(
    (name) => !names.some((other) => other.length > name.length && hasWords(fold(other), fold(name))),
  );
}
