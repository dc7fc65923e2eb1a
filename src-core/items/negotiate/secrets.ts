// What a party at the screen could learn by trying things, and so may not try.

import type { Sight } from '../../common/audience.ts';
import { faultAt, type Fault } from '../../faults/fault.ts';
import type { Division } from '../case/division.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import { hasPrivateFigures } from '../case/private-figures.ts';
import type { Scenario } from '../case/schema.ts';

/** A breach that keeps a party's limits on payment from those who may not see them. */
export function breachFor({ confided }: Sight, firm: Firm, breach: Fault): Fault {
  if (breach.code !== 'breach.overLimit') return breach;
  const payer = firm.parties[Number(breach.path[1])];
  return confided.includes(payer.id) ? breach : faultAt(breach, 'breach.cannotPay', { party: payer.name });
}

function restsOnNoOwnFigure(firm: Firm): boolean {
  return !firm.parties.some((party) => hasPrivateFigures(firm, party));
}

/**
 * Cash that Evenhand works out shows the figures that it rests on, to whoever can choose the lots and look on.
 * Under `entitled` those are the agreed ones.
 */
export function mayRebalance(firm: Firm, { isWhole }: Sight, goal: Goal): boolean {
  return isWhole || goal === 'entitled' || restsOnNoOwnFigure(firm);
}

/**
 * A search places items by own figures under every goal, and takes a payment right up to its limit.
 * It also replaces the proposal, which no party does alone.
 */
export function maySolve(firm: Firm, { isWhole, confided }: Sight): boolean {
  return isWhole || (confided.length === 0 && restsOnNoOwnFigure(firm) && !firm.payments);
}

export function scenariosInSight(scenarios: readonly Scenario[], { isWhole, confided }: Sight): Scenario[] {
  return scenarios.filter(
    ({ mediatorOnly, triedBy }) => isWhole || !mediatorOnly || confided.some((id) => id === triedBy),
  );
}

/** The names of those who pay all that they can. None unless everyone's limits are in sight. */
export function payersAtTheirLimit(firm: Firm, { cash }: Division, { isWhole }: Sight): string[] {
  if (!isWhole) return [];
  return firm.parties.filter(({ leastCash }, party) => cash[party] === leastCash).map(({ name }) => name);
}
