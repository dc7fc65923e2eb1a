// Tells what the sheet holds for each partner, and checks the user's choices about them.
import { sum } from '../../basics/numbers.ts';
import type { Money } from '../certificate/statement.ts';
import { capitalOf, partyCalled } from '../draft/capital.ts';
import type { Draft } from '../draft/draft.ts';
import { includes, rangeIn } from '../lines/ranges.ts';
import type { SheetChoices } from '../model/choices.ts';
import { listed, quoted, type Findings } from '../model/findings.ts';
import type { Answer, CapitalAccount } from '../model/preview.ts';

function described(accounts: readonly CapitalAccount[], money: Money): string {
  return listed(accounts.map(({ name, amount }) => `${quoted(name)} (${money(amount)})`));
}

export function noteCapital(
  { capitalAccounts, parties }: Draft,
  { capital }: SheetChoices,
  money: Money,
  findings: Findings,
): void {
  const shared = capitalAccounts.filter(({ owner }) => owner === null);
  if (!capital) {
    const offer = `Equity rows are no items, but can be taken as the parties' capital accounts: ${described(capitalAccounts, money)}.`;
    if (capitalAccounts.length > 0) findings.note(offer, { choice: 'capital' });
    return;
  }
  if (shared.length === capitalAccounts.length) {
    findings.warn('No capital was taken: no equity row names a party.', { choice: 'owners' });
    return;
  }
  if (shared.length > 0)
    findings.note(`Equity that names no party is left to be shared: ${described(shared, money)}.`, {
      choice: 'owners',
    });
  const without = parties.filter((party) => capitalOf(party, capitalAccounts) === null);
  if (without.length > 0)
    findings.warn(`No equity row was found for ${listed(without)}, who would get no capital back.`, {
      choice: 'owners',
    });
}

export function noteRevaluation(
  { items, loans, writeDowns, reading }: Draft,
  money: Money,
  findings: Findings,
): void {
  const hasBooks = reading.entries.some(({ source }) => source?.column.role === 'book');
  if (!hasBooks || !reading.balance || writeDowns.some(({ isTooLarge }) => isTooLarge)) return;
  const values = items.map(
    ({ kind, value, account }) => (kind === 'debt' ? -1 : 1) * (value ?? 0) - (account.entry.lien ?? 0),
  );
  const gain = sum(values) - sum(loans.map(({ amount }) => amount)) - reading.balance.net;
  if (gain === 0) return;
  findings.note(
    `At agreed values the firm is worth ${money(Math.abs(gain))} ${gain > 0 ? 'more' : 'less'} than its books say. The capital stays at book values, so this falls on the parties by their shares.`,
  );
}

function undoing(choice: 'loans' | 'goesWith', key: string): Answer {
  return {
    label: 'Drop that choice',
    choices: { [choice]: { [key]: '' } },
    settings: [{ choice, key, target: '' }],
  };
}

/** A choice that names no row or party must not pass as if it had been applied. */
export function checkChoices(
  { reading, parties, loans, leaders }: Draft,
  choices: SheetChoices,
  findings: Findings,
): void {
  const keys = new Set(reading.entries.map(({ key }) => key));
  const isFilledRange = (key: string): boolean =>
    choices.rows?.[key] !== undefined &&
    reading.entries.some(({ layout, row }) => includes(rangeIn(layout.table, key), row.number));
  const missing = Object.keys({
    ...choices.rows,
    ...choices.lowers,
    ...choices.owners,
    ...choices.loans,
    ...choices.goesWith,
  }).find((key) => !keys.has(key) && !isFilledRange(key));
  if (missing !== undefined) {
    findings.ask(`Row ${missing} is blank or not in the sheet, so nothing can be chosen for it.`);
    return;
  }
  for (const [what, names] of [
    ['Capital', choices.owners],
    ['A loan', choices.loans],
  ] as const) {
    const stranger = Object.values(names ?? {}).find((name) => name !== '' && !partyCalled(name, parties));
    if (stranger) findings.ask(`${what} is given to ${quoted(stranger)}, who is not one of the parties.`);
  }
  const applied = new Set(
    [...loans.map(({ item }) => item), ...leaders.keys()].map(({ account }) => account.entry.key),
  );
  const isIdle = ([key, target]: [string, string]): boolean => target !== '' && !applied.has(key);
  const idleLoan = Object.entries(choices.loans ?? {})
    .filter(([, party]) => partyCalled(party, parties))
    .find(isIdle);
  if (idleLoan) {
    const [key] = idleLoan;
    findings.ask(
      `Row ${key} cannot be a loan: it must be an item with a value, and no own figures, lien or cost.`,
      [undoing('loans', key)],
    );
  }
  const idlePair = Object.entries(choices.goesWith ?? {}).find(isIdle);
  if (idlePair) {
    const [key, leader] = idlePair;
    findings.ask(`Row ${key} cannot go with row ${leader}: both must be items.`, [undoing('goesWith', key)]);
  }
}
