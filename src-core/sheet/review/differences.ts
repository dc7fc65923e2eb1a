// A reading that contradicts the sheet is never accepted unasked.
import { sum } from '../../basics/numbers.ts';
import { balanceOf, isHeld } from '../accounts/account.ts';
import { contradictionsIn, type Reading } from '../certificate/reading.ts';
import { differencesIn, type Money } from '../certificate/statement.ts';
import type { SheetChoices } from '../model/choices.ts';
import type { Answer } from '../model/preview.ts';
import type { Inquiry } from './inquiry.ts';

const ACCEPT: Answer = {
  label: 'Take the rows as they are read',
  choices: { acceptsDifferences: true },
  settings: [{ choice: 'acceptsDifferences' }],
};

/** A typed list may set today's values beside old capital, and has no total to say that they should be equal. */
function claimsToBalance({ checks, isLedger, accounts }: Reading): boolean {
  return checks.length > 0 || isLedger || accounts.some(({ basis }) => basis === 'search');
}

/** `readUnchosen` gives the reading without the user's choices for rows. What only those cause, the user has asked for. */
export function reviewDifferences(
  reading: Reading,
  readUnchosen: () => Reading,
  choices: SheetChoices,
  money: Money,
  inquiry: Inquiry,
): void {
  const { findings } = inquiry;
  const held = reading.accounts.filter((account) => isHeld(account) && account.entry.amount);
  if (!reading.balance && held.length > 1 && sum(held.map(balanceOf)) === 0 && inquiry.asked.size === 0) {
    const message =
      "The debts equal the assets exactly, so some rows may be the partners' equity, or income.";
    findings.warn(message, { choice: 'rows', kind: 'equity' });
  }
  // An open question about a row may be the cause.
  if (contradictionsIn(reading) === 0 || inquiry.asked.size > 0) return;
  const hasChosen = Object.keys({ ...choices.rows, ...choices.corrections }).length > 0;
  const isSettled =
    choices.acceptsDifferences === true ||
    !claimsToBalance(reading) ||
    (hasChosen && contradictionsIn(readUnchosen()) === 0);
  if (isSettled) findings.warn(differencesIn(reading, money));
  else
    findings.ask(`${differencesIn(reading, money)} Correct the rows, or take them as they are read.`, [
      ACCEPT,
    ]);
}
