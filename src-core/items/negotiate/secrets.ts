// What a party at the screen could learn by trying things, and so may not try.

import type { Sight } from '../../common/audience.ts';
import { faultAt, type Fault } from '../../faults/fault.ts';
import type { Division } from '../case/division.ts';
import type { Firm } from '../case/model.ts';
import { hasPrivateFigures } from '../case/private-figures.ts';
import type { Scenario } from '../case/schema.ts';

/** Cash that stopped at a limit would show it to the room. Without the limit it goes past, and is refused. */
export function withoutHiddenLimits(firm: Firm, { confided, isWhole }: Sight): Firm {
  if (isWhole || !firm.payments) return firm;
  const parties = firm.parties.map((party) =>
    confided.includes(party.id) ? party : { ...party, leastCash: -Infinity },
  );
  return { ...firm, parties };
}

/** A breach that keeps a party's payment limit from those who may not see it. */
export function breachFor({ confided }: Sight, firm: Firm, breach: Fault): Fault {
  if (breach.code !== 'breach.overLimit') return breach;
  const payer = firm.parties[Number(breach.path[1])];
  return confided.includes(payer.id) ? breach : faultAt(breach, 'breach.cannotPay', { party: payer.name });
}

/** Cash that Evenhand works out shows the figures that it rests on, to whoever can choose the lots and look on. */
export function mayRebalance(firm: Firm, { isWhole }: Sight): boolean {
  return isWhole || !firm.parties.some((party) => hasPrivateFigures(firm, party));
}

/** A search also takes a payment right up to its limit. */
export function maySolve(firm: Firm, sight: Sight): boolean {
  return sight.isWhole || (mayRebalance(firm, sight) && !firm.payments);
}

export function scenariosInSight(scenarios: readonly Scenario[], { isWhole }: Sight): Scenario[] {
  return scenarios.filter(({ mediatorOnly }) => isWhole || !mediatorOnly);
}

/** The names of those who pay all that they can. None unless everyone's limits are in sight. */
export function payersAtTheirLimit(firm: Firm, { cash }: Division, { isWhole }: Sight): string[] {
  if (!isWhole) return [];
  return firm.parties.filter(({ leastCash }, party) => cash[party] === leastCash).map(({ name }) => name);
}
