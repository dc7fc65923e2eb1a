// Negotiating under the terms of version 2.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '../../src-core/basics/numbers.ts';
import { Random } from '../../src-core/basics/random.ts';
import { JOINT, MEDIATOR } from '../../src-core/common/audience.ts';
import { compileCase, tryCompile } from '../../src-core/items/case/compile.ts';
import { termsDigest } from '../../src-core/items/case/digest.ts';
import { SOLD } from '../../src-core/items/case/division.ts';
import { GOALS } from '../../src-core/items/case/goals.ts';
import { itemsCaseSchema } from '../../src-core/items/case/schema.ts';
import { changeItems } from '../../src-core/items/edit/items.ts';
import { checkResult } from '../../src-core/items/result/check.ts';
import { certified } from '../../src-core/items/result/write.ts';
import { settleCash, startingDivision } from '../../src-core/items/solve/instant.ts';
import { solve } from '../../src-core/items/solve/solve.ts';
import { CheckedCase } from '../../src-renderer/items/state/checked-case.svelte.ts';
import { Negotiation } from '../../src-renderer/items/state/negotiation.svelte.ts';
import { app } from '../../src-renderer/state/app.svelte.ts';
import { OpenCase } from '../../src-renderer/state/open-case.svelte.ts';
import { toasts } from '../../src-renderer/state/toasts.svelte.ts';
import { caseFile, drawDivision, RULES, smallCases } from '../support/cases.ts';
import { main, settle } from './support.ts';

const stored = (name) => JSON.parse(readFileSync(`test/fixtures/${name}.json`, 'utf8'));

const [ANA, BEN] = [0, 1];
const van = { id: 'van', name: 'Van', value: '100', values: { ben: '130' }, salePrice: '80' };
const saw = { id: 'saw', name: 'Saw', value: '60' };
const loan = { id: 'loan', name: 'Loan', type: 'liability', value: '20', payOff: 'may' };

const entitled = (keys = {}) =>
  caseFile({ version: 2, goal: 'entitled', payments: true, items: [van, saw, loan], ...keys });

const withBen = (terms) => [
  { id: 'ana', name: 'Ana' },
  { id: 'ben', name: 'Ben', ...terms },
];

function opened(file) {
  const open = new OpenCase('id', file);
  const negotiation = new Negotiation(new CheckedCase(open));
  const { edits, solving, scenarios, limits } = negotiation;
  const cash = () => negotiation.explanation?.lots.map((lot) => lot.cash / 100);
  const change = (id, changes) => open.edit('Change', (now) => changeItems(now, [{ id, changes }]));
  /** As after a restart. */
  const reopened = () => opened(itemsCaseSchema.parse(JSON.parse(JSON.stringify(open.file))));
  return { open, negotiation, edits, solving, scenarios, limits, cash, change, reopened };
}

/** With a proposal that a search might have made. */
function proposing(file, holders) {
  const firm = compileCase(file);
  const { goal } = file;
  const division = holders ? settleCash(firm, holders, goal) : startingDivision(firm, goal);
  const { result } = certified(firm, division, { goal, method: 'search', proven: holders !== undefined });
  return opened({ ...file, proposal: { result, terms: termsDigest(firm) } });
}

/** Answers the last solve with the real solver. */
async function answer() {
  const call = main.last('solve.start');
  await call.answer(await solve(compileCase(call.file), call.request));
}

describe('the version of a case', () => {
  it('rises with the first edit that needs it, drafts included, and undo takes it back', async () => {
    const { open, change } = opened(caseFile({ items: [saw, { ...loan, payOff: undefined }] }));
    change('saw', { value: '61' });
    expect(open.file.version).toBe(1);
    const withdraw = open.draft((file) => ({ ...file, deficiency: 'capital' }));
    await settle(500);
    await main.last('cases.save').answer();
    expect(main.last('cases.save').file).toMatchObject({ version: 2, deficiency: 'capital' });
    withdraw();
    change('loan', { payOff: 'must' });
    expect(open.file.version).toBe(2);
    open.undo();
    expect(open.file.version).toBe(1);
  });

  it('rises with the goal, and the proposals of the first release stay current', () => {
    const released = stored('formats/case-1');
    const { open, negotiation, solving, scenarios } = opened(released);
    const states = () => [negotiation.status.state, ...scenarios.list.map(({ state }) => state)];
    expect([open.file, states()]).toEqual([released, ['current', 'current']]);
    solving.chooseGoal('entitled');
    expect([open.file.version, states()]).toEqual([2, ['current', 'current']]);
  });
});

it('a lifted draft mark comes back with another settlement, in the same undo step', async () => {
  const { open, edits, solving, change } = proposing(entitled({ agreement: { final: true } }), [
    BEN,
    ANA,
    ANA,
  ]);
  change('saw', { reference: 'No. 7' });
  edits.lock('van', 'ben');
  expect(open.file.agreement).toEqual({ final: true });
  edits.move('saw', BEN);
  expect(open.file.agreement).toBeUndefined();
  open.undo();
  expect(open.file.agreement).toEqual({ final: true });

  change('van', { value: '110' });
  void solving.solve();
  await settle();
  await answer();
  expect(open.file.agreement).toBeUndefined();
});

it('an item without an agreed value stops a solve under entitled alone, and no move', async () => {
  const unvalued = { id: 'name', name: 'Name', values: { ana: '5', ben: '6' } };
  const { negotiation, solving, edits } = proposing(entitled({ goal: 'envy-free', items: [unvalued] }), [
    ANA,
  ]);
  const { mediation } = negotiation;
  solving.chooseGoal('entitled');
  expect(mediation.faults.at('items', 0, 'value')).toContain('no agreed value');
  await solving.solve();
  expect([solving.isPossible, main.last('solve.start')]).toEqual([false, undefined]);
  expect(edits.move('name', BEN)).toBeUndefined();
  expect(negotiation.explanation.lots[BEN].items).toHaveLength(1);
  solving.chooseGoal('equitable');
  expect([solving.isPossible, mediation.faults.list]).toEqual([true, []]);
});

describe('cash under entitled', () => {
  it('follows a move, a sale, a paying-off and a changed value, across a restart', () => {
    const first = proposing(entitled(), [BEN, ANA, ANA]);
    expect(first.cash()).toEqual([30, -30]);
    first.edits.move('saw', BEN);
    expect(first.cash()).toEqual([90, -90]);

    const { edits, cash, change, negotiation } = first.reopened();
    edits.move('van', SOLD);
    expect(cash()).toEqual([80, 0]);
    edits.move('loan', SOLD);
    expect(cash()).toEqual([60, 0]);
    change('saw', { value: '70' });
    expect([cash(), negotiation.status]).toEqual([
      [65, -5],
      { state: 'changed', poolChange: 0, isRepaid: true },
    ]);
    negotiation.keepAsItIs();
    edits.move('saw', ANA);
    expect(cash()).toEqual([-5, 65]);
  });

  it('stays once it is typed, and is kept as a scenario when it is brought back to the dues', () => {
    const first = proposing(entitled(), [BEN, ANA, ANA]);
    first.edits.typeCash(ANA, 2500);
    const { edits, cash, change, scenarios } = first.reopened();
    edits.move('saw', BEN);
    change('saw', { value: '70' });
    expect([cash(), edits.cashRule]).toEqual([[25, -25], 'typed']);
    edits.rebalance();
    expect([cash(), edits.cashRule]).toEqual([[95, -95], 'follows-dues']);
    expect(scenarios.list).toMatchObject([{ name: 'Before rebalancing' }]);
  });

  it('follows the dues again when the typing is undone', () => {
    const { open, edits, cash } = proposing(entitled(), [BEN, ANA, ANA]);
    edits.typeCash(ANA, 2500);
    open.undo();
    edits.move('saw', BEN);
    expect(cash()).toEqual([90, -90]);
  });

  it('stays in an offer that names other amounts, and follows in one that does not', () => {
    const { edits } = proposing(entitled(), [BEN, ANA, ANA]);
    edits.takeOffer({ holders: [ANA, ANA, ANA], cash: [-100, 100] });
    expect(edits.cashRule).toBe('typed');
    edits.takeOffer(edits.offerAtDues([BEN, BEN, BEN]));
    expect(edits.cashRule).toBe('follows-dues');
  });

  it('rests on no own figure, so a party may work it out', () => {
    const { edits, cash, change } = proposing(entitled(), [BEN, ANA, ANA]);
    change('van', { values: { ben: '999' } });
    expect(cash()).toEqual([30, -30]);
    app.audience = JOINT;
    expect(edits.mayRebalance).toBe(true);
  });
});

describe.each(GOALS)('under %s', (goal) => {
  it('a move that leaves the creditors unpaid is refused, and changes nothing', () => {
    const items = [van, { ...loan, payOff: 'must' }, { ...loan, id: 'tax', value: '70', payOff: undefined }];
    const { open, edits } = proposing(entitled({ goal, payments: false, items }), [SOLD, SOLD, ANA]);
    expect(edits.move('van', BEN)).toContain('creditors could not be paid');
    expect(edits.move('tax', SOLD)).toContain('creditors could not be paid');
    expect(edits.move('loan', ANA)).toContain('must be paid off');
    expect(open.undoLabel).toBeUndefined();
  });

  it('a follower moves with its leader', () => {
    const items = [van, { ...loan, payOff: undefined, goesWith: 'van' }];
    const { open, edits } = proposing(entitled({ goal, items }), [ANA]);
    edits.move('van', BEN);
    expect(open.file.proposal.result.parties[BEN].items).toEqual(['van', 'loan']);
    edits.move('van', SOLD);
    expect(open.file.proposal.result).toMatchObject({ sold: ['van'], paid: ['loan'] });
  });

  it('a locked sale and paying-off date nothing that obeys them, and hold in the next solve', async () => {
    const { open, negotiation, edits, solving, scenarios } = proposing(entitled({ goal }), [BEN, ANA, ANA]);
    const states = () => [negotiation.status.state, ...scenarios.list.map(({ state }) => state)];
    scenarios.saveProposalAs('Kept');
    edits.move('van', SOLD);
    edits.move('loan', SOLD);
    scenarios.saveProposalAs('Sold');
    edits.fixLeaving('van');
    edits.fixLeaving('loan');
    expect(states()).toEqual(['current', 'breaks', 'current']);
    expect(checkResult(compileCase(open.file), open.file.proposal.result)).toEqual([]);

    void solving.solve();
    await answer();
    expect(open.file.proposal.result).toMatchObject({ sold: ['van'], paid: ['loan'] });
    edits.release('van');
    edits.release('loan');
    expect([open.file.items, new Set(states())]).toEqual([[van, saw, loan], new Set(['current'])]);
  });
});

it('unlocking a sale gives back the exclusions that it overwrote', () => {
  const { open, edits } = proposing(entitled({ items: [{ ...van, notFor: ['ana'] }] }), [SOLD]);
  edits.fixLeaving('van');
  edits.release('van');
  expect(open.file.items[0].notFor).toEqual(['ana']);
  expect(toasts.current.message).toBe('Any party but Ana may now take “Van”.');
});

it('a proof under entitled outlives a lock, unless that changes what everyone could get', () => {
  const { open, edits } = proposing(entitled(), [SOLD, ANA, SOLD]);
  edits.lock('saw', 'ana');
  expect(open.file.proposal.result.proven).toBe(true);
  edits.fixLeaving('van');
  expect(open.file.proposal.result.proven).toBe(false);
});

it('a debt of a first-release case is paid off in one step, and its scenarios stay current', () => {
  const file = caseFile({ goal: 'envy-free', payments: true, items: [saw, { ...loan, payOff: undefined }] });
  const { open, negotiation, edits, scenarios } = proposing(file, [ANA, BEN]);
  scenarios.saveProposalAs('Taken over');
  const before = open.file;
  edits.move('loan', SOLD);
  expect(open.file).toMatchObject({ version: 2, proposal: { result: { paid: ['loan'] } } });
  expect([negotiation.status.state, scenarios.list[0].state]).toEqual(['current', 'current']);
  open.undo();
  expect(open.file).toBe(before);
});

it('an offer to pay off a debt that the case has a party take over is set beside the proposal', () => {
  const file = caseFile({ goal: 'envy-free', payments: true, items: [saw, { ...loan, payOff: undefined }] });
  const { edits, scenarios } = proposing(file, [ANA, BEN]);
  const [offer] = scenarios.compare([edits.takeOffer({ holders: [ANA, SOLD], cash: [-2000, 0] })]);
  expect([offer.breach.code, offer.explanation.paid.length]).toEqual(['breach.notPayable', 1]);
});

describe('a private limit', () => {
  const instalments = { count: 2, everyMonths: 12, interest: '0' };

  it('is not reached by a move that anyone but its owner or the mediator makes', () => {
    const { edits, cash } = proposing(entitled({ parties: withBen({ maxPayment: '77' }) }), [BEN, ANA, ANA]);
    app.audience = JOINT;
    expect(edits.move('saw', BEN)).toBe('Only the mediator can ask Ben to pay more.');
    app.audience = { kind: 'party', id: 'ben' };
    edits.move('saw', BEN);
    expect(cash()).toEqual([77, -77]);
  });

  it('is not shown by a move that has the rest paid later', () => {
    const file = entitled({ instalments, parties: withBen({ maxPayment: '77', maxDeferred: '50' }) });
    const { open, edits } = proposing(file, [BEN, ANA, ANA]);
    app.audience = JOINT;
    expect(edits.move('saw', BEN)).toContain('Only the mediator');
    expect(edits.typeCash(BEN, -10000)).toContain('Only the mediator');
    expect(edits.typeCash(BEN, -12800)).toBe('Only the mediator can ask Ben to pay more.');
    expect(open.undoLabel).toBeUndefined();
  });

  it('that the room has been shown stops no move', () => {
    const file = entitled({ parties: withBen({ maxPayment: '25' }) });
    const { edits, limits, cash } = proposing(file, [BEN, ANA, ANA]);
    limits.consent();
    app.audience = JOINT;
    expect([edits.move('saw', BEN), cash()]).toEqual([undefined, [25, -25]]);
  });

  it.each([
    [{}, { maxPayment: '77' }, 'Ben’s private limit on payment.'],
    [{ instalments }, { maxPayment: '77' }, 'Ben’s private limit on payment.'],
    [{ instalments }, { maxPayment: '77', maxDeferred: '5' }, 'Ben’s private limit on instalments.'],
  ])('holds a proposal back until its owner consents: %j %j', (keys, terms, warning) => {
    const file = entitled({ ...keys, parties: withBen(terms) });
    const { negotiation, limits, scenarios, change } = proposing(file, [BEN, ANA, ANA]);
    expect(limits.sentence).toBeUndefined();
    scenarios.saveProposalAs('Shared');
    app.audience = JOINT;
    change('van', { value: '900' });
    limits.consent();
    expect([negotiation.isHeldBack, negotiation.explanation, limits.sentence]).toEqual([
      true,
      undefined,
      undefined,
    ]);
    expect(scenarios.compare([]).map(({ explanation }) => explanation)).toEqual([undefined, undefined]);

    app.audience = MEDIATOR;
    expect(limits.sentence).toContain(warning);
    limits.consent();
    app.audience = JOINT;
    expect([negotiation.isHeldBack, negotiation.explanation.lots.length]).toEqual([false, 2]);
  });
});

it('a recommended division that is better for all comes first, with the goal’s own within reach', async () => {
  const { open, solving, reopened } = opened(stored('faults/needless-sale'));
  for (let turn = 0; turn < 2; turn++) {
    void solving.solve();
    await answer();
  }
  expect(open.file.proposal.result.sold).toEqual([]);
  expect(open.file.scenarios).toMatchObject([{ result: { sold: ['shop', 'store'] } }]);

  const later = reopened();
  expect(later.negotiation.passedOver).toMatchObject({ goal: 'envy-free', leastGain: 2999900 });
  later.scenarios.use(later.negotiation.passedOver.id);
  expect([later.open.file.proposal.result.sold.length, later.negotiation.passedOver]).toEqual([2, undefined]);
  open.undo();
  open.undo();
  expect(open.file).toEqual(stored('faults/needless-sale'));
});

it('it comes first after advice is taken too, in the same undo step', async () => {
  const file = stored('faults/needless-sale');
  file.items[0].lockedTo = 'ben';
  const { open, solving, negotiation } = opened(file);
  void solving.takeRemedy({ kind: 'lift-lock', item: 'shop' });
  await answer();
  expect(open.file.proposal.result.sold).toEqual([]);
  expect(negotiation.passedOver).toMatchObject({ leastGain: 2999900 });
  open.undo();
  expect(open.file).toEqual(file);
});

/** One thing that a mediator or a party might do. Any of them may be refused. */
function act({ open, negotiation, edits, solving, scenarios, limits, change }, random) {
  const pick = (list) => list[random.below(list.length)];
  const { firm } = tryCompile(open.file);
  if (!firm) return open.undo();
  const party = random.below(firm.parties.length);
  const item = pick(firm.items)?.id;
  const move = () => item && edits.move(item, pick([party, SOLD]));
  const isGone = (id) =>
    [...(open.file.proposal.result.paid ?? []), ...open.file.proposal.result.sold].includes(id);
  pick([
    move,
    move,
    move,
    () => edits.typeCash(party, random.below(6000) - 3000),
    () => edits.rebalance(),
    () => item && (isGone(item) ? edits.fixLeaving(item) : edits.lock(item, firm.parties[party].id)),
    () => item && edits.release(item),
    () => edits.takeOffer(drawDivision(firm, random.below(1000))),
    () => scenarios.saveProposalAs('Kept'),
    () => scenarios.use(pick(scenarios.list)?.id),
    () => change(pick(open.file.items)?.id ?? '', { value: String(random.below(50)) }),
    () => negotiation.keepAsItIs(),
    () => solving.chooseGoal(pick(GOALS)),
    () => open.undo(),
    () => open.redo(),
    () => (app.audience = pick([MEDIATOR, MEDIATOR, JOINT, { kind: 'party', id: firm.parties[party].id }])),
  ])();
  limits.consent();
}

/** Read from the file's text alone: the firm's free cash, and what each sale brings and each debt takes. */
function moneyIn(file, gone) {
  const cents = (text = '0') => Math.round(Number(text) * 100);
  return sum(
    file.items.map(({ id, type, value, salePrice, lien, goesWith, sharedBy }) => {
      if (type === 'cash') return gone.includes(id) || !(goesWith || sharedBy) ? cents(value) : 0;
      if (!gone.includes(id)) return 0;
      return (type === 'liability' ? -cents(value) : cents(salePrice)) - cents(lien);
    }),
  );
}

it('no sequence of edits makes or loses money', () => {
  const cases = smallCases({ settlement: true, rules: RULES, maxParties: 4 });
  let shown = 0;
  fc.assert(
    fc.property(cases, fc.constantFrom(...GOALS, 'entitled'), fc.nat(), (file, goal, seed) => {
      app.audience = MEDIATOR;
      const state = proposing({ ...file, goal });
      const random = new Random(seed);
      for (let step = 0; step < 20; step++) {
        act(state, random);
        const { open, negotiation } = state;
        if (negotiation.status?.state === 'current' && !negotiation.isTrial) {
          expect(checkResult(compileCase(open.file), open.file.proposal.result)).toEqual([]);
        }
        if (!negotiation.explanation) continue;
        shown++;
        const { lots, sales, paid, transfers } = negotiation.explanation;
        const gone = [...sales, ...paid].map(({ id }) => id);
        expect(sum(lots.map(({ cash }) => cash))).toBe(moneyIn(open.file, gone));
        const total = (side, id) => sum(transfers.map((each) => (each[side] === id ? each.amount : 0)));
        for (const { party, cash } of lots) expect(total('to', party) - total('from', party) - cash).toBe(0);
        if (lots[0].difference !== null) expect(sum(lots.map(({ difference }) => difference))).toBe(0);
      }
    }),
    { numRuns: 100 },
  );
  expect(shown).toBeGreaterThan(1000);
});
