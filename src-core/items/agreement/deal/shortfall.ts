import { sum } from '../../../basics/numbers.ts';
import { splitAmount } from '../../../money/split.ts';
import { ROUNDING } from '../../accounts/dues.ts';
import type { Firm } from '../../case/model.ts';
import type { Claim } from '../../explain/money-types.ts';

/**
 * The case's ratio for bearing what a partner cannot pay, if the claims bear it out. Another's limit, or typed cash,
 * can override it, and one bearer needs none.
 */
export function ratioBorneOut(
  { parties, deficiency }: Firm,
  claims: readonly Claim[],
): Firm['deficiency'] | null {
  const bearers = parties.filter(({ id }) => !claims.some(({ from }) => from === id));
  const weights = bearers.map(({ share, capital, loan }) =>
    deficiency === 'shares' ? share : Math.max(0, capital - loan),
  );
  if (bearers.length < 2 || sum(weights) === 0) return null;
  const parts = splitAmount(sum(claims.map(({ amount }) => amount)), weights);
  const isBorneOut = bearers.every(({ id }, at) => {
    const held = sum(claims.filter(({ to }) => to === id).map(({ amount }) => amount));
    return Math.abs(held - parts[at]) <= ROUNDING * parties.length;
  });
  return isBorneOut ? deficiency : null;
}
