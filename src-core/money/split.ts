import { floorDivide, range, sum } from '../basics/numbers.ts';
import type { Amount } from './amount.ts';

/**
 * Splits an amount by whole-number weights without losing a unit: the largest remainders round up.
 *
 * @example splitAmount(100, [1, 1, 1]) // [34, 33, 33]
 */
export function splitAmount(amount: Amount, weights: readonly number[]): Amount[] {
  const whole = weights.reduce((total, weight) => total + BigInt(weight), 0n);
  const exact = weights.map((weight) => BigInt(amount) * BigInt(weight));
  const parts = exact.map((each) => Number(floorDivide(each, whole)));
  const remainders = exact.map((each, index) => each - BigInt(parts[index]) * whole);
  const byRemainder = range(parts.length).sort((a, b) => Number(remainders[b] - remainders[a]));
  for (const index of byRemainder.slice(0, amount - sum(parts))) parts[index]++;
  return parts;
}
