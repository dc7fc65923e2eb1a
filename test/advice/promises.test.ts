import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GOALS } from '../../src-core/items/case/goals.ts';
import { applyRemedy } from '../../src-core/items/negotiate/remedy.ts';
import { RULES, smallCases } from '../support/cases.ts';
import { cents } from '../support/literal-firm.ts';
import { shortIn, solved, solvedAfter } from './support.ts';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 1);
const holds = (numRuns, ...property) => fc.assert(fc.asyncProperty(...property), { numRuns: numRuns * RUNS });
const mixed = smallCases({ settlement: true, rules: RULES, maxItems: 5 });
const olderGoals = fc.constantFrom(...GOALS.filter((goal) => goal !== 'entitled'));

function expectInsolventSpared(file, { change }) {
  const insolventIn = ({ parties }) => parties.filter((party) => party.insolvent);
  expect(insolventIn(applyRemedy(file, change))).toEqual(insolventIn(file));
  for (const { id } of insolventIn(file))
    expect(change.payers ?? []).not.toContainEqual(expect.objectContaining({ party: id }));
}

test('under entitled, each remedy does what it said once it is taken and the case is solved again', async () => {
  const kinds = new Set();
  await holds(400, mixed, async (file) => {
    const before = await solved(file, 'entitled');
    expect([before.betterForAll, before.noneBetterForAll]).toEqual([undefined, undefined]);
    for (const remedy of before.remedies ?? []) {
      kinds.add(remedy.change.kind);
      expectInsolventSpared(file, remedy);
      const after = await solvedAfter(file, remedy, 'entitled');
      expect(shortIn(after)).toBe(cents(remedy.short));
      // Divisions that tie may round their cash differently.
      expect(Math.abs(cents(after.envy.largest) - cents(remedy.largest))).toBeLessThanOrEqual(2);
      expect(after.envy.edits !== null).toBe(remedy.meetsRequirement);
      for (const item of remedy.kept ?? []) expect([...after.sold, ...after.paid]).not.toContain(item);
      remedy.gains?.forEach(({ amount }, party) => {
        expect(cents(after.parties[party].value) - cents(before.parties[party].value)).toBe(cents(amount));
      });
    }
  });
  expect(kinds.size).toBe(7);
});

test('under the older goals, a remedy keeps its promise whatever the terms', async () => {
  const kinds = new Set();
  await holds(250, mixed, olderGoals, async (file, goal) => {
    for (const remedy of (await solved(file, goal)).remedies ?? []) {
      kinds.add(remedy.change.kind);
      expectInsolventSpared(file, remedy);
      const { envy, equity } = await solvedAfter(file, remedy, goal);
      const measure = goal === 'equitable' ? equity : envy;
      expect(goal === 'efficient' ? measure.oneRemoval : measure.edits !== null).toBe(true);
      // The other goals put something before the gap, and promise only that so small a one is possible.
      if (goal === 'envy-free') expect(cents(envy.largest)).toBeLessThanOrEqual(cents(remedy.largest) + 2);
    }
  });
  expect([...kinds]).toEqual(expect.arrayContaining(['allow-instalments', 'raise-limits', 'lift-lock']));
});

test('a version 1 result has only the remedies and keys that were released', () =>
  holds(80, smallCases({ terms: true, maxItems: 4 }), olderGoals, async (file, goal) => {
    for (const { change, ...rest } of (await solved(file, goal)).remedies ?? []) {
      expect(['allow-payments', 'raise-limits', 'lift-lock', 'lift-exclusion']).toContain(change.kind);
      expect(Object.keys(rest)).toEqual(['largest', 'meetsRequirement']);
    }
  }));

test('with free payments and no other terms, the advised values end all envy', async () => {
  const plain = smallCases({ maxItems: 6, maxParties: 4 }).map((file) => ({
    ...file,
    payments: true,
    items: file.items.map((item) => ({ ...item, costs: {} })),
  }));
  let envious = 0;
  await holds(150, plain, async (file) => {
    const { envy, remedies } = await solved(file, 'entitled');
    if (envy.edits === 0) return;
    envious++;
    expect(remedies).toMatchObject([{ change: { kind: 'revalue' }, largest: '0.00', short: '0.00' }]);
    expect((await solvedAfter(file, remedies[0], 'entitled')).remedies).toBeUndefined();
  });
  expect(envious).toBeGreaterThan(20);
});

test('a shortfall that solvent parties could make good always has a remedy that ends it', async () => {
  const solvent = smallCases({ settlement: true, maxItems: 5 }).filter(
    ({ parties, payments }) => payments && !parties.some((party) => party.insolvent),
  );
  let short = 0;
  await holds(200, solvent, async (file) => {
    const result = await solved(file, 'entitled');
    if (shortIn(result) === 0) return;
    short++;
    expect(result.remedies.map((remedy) => remedy.short)).toContain('0.00');
  });
  expect(short).toBeGreaterThan(10);
});
