// The changes of terms that would let the parties pay for a placement in full.

import { sum } from '../../../basics/numbers.ts';
import { toDecimal, type Amount } from '../../../money/amount.ts';
import { amountIn } from '../../../money/stored.ts';
import { tryCompile } from '../../case/compile.ts';
import { poolOf, type Division } from '../../case/division.ts';
import type { Firm } from '../../case/model.ts';
import type { Change, Payers } from '../../case/remedy-schema.ts';

/** Terms for the parties to start from. Instalments count at face value, so the division does not rest on them. */
export const ALLOW_INSTALMENTS: Change = {
  kind: 'allow-instalments',
  instalments: { count: 3, everyMonths: 12, interest: '5' },
};

/** Where no payment was foreseen, one that is below this part of all the dues is not worth spreading over years. */
const LEAST_PART_TO_DEFER = 0.01;

/** The case in which every party but an insolvent one can pay any sum at closing. */
export function withAmpleCash({ file }: Firm): Firm | undefined {
  const parties = file.parties.map((party) =>
    party.insolvent ? party : { ...party, maxPayment: undefined, maxDeferred: undefined },
  );
  return tryCompile({ ...file, payments: true, parties }).firm;
}

/** A limit that a party gave stays in the case while payments are off, and binds them again once those are allowed. */
export function mostRaiseOf({ payments, parties, file, currency }: Firm, party: number): number {
  if (parties[party].isInsolvent) return 0;
  return payments ? Infinity : (amountIn(file.parties[party].maxPayment, currency) ?? Infinity);
}

/** By party, as a change lists them. */
export function payersOf({ parties, digits }: Firm, amounts: readonly Amount[]): Payers {
  return parties.flatMap(({ id }, party) =>
    amounts[party] > 0 ? { party: id, amount: toDecimal(amounts[party], digits) } : [],
  );
}

/** `raises`, and as much more as it takes to pay the creditors at closing, from those who would defer it. */
function withCreditorsPaid(firm: Firm, { holders, cash }: Division, raises: readonly Amount[]): Amount[] {
  const atClosing = firm.parties.map(({ leastAtClosing }, party) => raises[party] - leastAtClosing);
  let lacking = 0 - poolOf(firm, holders) - sum(atClosing);
  return raises.map((raise, party) => {
    const deferred = 0 - cash[party] - atClosing[party];
    const more = Math.max(0, Math.min(lacking, deferred));
    lacking -= more;
    return raise + more;
  });
}

/** Each way in which the terms could allow for `wanted`, a division that was made with ample cash. */
export function changesToAfford(firm: Firm, wanted: Division, allDues: Amount): Change[] {
  const lacks = firm.parties.map(({ leastCash, isInsolvent }, party) =>
    isInsolvent ? 0 : Math.max(0, leastCash - wanted.cash[party]),
  );
  const isLacking = sum(lacks) > 0;
  if (!firm.payments) {
    const raises = lacks.map((lack, party) => Math.min(lack, mostRaiseOf(firm, party)));
    const changes: Change[] =
      sum(raises) > 0 ? [{ kind: 'allow-payments', payers: payersOf(firm, raises) }] : [];
    const isWorthDeferring = sum(lacks) > sum(raises) || sum(lacks) > LEAST_PART_TO_DEFER * allDues;
    return isWorthDeferring ? [...changes, ALLOW_INSTALMENTS] : changes;
  }

  const changes: Change[] = [];
  if (isLacking) {
    changes.push(
      firm.instalments ? { kind: 'raise-deferred', payers: payersOf(firm, lacks) } : ALLOW_INSTALMENTS,
    );
  }
  const payers = payersOf(firm, withCreditorsPaid(firm, wanted, lacks));
  return payers.length > 0 ? [...changes, { kind: 'raise-limits', payers }] : changes;
}
