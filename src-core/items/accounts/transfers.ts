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
}
