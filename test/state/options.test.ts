import { expect, it } from 'vitest';
import { JOINT } from '../../src-core/common/audience.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { termsDigest } from '../../src-core/items/case/digest.ts';
import { changeItems } from '../../src-core/items/edit/items.ts';
import { certified } from '../../src-core/items/result/write.ts';
import { CheckedCase } from '../../src-renderer/items/state/checked-case.svelte.ts';
import { Negotiation } from '../../src-renderer/items/state/negotiation.svelte.ts';
import { app } from '../../src-renderer/state/app.svelte.ts';
import { OpenCase } from '../../src-renderer/state/open-case.svelte.ts';
import { toasts } from '../../src-renderer/state/toasts.svelte.ts';
import { caseFile } from '../support/cases.ts';
import { main } from './support.ts';

const FILE = caseFile({
  payments: true,
  goal: 'envy-free',
  items: [{ id: 'van', name: 'Van', value: '100' }],
});
const firm = compileCase(FILE);
const solve = () => main.last('solve.start');

function found(holder, goal) {
  const cash = holder === 0 ? [-5000, 5000] : [5000, -5000];
  return certified(firm, { holders: [holder], cash }, { goal, method: 'search', proven: true }).result;
}

function comparing() {
  const open = new OpenCase('id', {
    ...FILE,
    proposal: { result: found(0, 'envy-free'), terms: termsDigest(firm) },
  });
  const { options, solving } = new Negotiation(new CheckedCase(open));
  const known = () => options.list.filter(({ outcome }) => outcome).map(({ id }) => id);
  return { open, options, solving, known };
}

it('shows each option as it comes, and changes nothing', async () => {
  const { open, options, known } = comparing();
  void options.compare();
  expect(known()).toEqual(['proposal', 'sell-everything']);
  await solve().answer(found(1, 'entitled'));
  expect(known()).toEqual(['proposal', 'entitled', 'sell-everything']);
  for (const goal of ['envy-free', 'equitable', 'efficient']) await solve().answer(found(0, goal));
  expect(solve().request).toMatchObject({ goal: 'envy-free', prefer: 'least-cash' });
  await solve().answer(found(0, 'envy-free'));
  expect([options.isRunning, known().length, open.undoLabel]).toEqual([false, 7, undefined]);
});

it('adopts an option with its goal in one undo step, keeps the proposal, and searches no further', async () => {
  const { open, options } = comparing();
  const before = open.file;
  void options.compare();
  await solve().answer(found(1, 'entitled'));
  options.adopt('entitled');
  await solve().fail('stopped');
  expect(open.file).toMatchObject({
    version: 2,
    goal: 'entitled',
    proposal: { result: { goal: 'entitled' } },
    scenarios: [{ result: before.proposal.result }],
  });
  expect([main.all('solve.start').length, options.failure]).toEqual([2, undefined]);
  open.undo();
  expect(open.file).toBe(before);
});

it('drops what was solved under other terms, and shows nothing to the parties', async () => {
  const { open, options, known } = comparing();
  void options.compare();
  await solve().answer(found(1, 'entitled'));
  open.edit('Change', (file) => changeItems(file, [{ id: 'van', changes: { value: '90' } }]));
  expect(known()).not.toContain('entitled');
  app.audience = JOINT;
  expect(options.list).toEqual([]);
});

it('says so when the worker dies', async () => {
  const { options } = comparing();
  void options.compare();
  await solve().fail('crashed', 'It died.');
  expect([options.failure, options.isRunning]).toEqual(['It died.', false]);
});

it('takes a remedy under the goal that it was tried for, and says what it changed', async () => {
  const { solving } = comparing();
  solving.chooseGoal('efficient');
  void solving.takeRemedy({ kind: 'revalue', values: [{ item: 'van', value: '120.00' }] });
  expect(solve().request.goal).toBe('envy-free');
  await solve().fail('input');
  expect(toasts.current.message).toBe('The agreed value is now $120.00 for “Van” (it was $100.00).');
});
