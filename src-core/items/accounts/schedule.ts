// Who pays whom, and when.
import { floorDivide, sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import { splitAmount } from '../../money/split.ts';
import { RATE_DIGITS, type Firm, type Instalments } from '../case/model.ts';
import { bear } from './bear.ts';
import { transfersOf, type Transfer } from './transfers.ts';

export interface Payment extends Transfer {
  /** Months after closing. */
  readonly month: number;
  /** Paid on top of `amount`. Zero at closing. */
  readonly interest: Amount;
}

/** Turns a rate times months into a part of the debt. */
const RATE_DIVISOR = 12n * 100n * 10n ** BigInt(RATE_DIGITS);

/** Simple interest for one period, to the nearest minor unit. */
export function interestOn(outstanding: Amount, { rate, everyMonths }: Instalments): Amount {
  const exact = BigInt(outstanding) * BigInt(rate) * BigInt(everyMonths);
  return Number(floorDivide(2n * exact + RATE_DIVISOR, 2n * RATE_DIVISOR));
}

function instalmentsOf(debt: Transfer, terms: Instalments): Payment[] {
  let outstanding = debt.amount;
  return splitAmount(debt.amount, Array<number>(terms.count).fill(1)).map((amount, paid) => {
    const interest = interestOn(outstanding, terms);
    outstanding -= amount;
    return { ...debt, month: (paid + 1) * terms.everyMonths, amount, interest };
  });
}

/**
 * By party: the part of their cash that comes after closing, negative for a payer. A payer defers what is over their
 * limit, and those who are to receive cash wait for it in that ratio. If the creditors need more at closing than that
 * frees, those with room under their limit advance it, by shares.
 */
export function deferredCash({ parties }: Firm, cash: readonly Amount[]): Amount[] {
  const deferred = parties.map(({ leastAtClosing }, party) => Math.max(0, leastAtClosing - cash[party]));
  const receipts = cash.map((amount) => Math.max(0, amount));
  const awaited = bear(sum(deferred), receipts, (bearers) => bearers.map((party) => receipts[party]));
  const room = parties.map(({ leastAtClosing }, party) => cash[party] - awaited[party] - leastAtClosing);
  const advanced = bear(sum(deferred) - sum(awaited), room, (bearers) =>
    bearers.map((party) => parties[party].share),
  );
  return deferred.map((amount, party) => awaited[party] + advanced[party] - amount);
}

/** The payments that give each party their cash, which must be within the case's limits. They are in order of time. */
export function scheduleOf(firm: Firm, cash: readonly Amount[]): Payment[] {
  const { instalments } = firm;
  const later = deferredCash(firm, cash);
  const atClosing = transfersOf(cash.map((amount, party) => amount - later[party]));
  const afterwards = instalments
    ? transfersOf(later).flatMap((debt) => instalmentsOf(debt, instalments))
    : [];
  return [
    ...atClosing.map((transfer) => ({ ...transfer, month: 0, interest: 0 })),
    ...afterwards.sort((a, b) => a.month - b.month),
  ];
}
