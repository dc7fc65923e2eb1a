// What each party is due from a division, and the cash that brings them to it. No own figure is read here.
import { sum } from '../../basics/numbers.ts';
import type { Amount } from '../../money/amount.ts';
import { bundlesOf, poolOf, type Division } from '../case/division.ts';
import type { Firm, Valuation } from '../case/model.ts';
import { worthOf } from '../case/worth.ts';
import { bear } from './bear.ts';
import { entitlementsTo, type Entitlement } from './entitlement.ts';

/** A division at agreed values, by party. */
export interface Accounts {
  readonly lots: readonly Amount[];
  /** Out of all the lots together, so that sales and agreed costs fall on everyone by shares. */
  readonly dues: readonly Entitlement[];
  /** The lot less the due. They add up to zero. */
  readonly differences: readonly Amount[];
}

function lotsBeforeCash(firm: Firm, agreed: Valuation, holders: readonly number[]): Amount[] {
  return bundlesOf(firm, holders).map((bundle, party) => worthOf(agreed, bundle) + agreed.stakes[party]);
}

/** Null when some item has no agreed value. */
export function accountsOf(firm: Firm, { holders, cash }: Division): Accounts | null {
  if (!firm.agreed) return null;
  const lots = lotsBeforeCash(firm, firm.agreed, holders).map((lot, party) => lot + cash[party]);
  const dues = entitlementsTo(firm, sum(lots));
  return { lots, dues, differences: lots.map((lot, party) => lot - dues[party].total) };
}

/** Cash and dues are rounded apart, so a lot may miss its due by this much with nobody short. */
export const ROUNDING: Amount = 1;

/** How far a lot with this difference is below its due. Zero when it is not, or only by rounding. */
export function shortBy(difference: Amount): Amount {
  return difference < -ROUNDING ? -difference : 0;
}

/** What the parties lack of their dues, in all. */
export function shortfallOf({ differences }: Accounts): Amount {
  return sum(differences.map(shortBy));
}

/** By capital accounts, without loans, as in Garner v Murray. Where none of the bearers has any, by shares. */
export function deficiencyRatio({ parties, deficiency }: Firm, bearers: readonly number[]): number[] {
  const capitals = bearers.map((party) => Math.max(0, parties[party].capital - parties[party].loan));
  if (deficiency === 'capital' && sum(capitals) > 0) return capitals;
  return bearers.map((party) => parties[party].share);
}

/**
 * The cash under the goal `entitled`. It brings each lot to its due. A party whose limit is in the way pays up to it,
 * and the others share what is lacking. It adds up to the pool unless all the limits together are too low for that.
 */
export function dueCash(firm: Firm, holders: readonly number[]): Amount[] {
  if (!firm.agreed) throw new RangeError('Expected an agreed value for every item.');
  const lots = lotsBeforeCash(firm, firm.agreed, holders);
  const dues = entitlementsTo(firm, sum(lots) + poolOf(firm, holders));
  const owed = dues.map(({ total }, party) => total - lots[party]);
  const payable = firm.parties.map(({ leastCash }, party) => Math.max(owed[party], leastCash));
  const room = firm.parties.map(({ leastCash }, party) => payable[party] - leastCash);
  const borne = bear(sum(payable) - sum(owed), room, (bearers) => deficiencyRatio(firm, bearers));
  return payable.map((amount, party) => amount - borne[party]);
}
