// A report speaks of envy and of tests only where they tell a partner something.
import { expect, it } from 'vitest';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { solve } from '../../src-core/items/solve/solve.ts';
import { accountsOf, textsOf } from '../workbook/support.ts';
import { allSold, firmWith, reportFor, retiring } from './firms.ts';
import { audiencesOf, JOINT, party } from './support.ts';

const van = (keys, terms) =>
  firmWith({ items: [{ id: 'van', name: 'Van', value: '900', ...keys }], ...terms });
const TESTS = /EFE3|EQE3|edits?\b/;

it.each([
  ['all is sold', allSold()],
  ['all is sold, though a partner gave a figure', allSold({ press: { values: { asha: '5' } } })],
  ['all is kept together', retiring()],
  ['a partner is insolvent', allSold({ press: { notFor: undefined, lockedTo: 'asha' } })],
  ['all get their due at agreed values', van()],
])('leaves envy to the annex where %s', async (_, file) => {
  for (const audience of audiencesOf(file)) {
    const [body, annex] = (await reportFor(file, audience)).whole.split('The tests of fairness');
    expect(body).not.toMatch(/envy|rather have|imagine|You gave none|^No items/im);
    expect(body).not.toMatch(TESTS);
    expect(annex).toMatch(/EFE3 holds.*EQE3/s);
  }
});

it('names a test on page 1 only where envy is left', async () => {
  const file = van({ values: { ana: '1000' } });
  for (const audience of audiencesOf(file))
    expect((await reportFor(file, audience)).firstPage).not.toMatch(TESTS);
  const unpaid = van({ lockedTo: 'ana' }, { payments: false });
  for (const audience of [JOINT, party('ben')])
    expect((await reportFor(unpaid, audience)).firstPage).toMatch(TESTS);
  expect((await reportFor(unpaid, party('ana'))).firstPage).not.toMatch(TESTS);
});

it('tells one who gets nothing what they still owe', async () => {
  const { firstPage } = await reportFor(allSold(), party('colin'));
  expect(firstPage).toContain('No, you still owe $33,750.00.');
  expect(firstPage).not.toMatch(/it is more|Your lot/);
});

it('does not call a cost on the taker a figure of their own', async () => {
  const file = van({ lockedTo: 'ana', costs: { ana: '40', ben: '40' } });
  expect((await reportFor(file, party('ana'))).firstPage).toContain(
    'The costs that fall on you alone put your lot $40.00 below its agreed value.',
  );
});

it('gives a fraction where a percentage would be rounded', async () => {
  expect((await reportFor(retiring(), party('david'))).whole).toMatch(/7\/12 of Surgery +\$172,083.33/);
  const parties = ['Ana', 'Ben', 'Cy'].map((name) => ({ id: name.toLowerCase(), name }));
  expect((await reportFor(van({}, { parties }), JOINT)).firstPage).toMatch(/Cy +1\/3 /);
  expect((await reportFor(allSold(), JOINT)).firstPage).toMatch(/Brian +35% /);
});

it.each([
  ['revaluation', 'winding up', retiring()],
  ['winding up', 'revaluation', allSold()],
])('speaks of %s, and not of %s', async (right, wrong, file) => {
  const firm = compileCase(file);
  const workbook = textsOf(accountsOf(firm, await solve(firm, { goal: 'entitled' }))).join(' ');
  expect(workbook).toContain('from the total of the partners’ capital and loans');
  for (const text of [workbook, (await reportFor(file, party(file.parties[0].id))).whole]) {
    expect(text).toContain(`on ${right}`);
    expect(text).not.toContain(wrong);
  }
});
