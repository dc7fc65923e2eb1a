// Brute force for cases with the terms of a settlement. It reads the case by `literalFirm`, and rates every
// placement by the definitions, with cash in real numbers.
import { sum } from '../../src-core/basics/numbers.ts';
import { SOLD } from '../../src-core/items/case/division.ts';
import { itemsOf, literalLot } from '../support/definitions.ts';
import { canPayCreditors, exactCash, literalPool, worstAgreedStanding } from '../support/dues.ts';
import { cents } from '../support/literal-firm.ts';
import { bestCashLosses, extremes } from './cash-program.ts';

export function* allowedPlacements(firm, holders = []) {
  if (holders.length === firm.items.length) {
    if (canPayCreditors(firm, holders)) yield holders;
    return;
  }
  const { takers, proceeds } = firm.items[holders.length];
  for (const holder of proceeds === null ? takers : [...takers, SOLD]) {
    yield* allowedPlacements(firm, [...holders, holder]);
  }
}

const lotOf = (judge, holder, holders) => literalLot(judge, holder, itemsOf(holders, holder));

const totalOf = (firm, holders) =>
  literalPool(firm, holders) + sum(firm.parties.map((party, index) => lotOf(party, index, holders)));

/** The largest envy, and the largest that three edits leave. */
function envyOf(firm, holders, cash) {
  const { parties } = firm;
  let [largest, afterEdits] = [0, 0];
  for (const [i, party] of parties.entries()) {
    for (const [j, other] of parties.entries()) {
      const envy = (own, theirs) =>
        (2 *
          (party.share * (theirs + cash[j] - other.capital) -
            other.share * (own + cash[i] - party.capital))) /
        (party.share + other.share);
      const plain = envy(lotOf(party, i, holders), lotOf(party, j, holders));
      if (plain <= 0) continue;
      const least = extremes(firm, party, j, holders, Math.min);
      const edited = extremes(firm, party, i, holders, Math.max).map((own, edits) =>
        envy(own, least[3 - edits]),
      );
      largest = Math.max(largest, plain);
      afterEdits = Math.max(afterEdits, Math.min(...edited));
    }
  }
  return { largest, afterEdits };
}

export function debtLeftOf({ items }, holders) {
  const kept = items.filter((_, item) => holders[item] !== SOLD).flatMap((item) => item.lines);
  return sum(kept.filter((line) => line.type === 'liability').map((line) => cents(line.value)));
}

function rateEntitled(firm, holders, noise) {
  const cash = exactCash(firm, holders, 'shares');
  const { largest, afterEdits } = envyOf(firm, holders, cash);
  return {
    worst: -worstAgreedStanding(firm, holders),
    unmet: afterEdits > noise ? 1 : 0,
    total: -totalOf(firm, holders),
    envy: largest,
    debt: debtLeftOf(firm, holders),
    deferred: sum(firm.parties.map((party, index) => Math.max(0, party.leastAtClosing - cash[index]))),
    paid: sum(cash.map((amount) => Math.max(0, -amount))),
    sales: firm.items.filter(({ lines }, item) => holders[item] === SOLD && lines[0].type === 'asset').length,
  };
}

/** A placement's loss on each of the goal's criteria, in their order. Under a levelling goal, those that a proof covers. */
export function rate(firm, holders, goal, noise) {
  if (goal === 'entitled') return rateEntitled(firm, holders, noise);
  const [unmet, loss] = bestCashLosses(firm, holders, goal);
  const total = -totalOf(firm, holders);
  // Without cash to round, envy is a whole amount.
  const isCashless = !firm.payments && literalPool(firm, holders) === 0;
  const envy = isCashless ? Math.ceil(loss - noise) : loss;
  if (goal === 'equitable') return { unmet, worst: loss, total };
  return goal === 'efficient' ? { unmet, total, envy } : { unmet, envy, total };
}

const COUNTS = new Set(['unmet', 'sales']);

/** The criterion on which a rival is better by more than the tolerance, having been no worse before it. */
export function defeatOf(ours, rival, { noise, tolerance }) {
  for (const criterion of Object.keys(ours)) {
    const lead = ours[criterion] - rival[criterion];
    if (lead > (COUNTS.has(criterion) ? 0 : tolerance)) return criterion;
    if (lead < -noise) return null;
  }
  return null;
}
