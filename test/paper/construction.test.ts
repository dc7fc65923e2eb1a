import { afterEach, expect, test, vi } from 'vitest';
import { range } from '../../src-core/basics/numbers.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { coverageOf } from '../../src-core/items/construction/coverage.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { checkResult } from '../../src-core/items/result/check.ts';
import { solve } from '../../src-core/items/solve/solve.ts';
import { cakeOfItems, roundPieces } from '../../src-core/paper/index.ts';
import { drawCase, faultyCase, fixture, RULES } from '../support/cases.ts';
import { literalWorth } from '../support/definitions.ts';

afterEach(() => vi.restoreAllMocks());

test('of items worth 100 and 90, the cut takes 95 of the first', async () => {
  const { line } = await solve(compileCase(faultyCase('cake-midpoint')), { method: 'cake' });
  expect(line.cuts).toBe('fair');
  expect(line.pieces[0].to).toBeCloseTo(0.95, 3);
});

test.each(['envy-free', 'equitable'])(
  'the pieces are %s on the paper’s cake, and round to the lots',
  async (goal) => {
    const firms = range(300)
      .map((seed) =>
        compileCase(drawCase(seed, { maxParties: 5, maxItems: 12, rules: seed % 2 ? RULES : [] })),
      )
      .filter((firm) => firm.items.length > 0 && coverageOf(firm, goal).theorem !== null);
    expect(firms.length).toBeGreaterThan(40);
    for (const firm of firms) {
      const result = await solve(firm, { goal, method: 'cake', timeLimit: 100 });
      const { parties, items } = firm;
      const instance = {
        itemCount: items.length,
        valuations: parties.map((party) => (bundle) => literalWorth(party, bundle)),
      };
      const { valuations } = cakeOfItems(instance);
      const pieces = result.line.pieces.map((piece) => ({
        ...piece,
        party: parties.findIndex(({ id }) => id === piece.party),
      }));
      const sizes = parties.flatMap(({ rewards, costs }) =>
        [...rewards].map((reward, item) => Math.abs(reward - costs[item])),
      );
      for (const own of pieces) {
        for (const other of pieces) {
          const judge = goal === 'envy-free' ? own.party : other.party;
          const gap = valuations[judge](other.from, other.to) - valuations[own.party](own.from, own.to);
          expect(gap).toBeLessThanOrEqual(Math.max(1, ...sizes) / 1000);
        }
      }
      const lots = roundPieces(instance, pieces).map((bundle) => bundle.map((item) => items[item].id));
      expect(result.parties.map((lot) => lot.items)).toEqual(lots);
      expect(checkResult(firm, result)).toEqual([]);
    }
  },
);

test('out of time, the shortcut answers, and says what its cuts are worth', async () => {
  vi.spyOn(performance, 'now').mockReturnValue(0);
  const firm = compileCase(fixture('agreed-3x25'));
  const result = await solve(firm, { method: 'cake', timeLimit: 0 });
  expect(result.line.cuts).toBe('within-items');
  expect(explain(firm, result, { kind: 'joint' }).verdict.quality).toContain(
    'known only to lie within its item',
  );
  const overstated = { ...result, line: { ...result.line, cuts: 'fair' } };
  expect(checkResult(firm, overstated)).toEqual([expect.stringContaining('not envy-free to within')]);
});
