<<<<<<< Updated upstream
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
=======
import { sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';

/** By party index, or null for the firm's cash. */
export interface Transfer {
  readonly from: number | null;
  readonly to: number | null;
  readonly amount: Amount;
}

/** What a party, or the firm, has to receive; negative when it has to pay. */
interface Account {
  readonly holder: number | null;
  readonly due: Amount;
}

/** The exact split takes 2^n steps. */
const MOST_SPLIT_EXACTLY = 12;

/** Splits accounts into as many circles that settle among themselves as possible. Each saves a transfer. */
function mostCircles(accounts: readonly Account[]): Account[][] {
  const subsets = 1 << accounts.length;
  const balance = new Float64Array(subsets);
  const circles = new Uint8Array(subsets);
  const last = new Uint8Array(subsets);
  for (let subset = 1; subset < subsets; subset++) {
    let most = -1;
    for (let member = 0; member < accounts.length; member++) {
      const others = subset ^ (1 << member);
      if (others > subset || circles[others] <= most) continue;
      most = circles[others];
      last[subset] = member;
      balance[subset] = balance[others] + accounts[member].due;
    }
    circles[subset] = most + (balance[subset] === 0 ? 1 : 0);
  }
  const split: Account[][] = [];
  for (let subset = subsets - 1; subset > 0; subset ^= 1 << last[subset]) {
    if (balance[subset] === 0) split.push([]);
    split[split.length - 1].push(accounts[last[subset]]);
  }
  return split;
}

/** Every transfer closes an account: both, where two amounts match, and else one of the two largest. */
function settle(accounts: readonly Account[]): Transfer[] {
  const transfers: Transfer[] = [];
  let open = accounts.map((account) => ({ ...account }));
  while (open.length > 0) {
    const payer = open.sort((a, b) => a.due - b.due)[0];
    const payee = open.find(({ due }) => due === -payer.due) ?? open[open.length - 1];
    const amount = Math.min(-payer.due, payee.due);
    transfers.push({ from: payer.holder, to: payee.holder, amount });
    payer.due += amount;
    payee.due -= amount;
    open = open.filter(({ due }) => due !== 0);
  }
  return transfers;
}

/**
 * The transfers that give each party their cash, draws on the firm's cash first. Nobody both pays and
 * receives. There are never more transfers than parties, and for up to 11 parties the fewest possible.
 */
export function transfersOf(cash: readonly Amount[]): Transfer[] {
  const accounts: Account[] = [
    { holder: null, due: -sum(cash) },
    ...cash.map((due, holder) => ({ holder, due })),
  ].filter(({ due }) => due !== 0);
  return (accounts.length <= MOST_SPLIT_EXACTLY ? mostCircles(accounts) : [accounts])
    .flatMap(settle)
    .sort((a, b) => (a.from ?? -1) - (b.from ?? -1) || (a.to ?? -1) - (b.to ?? -1));
>>>>>>> Stashed changes
}
