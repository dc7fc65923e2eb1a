import { describe, expect, it, vi } from 'vitest';
import { JOINT, MEDIATOR } from '../../src-core/common/audience.ts';
import { compileCase, tryCompile } from '../../src-core/items/case/compile.ts';
import { termsDigest } from '../../src-core/items/case/digest.ts';
import { changeItems } from '../../src-core/items/edit/items.ts';
import { certify } from '../../src-core/items/fairness/certificate.ts';
import { certified } from '../../src-core/items/result/write.ts';
import { CheckedCase } from '../../src-renderer/items/state/checked-case.svelte.ts';
import { Negotiation } from '../../src-renderer/items/state/negotiation.svelte.ts';
import { app } from '../../src-renderer/state/app.svelte.ts';
import { OpenCase } from '../../src-renderer/state/open-case.svelte.ts';
import { toasts } from '../../src-renderer/state/toasts.svelte.ts';
import { caseFile } from '../support/cases.ts';
import { main, settle } from './support.ts';

vi.mock('../../src-core/items/fairness/certificate.ts', { spy: true });
vi.mock('../../src-core/items/case/compile.ts', { spy: true });

const [ANA, BEN] = [0, 1];
const FILE = caseFile({
  payments: true,
  parties: [
    { id: 'ana', name: 'Ana' },
    { id: 'ben', name: 'Ben', maxPayment: '77' },
  ],
  items: [
    { id: 'van', name: 'Van', value: '100', values: { ben: '130' } },
    { id: 'saw', name: 'Saw', value: '60' },
  ],
});

function found(holders, file = FILE) {
  const provenance = { goal: 'envy-free', method: 'search', proven: true };
  return certified(compileCase(file), { holders, cash: [0, 0] }, provenance).result;
}

function negotiating(holders) {
  const proposal = holders && { result: found(holders), terms: termsDigest(compileCase(FILE)) };
  const open = new OpenCase('id', { ...FILE, ...(proposal && { proposal }) });
  const negotiation = new Negotiation(new CheckedCase(open));
  const shown = () => negotiation.explanation?.lots.map((lot) => lot.items.map(({ id }) => id).join());
  const { solving, edits, scenarios } = negotiation;
  return { open, negotiation, solving, edits, scenarios, shown };
}

const revalue = (open, value) =>
  open.edit('Change', (file) => changeItems(file, [{ id: 'saw', changes: { value } }]));
const solve = () => main.last('solve.start');

describe('a search', () => {
  it('is shown as it goes, and changes the case only when it ends', async () => {
    const { open, negotiation, solving, edits, scenarios, shown } = negotiating([ANA, ANA]);
    void solving.solve();
    solve().report({ result: found([BEN, BEN]) });
    await settle(200);
    expect([shown(), negotiation.isProvisional, open.undoLabel]).toEqual([['', 'van,saw'], true, undefined]);
    edits.move('van', ANA);
    expect(open.undoLabel).toBeUndefined();

    await solve().answer(found([BEN, ANA]));
    expect([shown(), negotiation.isProvisional]).toEqual([['saw', 'van'], false]);
    expect(scenarios.list).toMatchObject([{ name: 'Before solving again', mediatorOnly: true }]);
    open.undo();
    expect([shown(), scenarios.count]).toEqual([['van,saw', ''], 0]);
  });

  it('whose case is edited meanwhile ends out of date, and claims no proof', async () => {
    const { open, negotiation, solving } = negotiating();
    void solving.solve();
    revalue(open, '61');
    await solve().answer(found([BEN, ANA]));
    expect([negotiation.freshness, negotiation.status.state]).toEqual(['stale', 'changed']);
    expect(negotiation.explanation.verdict.proven).toBe(false);
    expect(open.file.items[1].value).toBe('61');
  });

  it('that is overtaken by another leaves no trace', async () => {
    const { solving, scenarios, shown } = negotiating();
    void solving.solve();
    const first = solve();
    void solving.solve();
    await solve().answer(found([BEN, ANA]));
    await first.answer(found([ANA, ANA]));
    expect([shown(), scenarios.count]).toEqual([['saw', 'van'], 0]);
  });

  it('for a rival to the construction does not hide a search that overtakes it', async () => {
    const { negotiation, solving } = negotiating([ANA, ANA]);
    void solving.searchForRival();
    const forRival = solve();
    expect(negotiation.isProvisional).toBe(false);
    void solving.solve();
    await forRival.fail('stopped');
    expect(negotiation.isProvisional).toBe(true);
  });

  it.each([
    ['stopped', false],
    ['crashed', true],
  ])('that has %s keeps its best, and says so', async (kind, isSalvaged) => {
    const { negotiation, solving, shown } = negotiating();
    void solving.solve();
    solve().report({ result: { ...found([BEN, BEN]), proven: false } });
    await solve().fail(kind);
    expect([shown(), negotiation.status.wasStopped]).toEqual([['', 'van,saw'], true]);
    expect([solving.isSalvaged, solving.setback]).toEqual([isSalvaged, undefined]);
  });

  it('that is refused gives its reason to the mediator alone, until the terms change', async () => {
    const { open, solving } = negotiating();
    void solving.construct();
    await solve().fail('input', 'Ben’s figures differ.');
    expect(solving.setback).toEqual({ kind: 'input', reason: 'Ben’s figures differ.' });
    expect(main.all('solve.start')).toHaveLength(1);
    app.audience = JOINT;
    expect(solving.setback).toEqual({ kind: 'input', reason: undefined });
    revalue(open, '61');
    expect(solving.setback).toBeUndefined();
  });

  it('is not started for anyone but the mediator where its cash could show a figure', async () => {
    const { solving } = negotiating();
    app.audience = JOINT;
    await solving.solve();
    expect([solving.isAllowed, solve()]).toEqual([false, undefined]);
  });

  it.each([
    [undefined, 'search'],
    [[ANA, ANA], undefined],
  ])('in a case that closes is kept only where nothing would be replaced', async (holders, method) => {
    const { open, solving } = negotiating(holders);
    const before = open.file.proposal;
    void solving.solve();
    solving.keepFirstFind();
    solving.abandon();
    await solve().answer(found([BEN, BEN]));
    if (method) expect(open.file.proposal.result).toMatchObject({ method, cutShort: 'stopped' });
    else expect(open.file.proposal).toBe(before);
  });
});

describe('a remedy', () => {
  const raise = { kind: 'raise-limits', payers: [{ party: 'ben', amount: '3' }] };

  it('and its solve are one undo step', async () => {
    const { open, solving } = negotiating([ANA, ANA]);
    const before = open.file;
    void solving.takeRemedy(raise);
    await solve().answer(found([BEN, ANA], solve().file));
    expect(toasts.current.message).toContain('$80.00 for Ben');
    open.undo();
    expect(open.file).toBe(before);
  });

  it('does not fold its solve into an edit that was made meanwhile', async () => {
    const { open, solving } = negotiating([ANA, ANA]);
    void solving.takeRemedy(raise);
    revalue(open, '61');
    await solve().answer(found([BEN, ANA], solve().file));
    open.undo();
    expect([open.undoLabel, open.file.items[1].value]).toEqual(['Change', '61']);
  });

  it.each(['answer', 'fail'])('names no limit once the screen has been turned: %s', async (how) => {
    const { solving } = negotiating([ANA, ANA]);
    void solving.takeRemedy(raise);
    app.audience = { kind: 'party', id: 'ana' };
    await (how === 'fail' ? solve().fail('input') : solve().answer(found([BEN, ANA], solve().file)));
    expect(toasts.current?.message).toBe(
      how === 'fail' ? undefined : 'What it replaced is kept for the mediator.',
    );
  });
});

describe('a move by hand', () => {
  it('is certified once, and does not compile the case again', () => {
    const { edits, shown } = negotiating([ANA, ANA]);
    shown();
    vi.clearAllMocks();
    edits.move('van', BEN);
    expect(shown()).toEqual(['saw', 'van']);
    expect([certify.mock.calls.length, tryCompile.mock.calls.length]).toEqual([1, 0]);
  });

  it('is explained just as it would be from the stored file', () => {
    const { open, negotiation, edits } = negotiating([ANA, ANA]);
    edits.move('van', BEN);
    edits.typeCash(ANA, 2500);
    const reopened = new Negotiation(new CheckedCase(new OpenCase('id', structuredClone(open.file))));
    expect(negotiation.explanation).toEqual(reopened.explanation);
  });

  it('is certified afresh when the figures change, or only a name', () => {
    const { open, negotiation, edits } = negotiating([ANA, ANA]);
    edits.move('van', BEN);
    revalue(open, '10');
    expect(negotiation.explanation.advice.largestEnvy).toBe(9000);
    open.undo();
    open.edit('Rename', (file) => changeItems(file, [{ id: 'van', changes: { name: 'Truck' } }]));
    expect(negotiation.explanation.advice.largestEnvy).toBe(4000);
    expect(negotiation.explanation.lots[BEN].items[0].name).toBe('Truck');
  });

  it('past a limit is refused, in words that name the limit only to those who may know it', () => {
    const { open, edits } = negotiating([BEN, ANA]);
    expect(edits.typeCash(BEN, -7800)).toContain('$77.00');
    app.audience = JOINT;
    expect(edits.typeCash(BEN, -7800)).toBe('Only the mediator can ask Ben to pay more.');
    expect(open.undoLabel).toBeUndefined();
  });

  it('keeps typed cash as a scenario before rebalancing, even after a lock, but not computed cash', () => {
    const { open, edits, scenarios } = negotiating([BEN, ANA]);
    edits.rebalance();
    expect([open.undoLabel, scenarios.count]).toEqual(['Rebalance the cash', 0]);
    edits.move('saw', BEN);
    edits.lock('van', 'ben');
    edits.rebalance();
    expect(scenarios.count).toBe(0);
    edits.typeCash(ANA, 100);
    edits.lock('van', undefined);
    edits.rebalance();
    expect(scenarios.list).toMatchObject([{ name: 'Before rebalancing' }]);
  });
});

it('shows the parties an offer that breaks the terms, but not a trial that the mediator replaced', () => {
  const { edits, scenarios, shown } = negotiating([ANA, ANA]);
  expect(edits.takeOffer({ holders: [BEN, ANA], cash: [0, 0] })).toBeUndefined();
  const id = edits.takeOffer({ holders: [BEN, BEN], cash: [9000, -9000] });
  expect([shown(), scenarios.count]).toEqual([['saw', 'van'], 2]);
  app.audience = JOINT;
  expect(scenarios.list).toMatchObject([{ id, name: 'The offer', state: 'breaks' }]);
  expect(scenarios.compare([id])[0].breach.code).toBe('breach.cannotPay');
});

it('marks an offer as past a limit, while it is typed, only for those who may know the limit', () => {
  const { edits } = negotiating([ANA, ANA]);
  const isMarkedFor = (audience) => {
    app.audience = audience;
    return edits.previewOffer({ holders: [BEN, BEN], cash: [9000, -9000] }).breaches.length > 0;
  };
  const audiences = [MEDIATOR, { kind: 'party', id: 'ben' }, { kind: 'party', id: 'ana' }, JOINT];
  expect(audiences.map(isMarkedFor)).toEqual([true, true, false, false]);
});

it('shows the construction’s cuts, and advice, to the mediator alone', () => {
  const agreed = caseFile({ items: [{ id: 'van', name: 'Van', value: '100' }] });
  const result = { ...found([ANA], agreed), method: 'cake', line: { items: ['van'], pieces: [] } };
  const proposal = { result, terms: termsDigest(compileCase(agreed)) };
  const negotiation = new Negotiation(new CheckedCase(new OpenCase('id', { ...agreed, proposal })));
  expect([negotiation.line, negotiation.advice.total]).toEqual([result.line, 10000]);
  app.audience = JOINT;
  expect([negotiation.line, negotiation.advice]).toEqual([undefined, undefined]);
});
