import { describe, expect, test } from 'vitest';
import { sum } from '../../src-core/basics/numbers.ts';
import { Random } from '../../src-core/basics/random.ts';
import { parseCaseFile, reportOf } from '../../src-core/kinds.ts';
import { checkStripResult } from '../../src-core/strip/check.ts';
import { compileStrip, stripDigest } from '../../src-core/strip/compile.ts';
import { stripCoverageOf } from '../../src-core/strip/coverage.ts';
import { divideStrip } from '../../src-core/strip/divide.ts';
import { drawStrip, forRandoms, literalPieceWorth, stripFile } from './support.ts';

const LETTERHEAD = { version: '1', locale: 'en-US' };
const segment = (from, to, value) => ({ from, to, value });
const pair = (ana, ben = [segment(0, 1200, '100')]) =>
  stripFile({
    parties: [
      { id: 'ana', name: 'Ana', segments: ana },
      { id: 'ben', name: 'Ben', segments: ben },
    ],
  });

test.each([
  ['envy-free', 'Theorem 10', { burdens: true }],
  ['equitable', 'Theorem 13', {}],
  ['equitable', 'Corollary 23', { burdens: true, alike: true }],
])('%s to the cent, by %s', (goal, theorem, options) => {
  const cited = new Set();
  forRandoms(60, (random) => {
    const file = drawStrip(random, 1 + random.below(6), options);
    const result = divideStrip(file, { goal });
    cited.add(stripCoverageOf(compileStrip(file), goal).theorem);
    const worth = (id, { from, to }) =>
      literalPieceWorth(
        file.parties.find((party) => party.id === id),
        from,
        to,
      );
    for (const own of result.parties) {
      expect(Math.abs(own.value - worth(own.id, own))).toBeLessThan(0.00501);
      const rivals = result.parties.map((other) => worth(goal === 'equitable' ? other.id : own.id, other));
      expect(Math.max(...rivals) - worth(own.id, own)).toBeLessThan(0.01001);
    }
    expect(checkStripResult(compileStrip(file), JSON.parse(JSON.stringify(result)))).toEqual([]);
  });
  expect(cited).toContain(theorem);
  expect(cited).not.toContain(null);
});

test('reports ever closer divisions on the way, which do not pass for finished', () => {
  const file = drawStrip(new Random(3), 4);
  const reported = [];
  divideStrip(file, { goal: 'equitable' }, (progress) => reported.push(progress));
  const gaps = reported.map(({ result }) => Number(result.inequity));
  expect(gaps.length).toBeGreaterThan(3);
  expect(gaps).toEqual(gaps.toSorted((a, b) => b - a));
  expect(reported.every(({ fraction }) => fraction >= 0 && fraction <= 1)).toBe(true);
  const [verdict] = reportOf(file, reported[0].result, { kind: 'joint' }, LETTERHEAD).document().blocks;
  expect(verdict).toMatchObject({ ink: 'alert', text: 'The parties do not yet end equally well off.' });
});

test('a verdict that rests on a wide tolerance names it', () => {
  const file = drawStrip(new Random(3), 4);
  const result = divideStrip(file, { goal: 'equitable', epsilon: '1000' });
  expect(Number(result.inequity)).toBeGreaterThan(0.01);
  const [verdict] = reportOf(file, result, { kind: 'joint' }, LETTERHEAD).document().blocks;
  expect(verdict.text).toMatch(/no two parties end more than .?1,000\.00 apart/);
});

test('a case that no theorem covers is divided if it can be, and refused with the reason if not', () => {
  const mild = pair([segment(0, 100, '-5'), segment(100, 1200, '100')]);
  expect(divideStrip(mild, { goal: 'equitable' }).inequity).toBe('0.01');
  expect(() => divideStrip(pair([segment(0, 1200, '-100')]), { goal: 'equitable' })).toThrow(
    'worth less than nothing to Ana',
  );
});

describe('bad input names the place and the cause', () => {
  test.each([
    [
      pair([segment(0, 900, '1'), segment(100, 200, '1'), segment(800, 950, '1')]),
      {},
      /"Ana", segment 2: it overlaps segment 1.*1 more/,
    ],
    [pair([segment(5, 5, '1')]), {}, 'segment 1: it must end after it starts'],
    [pair([segment(0, 1300, '1')]), {}, '"to" is 1300, outside the strip'],
    [pair([segment('near the gate', 5, '1')]), {}, 'not the text "near the gate"'],
    [pair([segment(0, 5, '1.234')]), {}, 'more than 2 decimals'],
    [{ ...pair([]), length: 0 }, {}, 'The length: it must be a number'],
    [{ ...pair([]), parties: [] }, {}, 'the case has none'],
    [pair([]), { epsilon: '0' }, '"0" is too small'],
    [pair([]), { epsilon: '0.0001' }, 'The least is 0.01'],
    [
      pair([segment(1000, 1000.000001, '9000000000000')], [segment(1000, 1000.000001, '7000000000000')]),
      { goal: 'equitable' },
      /too small to finish.* A tolerance of .* can be met/,
    ],
  ])('%#', (file, request, message) =>
    expect(() => divideStrip(parseCaseFile(file), request)).toThrow(message),
  );
});

test('check finds each false claim', () => {
  const file = pair([segment(0, 600, '100')]);
  const result = divideStrip(file);
  const [first, second] = result.parties;
  const faults = (changes) => checkStripResult(compileStrip(file), { ...result, ...changes }).join(' ');
  expect(faults({ parties: [{ ...first, value: '1' }, second] })).toContain("Ana's piece is given as 1");
  expect(faults({ parties: [{ ...first, to: 1 }, second] })).toContain('must run onward from 1');
  expect(faults({ parties: [first, { ...second, to: 1100 }] })).toContain('end at 1100');
  expect(faults({ parties: [first] })).toContain('gives Ben 0 pieces');
  expect(
    faults({
      parties: [
        { ...first, id: second.id },
        { ...second, id: first.id },
      ],
    }),
  ).toContain('not envy-free');
});

test('the digest follows figures, not names', () => {
  const digest = (file) => stripDigest(compileStrip(file));
  const file = pair([segment(0, 600, '100')]);
  expect(
    digest({ ...file, title: 'Other', parties: file.parties.map((party) => ({ ...party, name: 'X' })) }),
  ).toBe(digest(file));
  expect(digest(pair([segment(0, 600, '101')]))).not.toBe(digest(file));
});

describe('reports', () => {
  test("one party's figures change nothing in another's report or the joint one, but the verdict", () =>
    forRandoms(30, (random) => {
      const file = drawStrip(random, 3, { burdens: true });
      const result = divideStrip(file);
      const changed = {
        ...file,
        parties: file.parties.with(0, {
          id: 'p0',
          name: 'Party 0',
          cap: '77',
          segments: [segment(3, 900, '12345')],
        }),
      };
      const seen = (file, audience) => {
        const report = reportOf(file, result, audience, LETTERHEAD);
        const [verdict, ...blocks] = report.document().blocks;
        return [
          blocks,
          report.rows(),
          audience.kind === 'mediator' || JSON.stringify(verdict).match(/\$[\d.,]*\d/g),
        ];
      };
      for (const audience of [{ kind: 'joint' }, { kind: 'party', id: 'p1' }])
        expect(seen(changed, audience)).toEqual(seen(file, audience));
      for (const audience of [{ kind: 'mediator' }, { kind: 'party', id: 'p0' }])
        expect(seen(changed, audience)).not.toEqual(seen(file, audience));
    }));

  test("each piece's stretches add up to its total", () =>
    forRandoms(30, (random) => {
      const file = drawStrip(random, 3, { burdens: true });
      const { blocks } = reportOf(
        file,
        divideStrip(file),
        { kind: 'party', id: 'p1' },
        LETTERHEAD,
      ).document();
      let amounts = [];
      for (const { cells, role } of blocks.findLast((block) => block.kind === 'table').rows) {
        const cents = Number(cells.at(-1).replace(/[^-\d]/g, ''));
        if (role === 'total') expect(sum(amounts)).toBe(cents);
        amounts = role ? [] : [...amounts, cents];
      }
    }));
});

test('a party who has given no figures gets no verdict', () => {
  const file = pair([]);
  const verdictFor = (kind) => reportOf(file, divideStrip(file), { kind }, LETTERHEAD).document().blocks[0];
  expect(verdictFor('mediator')).toMatchObject({
    ink: 'alert',
    text: 'There is no verdict, because Ana gave no figures.',
  });
  expect(verdictFor('joint').text).toBe('There is no verdict, because somebody gave no figures.');
});
