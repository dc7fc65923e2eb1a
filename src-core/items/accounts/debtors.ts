import { range, sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import { splitAmount } from '../../money/split.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import { hasPrivateFigures } from '../case/private-figures.ts';
import { settlesAsVersion2 } from '../case/version.ts';
import { deficiencyRatio, ROUNDING, shortBy } from './dues.ts';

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

/** Those who hold more than their due, and can pay no more. */
function keepersOfMore(firm: Firm, goal: Goal, positions: readonly Position[]): number[] {
  if (positions.every(({ difference }) => shortBy(difference ?? 0) === 0)) return [];
  const isOwed = followsTheAccounts(firm, goal);
  return firm.parties.flatMap(({ leastCash, isInsolvent }, party) => {
    const { cash, difference } = positions[party];
    const keepsMore = cash === leastCash && (difference ?? 0) > ROUNDING;
    return keepsMore && (isOwed || isInsolvent) ? party : [];
  });
}

/** What some parties owe, and the ratio in which the others hold the claims to it. Both are by party. */
export interface Unpaid {
  readonly owed: readonly Amount[];
  readonly heldIn: readonly Amount[];
}

/** Of `differences`, the debtors' are owed to those who are short, in the ratio of what they lack. */
function owedToTheShort(differences: readonly Amount[], debtors: readonly number[]): Unpaid {
  return {
    owed: differences.map((difference, party) => (debtors.includes(party) ? difference : 0)),
    heldIn: differences.map((difference) => Math.max(0, -difference)),
  };
}

/**
 * A limit on paying does not free a party from their part of an insolvent's shortfall. So that is split by the case's
 * ratio first, and whoever cannot find their part owes it to those who have. Undefined where no limit is in the way.
 */
function insolvencyFirst(
  firm: Firm,
  positions: readonly Position[],
  insolvent: readonly number[],
): Unpaid[] | undefined {
  const differences = positions.map(({ difference }) => difference ?? 0);
  const bearers = range(positions.length).filter((party) => !insolvent.includes(party));
  const { owed } = owedToTheShort(differences, insolvent);
  const parts = splitAmount(sum(owed), deficiencyRatio(firm, bearers));
  const heldIn = differences.map((_, party) => (bearers.includes(party) ? parts[bearers.indexOf(party)] : 0));
  const left = differences.map((difference, party) => difference - owed[party] + heldIn[party]);
  const behind = bearers.filter((party) => left[party] > ROUNDING);
  const areAtLimits = behind.every((party) => positions[party].cash === firm.parties[party].leastCash);
  return behind.length > 0 && areAtLimits ? [{ owed, heldIn }, owedToTheShort(left, behind)] : undefined;
}

/** All that stands as claims. It is the same for every audience, since all of them sign for it. */
export function unpaidAmong(firm: Firm, goal: Goal, positions: readonly Position[]): Unpaid[] {
  const debtors = keepersOfMore(firm, goal, positions);
  if (debtors.length === 0) return [];
  const insolvent = debtors.filter((party) => firm.parties[party].isInsolvent);
  const differences = positions.map(({ difference }) => difference ?? 0);
  const isByRatio = insolvent.length > 0 && followsTheAccounts(firm, goal);
  const inTurn = isByRatio ? insolvencyFirst(firm, positions, insolvent) : undefined;
  return inTurn ?? [owedToTheShort(differences, debtors)];
}

/** The parties against whom a claim stands. */
export function debtorsAmong(firm: Firm, goal: Goal, positions: readonly Position[]): number[] {
  const unpaid = unpaidAmong(firm, goal, positions);
  return range(positions.length).filter((party) => unpaid.some(({ owed }) => owed[party] > 0));
}
