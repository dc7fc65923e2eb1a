import { sum } from '../../basics/numbers.ts';
import type { Balance } from '../model/preview.ts';
import type { Slack } from '../sums/rounding.ts';
import { balanceOf, isHeld, isTrading, type Account } from './account.ts';

/** Sets the assets less the debts against the capital. Null if the sheet has nothing to set them against. */
export function balanceIn(accounts: readonly Account[], slack: Slack): Balance | null {
  const totalOf = (some: readonly Account[]): number => sum(some.map(balanceOf));
  const [held, trading] = [accounts.filter(isHeld), accounts.filter(isTrading)];
  const equity = accounts.filter(({ nature, entry }) => nature === 'equity' && entry.amount !== null);
  const net = totalOf(held) - sum(held.map(({ entry }) => entry.lien ?? 0));
  const capital = 0 - totalOf(equity);
  const against = (profit: number): Balance => {
    const difference = net - capital - profit;
    return { net, capital, profit, difference, agrees: Math.abs(difference) <= slack(net, accounts.length) };
  };

  const [withProfit, withoutProfit] = [against(0 - totalOf(trading)), against(0)];
  if (held.length === 0) return null;
  if (equity.length > 0)
    return Math.abs(withoutProfit.difference) < Math.abs(withProfit.difference) ? withoutProfit : withProfit;
  const isLedger = trading.some(({ entry }) => entry.hasSide);
  return trading.length > 0 && (withProfit.agrees || isLedger) ? withProfit : null;
}
