import { toDecimal, type Amount } from '../../money/amount.ts';
import type { Firm } from '../case/model.ts';
import type { Option } from './option.ts';

/** An option as JSON holds it, with amounts as decimals. */
export function writeOption({ digits }: Firm, { outcome, ...option }: Option): object {
  const write = (amount: Amount | null): string | null =>
    amount === null ? null : toDecimal(amount, digits);
  if (!outcome) return { ...option, outcome };
  const lots = outcome.lots.map(({ party, cash, agreed, own, overSale }) => ({
    party,
    cash: write(cash),
    agreed: write(agreed),
    own: write(own),
    overSale: write(overSale),
  }));
  const { paid, sold, short, largestEnvy } = outcome;
  return {
    ...option,
    outcome: { lots, paid: write(paid), sold, short: write(short), largestEnvy: write(largestEnvy) },
  };
}
