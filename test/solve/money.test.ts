// Dues, cash and the schedule, against the definitions, on small cases with every term mixed.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { range, sum } from '../../src-core/basics/numbers.ts';
import { Random } from '../../src-core/basics/random.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { breachesOf, mayHold, poolOf, SOLD } from '../../src-core/items/case/division.ts';
import { GOALS } from '../../src-core/items/case/goals.ts';
import { certify } from '../../src-core/items/fairness/certificate.ts';
import { settleCash } from '../../src-core/items/solve/instant.ts';
import { drawDivision, RULES, smallCases } from '../support/cases.ts';
import { canPayCreditors, exactCash, literalAccounts, literalPool } from '../support/dues.ts';
import { literalFirm } from '../support/literal-firm.ts';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 1);

const cases = fc
  .boolean()
  .chain((wide) => smallCases({ maxParties: 5, settlement: true, rules: RULES, wide }));

function forDrawnDivisions(numRuns, check, files = cases) {
  const property = fc.property(files, fc.nat(), (file, seed) => {
    const firm = compileCase(file);
    check({ file, firm, literal: literalFirm(file), division: drawDivision(firm, seed), seed });
  });
  fc.assert(property, { numRuns: numRuns * RUNS });
}

const receivedBy = (party, payments) =>
  sum(payments.map(({ from, to, amount }) => (to === party ? amount : 0) - (from === party ? amount : 0)));

const split = (schedule) => ({
  closing: schedule.filter((payment) => payment.month === 0),
  later: schedule.filter((payment) => payment.month > 0),
});

function expectConserved(literal, { division: { holders, cash }, schedule }) {
  const { closing, later } = split(schedule);
  expect(sum(cash)).toBe(literalPool(literal, holders));
  expect(receivedBy(null, closing) + literalPool(literal, holders)).toBe(0);
  expect(schedule.filter(({ amount }) => !Number.isSafeInteger(amount) || amount < 0)).toEqual([]);
  expect(closing.filter(({ interest }) => interest)).toEqual([]);
  expect(later.filter(({ from, to }) => from === null || to === null)).toEqual([]);
  literal.parties.forEach(({ leastCash, leastAtClosing }, party) => {
    expect(receivedBy(party, schedule)).toBe(cash[party]);
    expect(cash[party]).toBeGreaterThanOrEqual(leastCash);
    expect(receivedBy(party, closing)).toBeGreaterThanOrEqual(leastAtClosing);
    const deferred = sum(later.filter(({ from }) => from === party).map(({ amount }) => amount));
    expect(deferred).toBe(Math.max(0, leastAtClosing - cash[party]));
  });
}

function expectEqualParts({ count, everyMonths, interest }, parts) {
  expect(parts.map((part) => part.month)).toEqual(range(count).map((turn) => (turn + 1) * everyMonths));
  const amounts = parts.map((part) => part.amount);
  expect(Math.max(...amounts) - Math.min(...amounts)).toBeLessThanOrEqual(1);
  parts.forEach((part, turn) => {
    const accrued = sum(amounts.slice(turn)) * (interest / 100) * (everyMonths / 12);
    expect(Math.abs(part.interest - accrued)).toBeLessThan(0.501);
  });
}

test('who may take an item, and what the pool then holds, are as defined', () => {
  const seen = new Set();
  forDrawnDivisions(300, ({ firm, literal, seed }) => {
    const random = new Random(seed);
    const holders = literal.items.map(({ takers, proceeds }, item) => {
      const allowed = proceeds === null ? takers : [...takers, SOLD];
      expect([...firm.parties.keys(), SOLD].filter((holder) => mayHold(firm.items[item], holder))).toEqual(
        allowed,
      );
      return random.next() < 0.5 ? allowed.at(-1) : allowed[random.below(allowed.length)];
    });
    expect(poolOf(firm, holders)).toBe(literalPool(literal, holders));
    const cash = literal.parties.map((party) => Math.max(party.leastCash, -1e13));
    cash[0] += literalPool(literal, holders) - sum(cash);
    if (cash[0] < literal.parties[0].leastCash) return;
    const isAllowed = canPayCreditors(literal, holders);
    expect(breachesOf(firm, { holders, cash }).length === 0).toBe(isAllowed);
    seen.add(isAllowed);
  });
  expect(seen.size).toBe(2);
});

test('lots and dues are as defined, and their differences add up to nothing', () => {
  forDrawnDivisions(300, ({ firm, literal, division }) => {
    const { lots, dues, differences } = certify(firm, division).accounts;
    expect({ lots, dues: dues.map((due) => due.total) }).toEqual(literalAccounts(literal, division));
    expect(differences).toEqual(lots.map((lot, party) => lot - dues[party].total));
    expect(sum(differences)).toBe(0);
  });
});

describe('money is conserved to the minor unit, and nobody passes a limit', () => {
  test('with cash drawn by lot', () => {
    forDrawnDivisions(300, ({ firm, literal, division }) =>
      expectConserved(literal, certify(firm, division)),
    );
  });

  test.each(GOALS)('with the cash of %s', (goal) => {
    const seen = new Set();
    forDrawnDivisions(250, ({ firm, literal, division: { holders } }) => {
      const certificate = certify(firm, settleCash(firm, holders, goal));
      expectConserved(literal, certificate);
      if (literalPool(literal, holders) < 0) seen.add('a pool to pay into');
      if (split(certificate.schedule).later.length > 0) seen.add('instalments');
    });
    expect(seen.size).toBe(2);
  });
});

test('each debt is paid in equal parts with interest, and payees share the waiting by what they receive', () => {
  let shared = 0;
  const check = ({ file, firm, division: { holders } }) => {
    const { division, schedule } = certify(firm, settleCash(firm, holders, 'entitled'));
    const { later } = split(schedule);
    for (const { from, to } of later) {
      const parts = later.filter((each) => each.from === from && each.to === to);
      expectEqualParts(
        file.instalments,
        parts.toSorted((a, b) => a.month - b.month),
      );
    }
    const deferred = sum(later.map(({ amount }) => amount));
    const receipts = division.cash.map((amount) => Math.max(0, amount));
    // Beyond this, the firm's cash is short, and some advance what others defer.
    if (deferred === 0 || deferred > sum(receipts)) return;
    receipts.forEach((receipt, party) => {
      const awaited = sum(later.filter(({ to }) => to === party).map(({ amount }) => amount));
      expect(Math.abs(awaited - (deferred * receipt) / sum(receipts))).toBeLessThan(1.01);
    });
    if (receipts.filter((receipt) => receipt > 0).length > 1) shared++;
  };
  forDrawnDivisions(
    200,
    check,
    cases.filter((file) => file.instalments !== undefined),
  );
  expect(shared).toBeGreaterThan(10);
});

describe('under entitled, with the placement fixed', () => {
  test('cash brings every lot to its due, or the others bear what is lacking in the agreed ratio', () => {
    const seen = new Set();
    forDrawnDivisions(600, ({ firm, literal, division: { holders } }) => {
      const division = settleCash(firm, holders, 'entitled');
      const exact = exactCash(literal, holders);
      // Dues are rounded to the minor unit, and then each part of a deficiency.
      const errors = exact.map((amount, party) => Math.abs(division.cash[party] - amount));
      expect(Math.max(...errors)).toBeLessThan(literal.parties.length + 1);

      const { lots, dues } = literalAccounts(literal, division);
      const isBeyond = (party, index) => division.cash[index] + dues[index] - lots[index] < party.leastCash;
      if (literal.parties.some(isBeyond)) seen.add(literal.deficiency);
      else expect(lots).toEqual(dues);
    });
    expect(seen).toEqual(new Set(['shares', 'capital']));
  });

  test('no own figure, own cost or private rule changes anyone’s cash', () => {
    forDrawnDivisions(300, ({ file, firm, division: { holders }, seed }) => {
      const random = new Random(seed);
      const figures = () =>
        Object.fromEntries(file.parties.map(({ id }) => [id, String(random.below(9000))]));
      const changed = compileCase({
        ...file,
        items: file.items.map((item) =>
          item.type === 'cash' ? item : { ...item, values: figures(), costs: figures() },
        ),
        groups: file.groups.filter((group) => group.parties === undefined),
      });
      expect(settleCash(changed, holders, 'entitled')).toEqual(settleCash(firm, holders, 'entitled'));
    });
  });
});
