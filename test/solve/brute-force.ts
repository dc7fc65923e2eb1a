import { range, sum } from '../../src-core/basics/numbers.ts';
import { mayHold, poolOf, SOLD } from '../../src-core/items/case/division.ts';
import { certify, meetsRequirement } from '../../src-core/items/fairness/certificate.ts';

/** The goals that choose cash by the parties' own figures. `entitled` has its own tests. */
export const LEVELLING_GOALS = ['envy-free', 'equitable', 'efficient'];

export function* placements(firm, holders = []) {
  if (holders.length === firm.items.length) return yield holders;
  for (const holder of [...range(firm.parties.length), SOLD]) {
    if (mayHold(firm.items[holders.length], holder)) yield* placements(firm, [...holders, holder]);
  }
}

function* splits(pool, least) {
  if (least.length === 1) return yield [pool];
  for (let cash = least[0]; cash <= pool - sum(least.slice(1)); cash++) {
    for (const rest of splits(pool - cash, least.slice(1))) yield [cash + 0, ...rest];
  }
}

/** Every division within the terms, cash unit by unit, certified. Payment limits must be finite and small. */
export function* everyDivision(firm) {
  const least = firm.parties.map((party) => party.leastCash);
  for (const holders of placements(firm)) {
    for (const cash of splits(poolOf(firm, holders), least)) yield certify(firm, { holders, cash });
  }
}

export function worstStanding({ parties }, { values }) {
  const mean = sum(parties.map((party) => party.share)) / parties.length;
  return Math.min(...parties.map((party, index) => ((values[index] - party.capital) * mean) / party.share));
}

/** The goal's requirement and criteria in order, all to be made small. */
export function lossesOf(firm, certificate, goal) {
  const { envy, equity, total } = certificate;
  const worst = -worstStanding(firm, certificate);
  const criteria = {
    'envy-free': [envy.largest, -total, worst],
    equitable: [worst, -total, equity.largest],
    efficient: [-total, envy.largest],
  };
  return [meetsRequirement(certificate, goal) ? 0 : 1, ...criteria[goal]];
}

export function compareLosses(a, b) {
  return a.map((loss, index) => loss - b[index]).find((difference) => Math.abs(difference) > 1e-7) ?? 0;
}

export function grossOf({ cash, items, parties }) {
  return (
    cash +
    sum(
      items.map((_, item) =>
        Math.max(...parties.map((party) => Math.abs(party.rewards[item] - party.costs[item]))),
      ),
    )
  );
}

export const withoutCash = (file) => ({
  ...file,
  payments: false,
  items: file.items.filter((item) => item.type !== 'cash').map((item) => ({ ...item, salePrice: undefined })),
});
