// Turns the accounts that are assets and debts into the case's items, in which a debt's value is the amount owed.
import type { Amount } from '../../money/amount.ts';
import { isHeld, type Account } from '../accounts/account.ts';
import { choiceFor } from '../accounts/classify.ts';
import type { Reading } from '../certificate/reading.ts';
import { fold, hasWords } from '../words/match.ts';
import { DEPRECIATION, RECEIVABLE, soundsLikeCash } from '../words/rows.ts';
import { sectionOf } from '../words/sections.ts';

export interface Item {
  readonly account: Account;
  readonly name: string;
  readonly kind: 'asset' | 'cash' | 'debt';
  readonly value: Amount | null;
  /** By party name. */
  readonly figures: ReadonlyMap<string, Amount>;
  /** What was done to it, if anything. */
  readonly reason: string;
}

export const REASONS = {
  overdrawn: 'overdrawn',
  negative: 'a negative amount',
  owedToFirm: 'it lowers the debts, so it is owed to the firm',
  notCash: 'cash cannot have own figures, a lien or a cost',
  atBook: 'at its book value',
} as const;

/** Its agreed value, or else its first figure, with a debit positive and a credit negative. */
export function worthOf({ entry, sign }: Account): Amount {
  return sign * (entry.value ?? entry.amount ?? 0) + 0;
}

/** Depreciation or an allowance, which lowers other assets and is no item itself. */
export function isWriteDown(account: Account): boolean {
  const { entry, nature, basis, numberedAs, path } = account;
  if (nature !== 'asset' || basis === 'figures' || entry.value === null) return false;
  if (choiceFor(account) === 'depreciation') return true;
  if (entry.chosen || worthOf(account) > 0) return false;
  const isUnderOne = path.some(({ label }) => DEPRECIATION.test(label));
  return entry.words.isWriteDown || numberedAs === 'write-down' || isUnderOne;
}

/** A ledger lists every account that was ever opened. */
function isEmptyAccount({ entry, basis }: Account, { isLedger }: Reading): boolean {
  return isLedger && basis !== 'choice' && entry.value === 0 && entry.figures.size === 0;
}

/** Whether the sheet bears out that a debt with the opposite sign is owed to the firm. */
export function isSignProven({ provenBy }: Account, { isSigned, balance }: Reading): boolean {
  return provenBy !== undefined || isSigned || balance?.agrees === true;
}

function isCash(account: Account, parties: readonly string[], typesMarkCash: boolean): boolean {
  const { entry, section, isTyped, numberedAs } = account;
  const choice = choiceFor(account);
  if (choice === 'cash' || entry.chosen) return choice === 'cash';
  if (account.basis === 'figures') return false;
  if (isTyped && (section === 'cash' || typesMarkCash)) return section === 'cash';
  if (section === 'cash') return sectionOf(entry.label) !== 'asset' && !RECEIVABLE.test(entry.label);
  if (entry.value === null || entry.figures.size > 0) return false;
  // A partner's current account is a claim between the partner and the firm, and no money in the bank.
  const isPartners =
    /\bcurrent\b/.test(entry.label) && parties.some((party) => hasWords(entry.label, fold(party)));
  const ownName = fold(entry.name.slice(entry.name.lastIndexOf(':') + 1));
  const isNamedAfterBank =
    section === 'asset' && entry.label.endsWith(' bank') && !/\b(power|battery|piggy)\b/.test(entry.label);
  return (
    !isPartners &&
    (numberedAs === 'cash' || isNamedAfterBank || soundsLikeCash(entry.label) || soundsLikeCash(ownName))
  );
}

/** "Original cost" says little without the heading above it. */
function nameOf({ entry, path }: Account): string {
  const group = path.at(-1);
  if (!group || !/^((original|at) )?cost$/.test(entry.label)) return entry.name;
  const heading = path.findLast(({ label, isHeading }) => isHeading && label === group.label) ?? group;
  return `${heading.entry.name.replace(/^total (for )?/i, '')}: ${entry.name}`;
}

function changed(figures: Item['figures'], change: (figure: Amount) => Amount): Item['figures'] {
  return new Map([...figures].map(([party, figure]) => [party, change(figure) + 0]));
}

function asDebt(account: Account, reading: Reading): Item {
  const { entry, basis } = account;
  const isOwedToFirm =
    worthOf(account) > 0 && (isSignProven(account, reading) || (basis === 'choice' && !entry.chosen));
  return {
    account,
    name: nameOf(account),
    kind: isOwedToFirm ? 'asset' : 'debt',
    value: entry.value === null ? null : Math.abs(entry.value),
    figures: changed(entry.figures, Math.abs),
    reason: isOwedToFirm ? REASONS.owedToFirm : '',
  };
}

/** Cash is worth the same to everyone, so figures that say so are dropped, and others make it an asset. */
function asCash(item: Item): Item {
  const { lien, cost } = item.account.entry;
  const amounts = new Set([...item.figures.values(), ...(item.value === null ? [] : [item.value])]);
  const isPlain = !lien && !cost && amounts.size <= 1 && (item.value !== null || item.figures.size !== 1);
  if (!isPlain) return { ...item, reason: REASONS.notCash };
  return { ...item, kind: 'cash', value: [...amounts].at(0) ?? null, figures: new Map() };
}

function asAsset(account: Account, isMoney: boolean): Item {
  const { entry, sign } = account;
  const value = entry.value === null ? null : worthOf(account);
  const figures = changed(entry.figures, (figure) => sign * figure);
  const asset: Item = { account, name: nameOf(account), kind: 'asset', value, figures, reason: '' };
  const item = isMoney ? asCash(asset) : asset;
  if (item.value === null || item.value >= 0 || entry.chosen === 'asset') return item;
  const reason = item.kind === 'cash' ? REASONS.overdrawn : REASONS.negative;
  return {
    ...item,
    kind: 'debt',
    value: -item.value,
    figures: changed(item.figures, (figure) => -figure),
    reason,
  };
}

export function itemsOf(reading: Reading, parties: readonly string[]): Item[] {
  const typesMarkCash = reading.accounts.some(({ isTyped, section }) => isTyped && section === 'cash');
  return reading.accounts
    .filter((account) => isHeld(account) && !isWriteDown(account) && !isEmptyAccount(account, reading))
    .map((account) => {
      const item =
        account.nature === 'debt'
          ? asDebt(account, reading)
          : asAsset(account, isCash(account, parties, typesMarkCash));
      return account.entry.isAtBook && item.reason === '' ? { ...item, reason: REASONS.atBook } : item;
    });
}
