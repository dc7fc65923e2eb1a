import type { Amount } from '../../money/amount.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import { hasPrivateFigures } from '../case/private-figures.ts';
import { settlesAsVersion2 } from '../case/version.ts';
import { ROUNDING, shortBy } from './dues.ts';

/** Where a party stands against their due. */
export interface Position {
  readonly cash: Amount;
  /** The lot less the due. Null when there are no dues. */
  readonly difference: Amount | null;
}

/**
 * Where cash is meant to follow the accounts, a party who stops at their limit still owes the rest. Where it
 * follows own figures, a difference from the due is the goal's doing. A version 1 case knew no claims.
 */
function followsTheAccounts(firm: Firm, goal: Goal): boolean {
  if (goal === 'entitled') return true;
  return settlesAsVersion2(firm.file) && !firm.parties.some((party) => hasPrivateFigures(firm, party));
}

/** The parties against whom a claim stands: they hold more than their due, and can pay no more. */
export function debtorsAmong(firm: Firm, goal: Goal, positions: readonly Position[]): number[] {
  if (positions.every(({ difference }) => shortBy(difference ?? 0) === 0)) return [];
  const isOwed = followsTheAccounts(firm, goal);
  return firm.parties.flatMap(({ leastCash, isInsolvent }, party) => {
    const { cash, difference } = positions[party];
    const keepsMore = cash === leastCash && (difference ?? 0) > ROUNDING;
    return keepsMore && (isOwed || isInsolvent) ? party : [];
  });
}
