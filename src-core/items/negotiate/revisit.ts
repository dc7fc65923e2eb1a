import { sum } from '../../basics/numbers.ts';
import type { Fault } from '../../faults/fault.ts';
import { InputError } from '../../faults/input-error.ts';
import { orFault } from '../../faults/or-fault.ts';
import type { Amount } from '../../money/amount.ts';
import { breachesOf, poolOf, type Division } from '../case/division.ts';
import type { Goal } from '../case/goals.ts';
import type { Firm } from '../case/model.ts';
import type { Result } from '../case/result-schema.ts';
import type { SavedProposal } from '../case/schema.ts';
import type { Certificate } from '../fairness/certificate.ts';
import { divisionOf } from '../result/read.ts';
import { placesIn, remainsOf } from '../result/remains.ts';
import { byHand, type Certified } from '../result/write.ts';
import { settleCash } from '../solve/instant.ts';
import { withPoolShared } from './cash.ts';
import { hasComputedCash, workableGoal } from './dues.ts';
import { unrestricted, withoutLocks } from './unrestricted.ts';

/** A saved division, held against the case as it is now. */
export type Revisited =
  | {
      /** `changed`: the figures have, but it keeps to the terms. `breaks`: it can be appraised, but not adopted. */
      readonly state: 'current' | 'changed' | 'breaks';
      /** The case to explain it under, without the locks, or the locks and limits, that it breaks. */
      readonly firm: Firm;
      readonly division: Division;
      readonly result: Result;
      /** Absent where nothing has needed it yet. */
      readonly certificate?: Certificate;
      readonly breaches: readonly Fault[];
      /** What the cash to hand out has gained since, which `division` shares among all. */
      readonly poolChange: Amount;
      /** Its cash followed the dues, and today's dues give other amounts. `poolChange` is then zero. */
      readonly isRepaid: boolean;
    }
  /** The case has other parties, or items that it does not place. */
  | { readonly state: 'unfit' };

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
    isRepaid: false,
  };
}

/** Undefined if it does not keep to the terms after all, as when it was marked as made under no locks. */
function underSameTerms(firm: Firm, result: Result): Revisited | undefined {
  const division = orFault(() => divisionOf(firm, result));
  if (division instanceof InputError || breachesOf(firm, division).length > 0) return undefined;
  return { state: 'current', firm, division, result, breaches: [], poolChange: 0, isRepaid: false };
}

/**
 * A division that was made for other terms is appraised afresh, under `goal`. Cash that followed the dues does
 * so again. Any other stays, but for a change in what there is to hand out.
 */
export function revisit(
  firm: Firm,
  terms: string,
  saved: SavedProposal,
  goal = saved.result.goal,
): Revisited {
  const same = saved.terms === terms && underSameTerms(firm, saved.result);
  if (same) return same;
  const { holders, cash } = remainsOf(firm, saved.result);
  if (!isWhole(holders) || !isWhole(cash) || cash.length !== saved.result.parties.length)
    return { state: 'unfit' };

  const judgedBy = workableGoal(firm, goal);
  const followsDues = judgedBy === 'entitled' && saved.result.goal === 'entitled' && hasComputedCash(saved);
  const carriedTo = (under: Firm): Division =>
    followsDues ? settleCash(under, holders, judgedBy) : withPoolShared(under, { holders, cash });
  const carried = carriedTo(firm);
  const breaches = breachesOf(firm, carried);
  // A broken lock alone leaves the limits in force, so that the cash and the instalments stay as they were.
  const under =
    breaches.length === 0
      ? firm
      : [withoutLocks(firm), unrestricted(firm)].find(
          (freer) => breachesOf(freer, carriedTo(freer)).length === 0,
        );
  // Such as the sale of an item that no longer has a price.
  if (!under) return { state: 'unfit' };
  const division = under === firm ? carried : carriedTo(under);
  return {
    state: under === firm ? 'changed' : 'breaks',
    firm: under,
    division,
    ...byHand(under, division, judgedBy),
    breaches,
    poolChange: followsDues ? 0 : poolOf(firm, holders) - sum(cash),
    isRepaid: followsDues && division.cash.some((amount, party) => amount !== cash[party]),
  };
}

/** For setting beside another: by one goal's measure, whichever it was made for. */
export function underGoal(revisited: Revisited, goal: Goal): Revisited {
  if (revisited.state === 'unfit' || revisited.result.goal === goal) return revisited;
  return { ...revisited, ...byHand(revisited.firm, revisited.division, goal) };
}

/** The names of the items that were placed before, and now lie elsewhere. */
export function itemsMoved({ items }: Firm, before: Result, after: Result): string[] {
  const [was, is] = [placesIn(before), placesIn(after)];
  return items.filter(({ id }) => was.has(id) && was.get(id) !== is.get(id)).map(({ name }) => name);
}
