import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sum } from '../../src-core/basics/numbers.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { poolOf } from '../../src-core/items/case/division.ts';
import { certify } from '../../src-core/items/fairness/certificate.ts';
import { divisionOf } from '../../src-core/items/result/read.ts';
import { aimOf } from '../../src-core/items/solve/model/aim.ts';
import { toDivision, toPlacement } from '../../src-core/items/solve/model/convert.ts';
import { Evaluator } from '../../src-core/items/solve/model/evaluator.ts';
import { flatten } from '../../src-core/items/solve/model/flatten.ts';
import { Prover } from '../../src-core/items/solve/proof/prover.ts';
import { solve } from '../../src-core/items/solve/solve.ts';
import { generateFirm } from '../bench/solver/firms.ts';
import { drawDivision, RULES, smallCases } from '../support/cases.ts';
import { literalFirm } from '../support/literal-firm.ts';
import {
  compareLosses,
  everyDivision,
  grossOf,
  LEVELLING_GOALS,
  lossesOf,
  placements,
  withoutCash,
} from './brute-force.ts';
import { bestCashLosses } from './cash-program.ts';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 1);

const leastOf = (all) => all.reduce((best, losses) => (compareLosses(losses, best) < 0 ? losses : best));

/** `proven` as the result format defines it: nothing is better on the first two criteria, beyond the tolerance. */
function expectNoneBetter(ours, all, tolerance) {
  const best = leastOf(all);
  expect(ours[0]).toBeLessThanOrEqual(best[0]);
  if (ours[0] < best[0]) return;
  expect(ours[1]).toBeLessThanOrEqual(best[1] + tolerance);
  const rivals = all.filter(
    (losses) => losses[0] === best[0] && losses[1] <= Math.max(ours[1], best[1]) + 1e-7,
  );
  expect(ours[2]).toBeLessThanOrEqual(Math.min(...rivals.map((losses) => losses[2])) + tolerance);
}

/** Runs the proof with no search, from a placement drawn by lot, against the rating of every placement. */
function expectProofFindsBest(firm, goal, seed) {
  const [flat, aim] = [flatten(firm, goal), aimOf(goal)];
  const decisive = ({ losses }) => aim.criteria.slice(0, 3).map((criterion) => losses[criterion]);
  const rated = (holders) => new Evaluator(flat, aim, toPlacement(flat, holders));
  const all = [...placements(firm)].map((holders) => decisive(rated(holders).best));
  const evaluator = rated(drawDivision(firm, seed).holders);
  const prover = new Prover(evaluator);
  for (; prover.settled < 3 && !prover.isStuck; prover.advance()) {
    if (prover.settled === 1) expect(prover.proof.leastLoss).toBeLessThanOrEqual(leastOf(all)[1] + flat.tie);
  }
  expect(prover.settled).toBeGreaterThanOrEqual(3);
  expectNoneBetter(decisive(evaluator.best), all, 0.5 + grossOf(firm) * 1e-6);
}

describe.each(LEVELLING_GOALS)('under %s', (goal) => {
  test.each([
    ['no groups', {}],
    ...RULES.map((rule) => [rule, { rules: [rule] }]),
    ['shares, capital, locks and all rules', { rules: RULES, terms: true }],
  ])('equals brute force on every criterion with %s', async (_, options) => {
    await fc.assert(
      fc.asyncProperty(smallCases({ maxItems: 5, ...options }).map(withoutCash), async (file) => {
        const firm = compileCase(file);
        const result = await solve(firm, { goal });
        const ours = lossesOf(firm, certify(firm, divisionOf(firm, result)), goal);
        const all = [...everyDivision(firm)].map((each) => lossesOf(firm, each, goal));
        expect(result.proven).toBe(true);
        expect(compareLosses(ours, leastOf(all))).toBe(0);
      }),
      { numRuns: 15 * RUNS },
    );
  });

  test('equals brute force with agreed values, where the proof enumerates bundles', () => {
    const agreed = (file) => ({
      ...file,
      items: file.items.map((item) => ({ ...item, values: {}, costs: {} })),
    });
    fc.assert(
      fc.property(
        smallCases({ maxParties: 4, maxItems: 5, terms: true }).map(withoutCash).map(agreed),
        fc.nat(),
        (file, seed) => {
          const firm = compileCase(file);
          const flat = flatten(firm, goal);
          const evaluator = new Evaluator(
            flat,
            aimOf(goal),
            toPlacement(flat, drawDivision(firm, seed).holders),
          );
          const prover = new Prover(evaluator);
          while (!prover.isStuck) prover.advance();
          const ours = lossesOf(firm, certify(firm, toDivision(flat, evaluator.best)), goal);
          expect(
            compareLosses(ours, leastOf([...everyDivision(firm)].map((each) => lossesOf(firm, each, goal)))),
          ).toBe(0);
        },
      ),
      { numRuns: 30 * RUNS },
    );
  });

  test('is truly proven with amounts from a cent to billions', async () => {
    await fc.assert(
      fc.asyncProperty(
        smallCases({ rules: RULES, terms: true, wide: true }).map(withoutCash),
        async (file) => {
          const firm = compileCase(file);
          const result = await solve(firm, { goal });
          const ours = lossesOf(firm, certify(firm, divisionOf(firm, result)), goal);
          expect(result.proven).toBe(true);
          expectNoneBetter(
            ours,
            [...everyDivision(firm)].map((each) => lossesOf(firm, each, goal)),
            grossOf(firm) * 1e-6,
          );
        },
      ),
      { numRuns: 25 * RUNS },
    );
  });

  test('settles cash as well as a linear program does', () => {
    fc.assert(
      fc.property(
        smallCases({ maxParties: 4, maxItems: 4, rules: RULES, terms: true }),
        fc.nat(),
        (file, seed) => {
          const firm = compileCase(file);
          const { holders } = drawDivision(firm, seed);
          fc.pre(firm.payments || poolOf(firm, holders) > 0);
          const flat = flatten(firm, goal);
          const { losses } = new Evaluator(flat, aimOf(goal), toPlacement(flat, holders)).best;
          const [unmet, loss] = bestCashLosses(literalFirm(file), holders, goal);
          expect(losses.unmet).toBe(unmet);
          expect(Math.abs((goal === 'equitable' ? losses.worst : losses.gap) - loss)).toBeLessThan(1);
        },
      ),
      { numRuns: 60 * RUNS },
    );
  });

  // With the cash of each placement shown right above, trying every placement is brute force.
  test.each([
    ['all terms', {}],
    ['all terms, from a cent to billions', { wide: true }],
  ])('the proof alone finds the best placement, and never bounds it out, with %s', (_, options) => {
    fc.assert(
      fc.property(
        smallCases({ maxParties: 4, maxItems: 5, rules: RULES, terms: true, ...options }),
        fc.nat(),
        (file, seed) => {
          expectProofFindsBest(compileCase(file), goal, seed);
        },
      ),
      { numRuns: 60 * RUNS },
    );
  });

  test.each(RULES)(
    'the proof alone finds the best placement under a large group with the rule %s',
    (rule) => {
      for (let seed = 0; seed < 2 * RUNS; seed++) {
        const file = generateFirm({ kind: 'own', parties: 2, items: 11, seed });
        // Every other case binds one party only, which lets the other see burdens in the group.
        const bindsOne = seed % 2 === 1;
        const burden = (item, at) =>
          bindsOne && at % 3 > 0 && { values: { ...item.values, p2: `-${item.value}` } };
        const items = file.items.map((item, at) => ({ ...item, type: 'asset', ...burden(item, at) }));
        const measure =
          rule === 'best' ? { count: 2 + 3 * (seed % 3) } : { amount: String(30_000 * (1 + (seed % 5))) };
        const group = {
          id: 'large',
          name: 'Large',
          rule,
          items: items.slice(1).map((item) => item.id),
          ...measure,
        };
        expectProofFindsBest(
          compileCase({ ...file, items, groups: [{ ...group, parties: bindsOne ? ['p1'] : undefined }] }),
          goal,
          seed,
        );
      }
    },
  );

  test('with all terms, conserves money and keeps the best figures through the rounding of cash', async () => {
    await fc.assert(
      fc.asyncProperty(smallCases({ maxItems: 3, rules: RULES, terms: true }), async (file) => {
        const firm = compileCase(file);
        const result = await solve(firm, { goal });
        const division = divisionOf(firm, result);
        fc.pre(firm.payments || poolOf(firm, division.holders) > 0);
        expect(sum(division.cash)).toBe(poolOf(firm, division.holders));

        const [unmet, first, second] = lossesOf(firm, certify(firm, division), goal);
        const shares = firm.parties.map((party) => party.share);
        const rounding = 2 + Math.max(...shares) / Math.min(...shares) + grossOf(firm) * 1e-6;
        const best = leastOf(
          [...placements(firm)].map((holders) => {
            const [fails, loss] = bestCashLosses(literalFirm(file), holders, goal);
            const { total } = certify(firm, {
              holders,
              cash: firm.parties.map((_, party) => (party ? 0 : poolOf(firm, holders))),
            });
            const level = Math.round(loss * 1e3) / 1e3;
            return goal === 'efficient' ? [fails, -total, level] : [fails, level, -total];
          }),
        );
        expect(result.proven).toBe(true);
        expect(unmet).toBeLessThanOrEqual(best[0]);
        if (unmet < best[0]) return;
        expect(first).toBeLessThanOrEqual(best[1] + rounding);
        expect(second).toBeLessThanOrEqual(best[2] + rounding);
      }),
      { numRuns: 12 * RUNS },
    );
  });
});
