import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range } from '../../src-core/basics/numbers.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { certify } from '../../src-core/items/fairness/certificate.ts';
import { caseFile, drawDivision, RULES, smallCases } from '../support/cases.ts';
import { literalPair, toggled } from '../support/definitions.ts';
import { literalFirm } from '../support/literal-firm.ts';

function expectLiteral(firm, division, kind, editCounts) {
  const measure = certify(firm, division)[kind];
  const parties = range(firm.parties.length);
  const defined = literalFirm(firm.file);
  const literal = parties
    .flatMap((i) =>
      parties.map((j) => ({ i, j, ...literalPair(defined, division, i, j, kind === 'envy' ? i : j) })),
    )
    .filter((pair) => pair.edits !== 0);

  expect(
    measure.pairs.map((pair) => [pair.party, pair.other, pair.amount, pair.edits?.length ?? null]),
  ).toEqual(literal.map((pair) => [pair.i, pair.j, pair.amount, pair.edits]));
  expect(measure.oneRemoval).toBe(literal.every((pair) => pair.oneRemoval));
  literal.forEach((pair, index) => {
    editCounts.add(pair.edits);
    const { edits } = measure.pairs[index];
    if (!edits) return;
    const edited = (party, items) =>
      edits
        .filter((edit) => edit.bundle === party)
        .reduce((bundle, edit) => toggled(bundle, edit.item), items);
    expect(pair.isLevel(edited(pair.i, pair.own), edited(pair.j, pair.theirs))).toBe(true);
  });
}

describe('equals a literal reading of the definitions', () => {
  test.each([
    ['with no groups', {}],
    ...RULES.map((rule) => [`under ${rule}`, { rules: [rule] }]),
    ['with all rules and terms', { rules: RULES, terms: true }],
    ['from a cent to billions', { rules: RULES, terms: true, wide: true }],
    ['with followers, shared items and loans', { rules: RULES, settlement: true }],
  ])('%s', (_, options) => {
    const editCounts = new Set();
    fc.assert(
      fc.property(smallCases({ maxItems: 10, ...options }), fc.nat(), (file, seed) => {
        const firm = compileCase(file);
        for (const kind of ['envy', 'equity'])
          expectLiteral(firm, drawDivision(firm, seed), kind, editCounts);
      }),
      { numRuns: 200 },
    );
    expect(editCounts).toEqual(new Set([1, 2, 3, null]));
  });
});

const assets = (values) =>
  values.map((value, index) => ({ id: `i${index}`, name: `Item ${index}`, value: String(value) }));

test('prefers the smallest removal that is enough', () => {
  const firm = compileCase(caseFile({ items: assets([5, 50, 20, 60]) }));
  const { envy } = certify(firm, { holders: [0, 0, 0, 1], cash: [0, 0] });
  expect(envy.pairs).toEqual([
    { party: 1, other: 0, amount: 1500, edits: [{ bundle: 0, action: 'remove', item: 2 }] },
  ]);
});

test('is exact for a group of a thousand items', () => {
  const items = assets(range(1000).map((index) => 100 + index));
  const groups = [
    { id: 'all', name: 'All', rule: 'cap', amount: '3294', items: items.map((item) => item.id) },
  ];
  const { envy } = certify(compileCase(caseFile({ items, groups })), {
    holders: items.map(() => 0),
    cash: [0, 0],
  });
  expect(envy.pairs[0].edits.map((edit) => edit.item).sort()).toEqual([997, 998, 999]);
});

test('refuses a division that breaks the terms, and names each breach', () => {
  const firm = compileCase(caseFile({ items: [{ id: 'van', name: 'Van', value: '1', lockedTo: 'ben' }] }));
  expect(() => certify(firm, { holders: [0], cash: [0, 0] })).toThrow('"Van" is locked to Ben.');
  expect(() => certify(firm, { holders: [1], cash: [5, -5] })).toThrow(
    /Ben would pay .* payments are not allowed/,
  );
  expect(() => certify(firm, { holders: [1], cash: [5, 0] })).toThrow(/cash adds up to/);
});
