// Parties who take turns at the screen, and must learn nothing of each other.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../../src-core/basics/random.ts';
import { JOINT, MEDIATOR } from '../../src-core/common/audience.ts';
import { limitsShownBy } from '../../src-core/items/accounts/limits-shown.ts';
import { compileCase, tryCompile } from '../../src-core/items/case/compile.ts';
import { termsDigest } from '../../src-core/items/case/digest.ts';
import { SOLD } from '../../src-core/items/case/division.ts';
import { givenTerms, mapTerms } from '../../src-core/items/case/given-terms.ts';
import { GOALS } from '../../src-core/items/case/goals.ts';
import { itemsCaseSchema } from '../../src-core/items/case/schema.ts';
import { putGroup } from '../../src-core/items/edit/groups.ts';
import { changeFigures, changeItems } from '../../src-core/items/edit/items.ts';
import { changeParty } from '../../src-core/items/edit/parties.ts';
import { changeScenario } from '../../src-core/items/negotiate/proposal.ts';
import { byHand, certified } from '../../src-core/items/result/write.ts';
import { settleCash, startingDivision } from '../../src-core/items/solve/instant.ts';
import { changeParty as changeStripParty } from '../../src-core/strip/edit.ts';
import { CheckedCase } from '../../src-renderer/items/state/checked-case.svelte.ts';
import { Negotiation } from '../../src-renderer/items/state/negotiation.svelte.ts';
import { app } from '../../src-renderer/state/app.svelte.ts';
import { OpenCase } from '../../src-renderer/state/open-case.svelte.ts';
import { toasts } from '../../src-renderer/state/toasts.svelte.ts';
import { OpenStrip } from '../../src-renderer/strip/open-strip.svelte.ts';
import { caseFile, drawDivision, smallCases } from '../support/cases.ts';
import { fullCase } from '../support/terms.ts';
import { main } from './support.ts';

const [ANA, BEN] = [0, 1];
const party = (id) => ({ kind: 'party', id });

function opened(file) {
  const open = new OpenCase('id', file);
  const negotiation = new Negotiation(new CheckedCase(open));
  const turnTo = (audience) => {
    app.audience = audience;
    open.beginTurn(audience);
  };
  const cash = () => negotiation.explanation?.lots.map((lot) => lot.cash / 100);
  const { mediation, edits, scenarios, limits, solving, trials } = negotiation;
  return { open, negotiation, mediation, edits, scenarios, limits, solving, trials, turnTo, cash };
}

function proposing(file, division) {
  const firm = compileCase(file);
  const { result } = certified(firm, division, { goal: file.goal, method: 'search', proven: false });
  return opened({ ...file, proposal: { result, terms: termsDigest(firm) } });
}

/** Ben takes the van and owes Ana $20. */
function siblings(termsOfBen = {}, keys = {}) {
  const parties = [
    { id: 'ana', name: 'Ana' },
    { id: 'ben', name: 'Ben', ...termsOfBen },
  ];
  const items = [
    { id: 'van', name: 'Van', value: '100' },
    { id: 'saw', name: 'Saw', value: '60' },
  ];
  const file = caseFile({ version: 2, goal: 'entitled', payments: true, parties, items, ...keys });
  return proposing(file, settleCash(compileCase(file), [BEN, ANA], 'entitled'));
}

/** One thing that someone might try. Returns all that they are told of it. */
function attempt({ open, negotiation, edits, scenarios }, free, random) {
  const pick = (list) => list[random.below(list.length)];
  const holder = random.below(free.parties.length);
  const item = pick(free.items)?.id ?? '';
  const amount = random.below(8000) - 4000;
  const offer = drawDivision(free, random.below(1000));
  const edit = (change) => open.edit('Change', change);
  toasts.clear();
  const answer = pick([
    () => item && edits.move(item, pick([holder, holder, SOLD])),
    () => edits.typeCash(holder, amount),
    () => edits.mayRebalance && edits.rebalance(),
    () => {
      const check = edits.previewOffer(offer);
      return [edits.startOfOffer(), check, !check.obstacle && typeof edits.takeOffer(offer)];
    },
    () => scenarios.saveProposalAs('Kept'),
    () => scenarios.use(pick(scenarios.list)?.id),
    () => negotiation.keepAsItIs(),
    () => edit((file) => changeItems(file, [{ id: item, changes: { value: String(random.below(60)) } }])),
    () =>
      app.isOneParty && edit((file) => changeParty(file, 'p1', { maxPayment: String(1 + random.below(30)) })),
    () => open.undoLabel && open.undo(),
  ])();
  const payments = (explanation) => explanation?.lots.map(({ cash, deferred }) => [cash, deferred]);
  return {
    answer,
    said: toasts.current?.message,
    status: negotiation.status,
    isHeldBack: negotiation.isHeldBack,
    shown: payments(negotiation.appraisal),
    listed: scenarios.list.map(({ name, state }) => [name, state]),
    compared: scenarios.compare([]).map(({ breach, explanation }) => [breach, payments(explanation)]),
  };
}

it('two cases that differ only in the amount of a hidden limit answer every edit alike', () => {
  const cases = smallCases({ settlement: true, maxParties: 3 });
  const [goals, audiences] = [fc.constantFrom(...GOALS, 'entitled'), fc.constantFrom(JOINT, party('p1'))];
  let asked = 0;
  fc.assert(
    fc.property(cases, goals, audiences, fc.nat(), (drawn, goal, audience, seed) => {
      const withLimit = (maxPayment) => changeParty({ ...drawn, goal, payments: true }, 'p0', { maxPayment });
      const free = tryCompile(withLimit('9999')).firm;
      fc.pre(free !== undefined && free.parties.length > 1);
      const division = startingDivision(free, goal);
      // The tighter limit lies just beyond what the proposal has them pay at closing.
      const closing = byHand(free, division, goal).certificate.schedule.filter(
        ({ from, month }) => from === 0 && month === 0,
      );
      const paid = closing.reduce((total, { amount }) => total + amount, 0);
      const files = [withLimit(((paid + 1 + (seed % 500)) / 100).toFixed(2)), free.file];
      fc.pre(limitsShownBy(free, division, goal).every(({ party: payer }) => payer !== 0));

      const rooms = files.map((file) => ({ state: proposing(file, division), random: new Random(seed) }));
      for (const { state } of rooms) state.turnTo(audience);
      for (let step = 0; step < 12; step++) {
        const [tight, loose] = rooms.map(({ state, random }) => attempt(state, free, random));
        // Whether all the limits together can pay the creditors is a fault of the case, which everyone sees.
        if (rooms.some(({ state }) => !state.mediation.placeable)) return;
        expect(tight).toEqual(loose);
        if (JSON.stringify(tight).includes('ask Party 0')) asked++;
      }
    }),
    { numRuns: 80 },
  );
  expect(asked).toBeGreaterThan(20);
});

it('without limits, everyone together may ask anything of anyone', () => {
  const { edits, turnTo, cash } = siblings();
  turnTo(JOINT);
  expect([edits.typeCash(BEN, -900000), cash()]).toEqual([undefined, [9000, -9000]]);
});

describe('one party alone', () => {
  it('can change no term in the table but their own', () => {
    const full = fullCase();
    const { open, turnTo } = opened(full);
    const { id } = full.parties[0];
    turnTo(party(id));
    const terms = givenTerms(full, ({ seenBy }, level, key) => seenBy !== 'owner' && key !== 'version');
    const ownRules = full.groups.filter(({ parties }) => parties?.join() === id).map((group) => group.id);
    for (const term of terms.filter((each) => each.level !== 'groups' || !ownRules.includes(each.id))) {
      const isIt = (each) => each.level === term.level && each.id === term.id && each.key === term.key;
      const other = Array.isArray(term.value) ? term.value.slice(0, -1) : `${JSON.stringify(term.value)}!`;
      const change = (file) =>
        term.level === 'case'
          ? { ...file, [term.key]: other }
          : mapTerms(file, (each) => (isIt(each) ? other : each.value));
      open.draft(change);
      expect(open.toStore, term.key).toBe(full);
      open.edit('Change', change);
      expect(open.file, term.key).toBe(full);
    }
    expect(toasts.current.message).toContain('only by the mediator');
  });

  it('changes their own figures, costs, rules and limits, and nobody else’s', () => {
    const { open, turnTo } = siblings();
    const changesOf = (id) => [
      (file) => changeFigures(file, id, [{ id: 'van', changes: { values: '5', costs: '1' } }]),
      (file) => changeParty(file, id, { maxPayment: '50', maxDeferred: '9' }),
      (file) => putGroup(file, { id, name: '', rule: 'cap', amount: '7', items: ['van'], parties: [id] }),
    ];
    const isTaken = (change) => {
      const before = open.file;
      open.edit('Change', change);
      return open.file !== before;
    };
    turnTo(party('ana'));
    expect(changesOf('ben').map(isTaken)).toEqual([false, false, false]);
    expect(changesOf('ana').map(isTaken)).toEqual([true, true, true]);
  });

  it('gives the last own figure that a case waits for, although the goal follows it', () => {
    const items = [{ id: 'van', name: 'Van', values: { ben: '9' } }];
    const defaults = { occasion: 'separation' };
    const { open, mediation, turnTo } = opened(caseFile({ version: 2, goal: 'entitled', defaults, items }));
    turnTo(party('ana'));
    mediation.editAndTell('Change', (file) =>
      changeFigures(file, 'ana', [{ id: 'van', changes: { values: '5' } }]),
    );
    expect(open.file.goal).toBe('envy-free');
  });

  it('changes only their own figures of a strip', () => {
    const parties = ['ana', 'ben'].map((id) => ({ id, name: id, segments: [] }));
    const file = { format: 'evenhand-case', version: 1, kind: 'cake', title: '', currency: 'USD', length: 9 };
    const open = new OpenCase('id', { ...file, parties });
    const strip = new OpenStrip(open);
    app.audience = party('ana');
    strip.open.edit('Change', (now) => ({ ...now, length: 8 }));
    for (const index of [ANA, BEN])
      strip.open.edit('Change', (now) => changeStripParty(now, index, (each) => (each.cap = '5')));
    expect(open.file).toEqual({ ...file, parties: [{ ...parties[0], cap: '5' }, parties[1]] });
  });

  it('moves items in a trial that only they and the mediator see', () => {
    const { open, negotiation, edits, scenarios, trials, turnTo, cash } = siblings();
    const { proposal } = open.file;
    turnTo(party('ana'));
    edits.move('van', ANA);
    edits.typeCash(ANA, -5000);
    edits.lock('van', 'ana');
    expect([cash(), negotiation.isTrial, trials.news]).toEqual([[-50, 50], true, undefined]);
    expect([open.file.proposal, open.file.items[0].lockedTo]).toEqual([proposal, undefined]);
    for (const audience of [party('ben'), JOINT]) {
      turnTo(audience);
      expect([cash(), scenarios.count, trials.news]).toEqual([[20, -20], 0, undefined]);
    }
    turnTo(party('ana'));
    expect([cash(), scenarios.count]).toEqual([[20, -20], 1]);

    app.audience = MEDIATOR;
    const later = opened(itemsCaseSchema.parse(JSON.parse(JSON.stringify(open.file))));
    expect(later.trials.news).toMatch(/^Ana tried another division.*Ana.s trial/);
    later.trials.note();
    expect([later.trials.news, later.scenarios.list]).toMatchObject([undefined, [{ mediatorOnly: true }]]);
  });

  it('sees the result of their offer, which the others do not until it is released', () => {
    const { open, edits, scenarios, turnTo } = siblings({ maxPayment: '77' });
    turnTo(party('ana'));
    const id = edits.takeOffer({ holders: [BEN, BEN], cash: [7000, -7000] });
    expect(scenarios.compare([id])[0].explanation.lots[ANA].cash).toBe(7000);
    turnTo(party('ben'));
    expect(scenarios.count).toBe(0);
    turnTo(MEDIATOR);
    open.edit('Show', (file) => changeScenario(file, id, { mediatorOnly: false }));
    turnTo(party('ben'));
    expect(scenarios.count).toBe(1);
  });

  it.each([
    ['77', 'current'],
    ['69', 'breaks'],
  ])('makes an offer that, under a limit of %s, the mediator finds %s', (maxPayment, state) => {
    const { negotiation, edits, scenarios, turnTo } = siblings({ maxPayment });
    turnTo(party('ana'));
    const id = edits.takeOffer({ holders: [BEN, BEN], cash: [7000, -7000] });
    turnTo(MEDIATOR);
    expect(scenarios.list).toMatchObject([{ id, state }]);
    scenarios.use(id);
    expect([negotiation.status.state, negotiation.trials.news]).toEqual([state, undefined]);
  });

  it('does not take or undo the answer of a search that the mediator began', async () => {
    const { open, solving, turnTo } = siblings();
    const firm = compileCase(open.file);
    const { result } = byHand(firm, settleCash(firm, [ANA, BEN], 'entitled'), 'entitled');
    void solving.solve();
    turnTo(party('ana'));
    await main.last('solve.start').answer(result);
    expect([open.file.proposal.result, open.undoLabel]).toEqual([result, undefined]);
  });
});

describe('a proposal that shows a limit', () => {
  it('is held back, with its papers, until consent is given to that amount', () => {
    const { open, negotiation, limits, turnTo } = siblings({ maxPayment: '15' });
    const isShownTo = (audience) => {
      turnTo(audience);
      const answer = [negotiation.explanation !== undefined, negotiation.hasPapers];
      turnTo(MEDIATOR);
      return answer;
    };
    expect(limits.sentence).toContain('Held back');
    expect([party('ana'), JOINT].flatMap(isShownTo)).not.toContain(true);
    expect(isShownTo(party('ben'))).toEqual([true, true]);
    limits.consent();
    expect(isShownTo(JOINT)).toEqual([true, true]);
    open.edit('Change', (file) => changeParty(file, 'ben', { maxPayment: '16' }));
    expect(isShownTo(JOINT)).toEqual([false, false]);
  });

  it('comes out through no offer, scenario or change of terms', () => {
    const { open, negotiation, edits, scenarios, turnTo } = siblings({ maxPayment: '15' });
    scenarios.saveProposalAs('Shared');
    turnTo(JOINT);
    scenarios.saveProposalAs('Copy');
    expect([edits.startOfOffer(), scenarios.count]).toEqual([undefined, 1]);
    expect(scenarios.compare([]).map(({ explanation }) => explanation)).toEqual([undefined, undefined]);
    open.edit('Change', (file) => ({ ...file, payments: false }));
    expect(negotiation.appraisal).toBeUndefined();

    turnTo(party('ana'));
    scenarios.use(scenarios.list[0].id);
    expect(negotiation.isTrial).toBe(false);
  });
});
