import { sum } from '../../basics/numbers.ts';
import type { Fault } from '../../faults/fault.ts';
import { InputError } from '../../faults/input-error.ts';
import { orFault } from '../../faults/or-fault.ts';
import type { Amount } from '../../money/amount.ts';
import { amountIn } from '../../money/stored.ts';
import { breachesOf, poolOf, SOLD, type Division } from '../case/division.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import type { Result } from '../case/result-schema.ts';
import type { SavedProposal } from '../case/schema.ts';
import type { Certificate } from '../fairness/certificate.ts';
import { divisionOf } from '../result/read.ts';
import { byHand, type Certified } from '../result/write.ts';
import { withoutLimits, withPoolShared } from './cash.ts';
import { withoutLocks } from './locks.ts';

/** A saved division, held against the case as it is now. */
export type Revisited =
  | {
      /** `changed`: the figures have, but it keeps to the terms. `breaks`: it can be appraised, but not adopted. */
      readonly state: 'current' | 'changed' | 'breaks';
      /** The case to explain it under, which has no locks or limits when it breaks them. */
      readonly firm: Firm;
      readonly division: Division;
      readonly result: Result;
      /** Absent where nothing has needed it yet. */
      readonly certificate?: Certificate;
      readonly breaches: readonly Fault[];
      /** What the cash to hand out has gained since, which `division` shares among all. */
      readonly poolChange: Amount;
    }
  /** The case has other parties, or items that it does not place. */
  | { readonly state: 'unfit' };

export function unrestricted(firm: Firm): Firm {
  return withoutLimits(withoutLocks(firm));
}

/** As much of an earlier division as the case still has a place for: by item, and by party. */
export function remainsOf(
  firm: Firm,
  { parties, sold }: Result,
): { holders: (number | undefined)[]; cash: (Amount | undefined)[] } {
  const lots = firm.parties.map(({ id }) => parties.find((lot) => lot.id === id));
  const holderOf = new Map([
    ...sold.map((item) => [item, SOLD] as const),
    ...lots.flatMap((lot, party) => lot?.items.map((item) => [item, party] as const) ?? []),
  ]);
  return {
    holders: firm.items.map(({ id }) => holderOf.get(id)),
    cash: lots.map((lot) => amountIn(lot?.cash, firm.currency)),
  };
}

function isWhole(list: readonly (number | undefined)[]): list is number[] {
  return !list.includes(undefined);
}

/** A division that keeps to the terms that it was made for. */
export function current(firm: Firm, { result, certificate }: Certified): Revisited {
  return {
    state: 'current',
    firm,
    division: certificate.division,
    result,
    certificate,
    breaches: [],
    poolChange: 0,
  };
}

function underSameTerms(firm: Firm, result: Result): Revisited {
  const division = orFault(() => divisionOf(firm, result));
  // It is unfit only if the case file was edited by hand.
  if (division instanceof InputError || breachesOf(firm, division).length > 0) return { state: 'unfit' };
  return { state: 'current', firm, division, result, breaches: [], poolChange: 0 };
}

/** A division that was made for other terms is appraised afresh, under `goal`. */
export function revisit(
  firm: Firm,
  terms: string,
  saved: SavedProposal,
  goal = saved.result.goal,
): Revisited {
  if (saved.terms === terms) return underSameTerms(firm, saved.result);
  const { holders, cash } = remainsOf(firm, saved.result);
  if (!isWhole(holders) || !isWhole(cash) || cash.length !== saved.result.parties.length)
    return { state: 'unfit' };
  const breaches = breachesOf(firm, withPoolShared(firm, { holders, cash }));
  const under = breaches.length === 0 ? firm : unrestricted(firm);
  const division = withPoolShared(under, { holders, cash });
  // Such as the sale of an item that no longer has a price.
  if (breachesOf(under, division).length > 0) return { state: 'unfit' };
  return {
    state: under === firm ? 'changed' : 'breaks',
    firm: under,
    division,
    ...byHand(under, division, goal),
    breaches,
    poolChange: poolOf(firm, holders) - sum(cash),
  };
}

/** For setting beside another: by one goal's measure, whichever it was made for. */
export function underGoal(revisited: Revisited, goal: Goal): Revisited {
  if (revisited.state === 'unfit' || revisited.result.goal === goal) return revisited;
  return { ...revisited, ...byHand(revisited.firm, revisited.division, goal) };
}

/** The names of the items that were placed before, and now lie elsewhere. */
export function itemsMoved({ items }: Firm, before: Result, after: Result): string[] {
  const placesIn = ({ parties, sold }: Result): Map<string, string | null> =>
    new Map<string, string | null>([
      ...parties.flatMap((party) => party.items.map((item) => [item, party.id] as const)),
      ...sold.map((item) => [item, null] as const),
    ]);
  const [was, is] = [placesIn(before), placesIn(after)];
  return items.filter(({ id }) => was.has(id) && was.get(id) !== is.get(id)).map(({ name }) => name);
}
