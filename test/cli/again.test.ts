// The commands that start from an earlier result.
import { readFileSync, writeFileSync } from 'node:fs';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { divide } from '../../src-main/solver/divide.ts';
import { vanAndSaw } from '../support/cases.ts';
import { evenhand, useScratchFolder } from './support.ts';

vi.mock('../../src-main/solver/divide.ts', { spy: true });

const [VAN, SAW] = vanAndSaw().items;
const save = (path, json) => writeFileSync(path, JSON.stringify(json));
const saveCase = (path, keys) => save(path, vanAndSaw(keys));
const IN_ENGLISH = ['--locale', 'en-US'];

useScratchFolder();

beforeEach(async () => {
  saveCase('case.json');
  writeFileSync('result.json', (await evenhand('divide', 'case.json', '--json')).stdout);
});

describe('divide --from', () => {
  const again = (...flags) =>
    evenhand('divide', 'later.json', '--from', 'result.json', ...IN_ENGLISH, ...flags);

  beforeEach(() => saveCase('later.json', { items: [{ ...VAN, values: { ana: '145' } }, SAW] }));

  it('moves only what it must, and tells the audience no more than it may know', async () => {
    const joint = (await again()).stdout;
    expect(joint).toMatch(
      /1 item moved since the last proposal\.\n {2}“Van” moves from Ben to Ana\.\nAt agreed values, nobody gains or loses\.\nIn cash, .*\n$/,
    );
    expect((await again('--audience', 'mediator')).stdout).toContain(
      'By their own figures, Ana gains $45.00 and Ben loses $30.00.',
    );
  });

  it('keeps what moved out of the JSON', async () => {
    const { stdout, stderr } = await again('--json');
    expect(JSON.parse(stdout).proven).toBe(true);
    expect(stderr).toContain('1 item moved');
  });

  it('takes a sheet', async () => {
    const sheet = ['divide', 'examples/balance-sheet.csv', '--parties', 'Pell,Navarro'];
    writeFileSync('sheet.json', (await evenhand(...sheet, '--json')).stdout);
    expect((await evenhand(...sheet, '--from', 'sheet.json')).stdout).toContain('No item moved');
  });

  it.each([
    ['gone.json: There is no such file', ['--from', 'gone.json']],
    ['empty.json: The file is empty. If the output is redirected', ['--from', 'empty.json']],
    ['case.json: This is not a result', ['--from', 'case.json']],
    ['strip.json: The result is of the kind "cake"', ['--from', 'strip.json']],
    ['strangers.json: The result has no party in common with later.json', ['--from', 'strangers.json']],
    ['boats.json: The result has no item in common with later.json', ['--from', 'boats.json']],
    ['--from needs a search', ['--method', 'cake']],
    ['--csv would overwrite "result.json"', ['--csv', 'result.json']],
  ])('refuses with: %s', async (message, flags) => {
    const text = readFileSync('result.json', 'utf8');
    writeFileSync('empty.json', '');
    save('strip.json', { ...JSON.parse(text), kind: 'cake' });
    writeFileSync('strangers.json', text.replace(/"(ana|ben)"/g, '"other-$1"'));
    writeFileSync('boats.json', text.replace(/"(van|saw)"/g, '"other-$1"'));
    expect(await again(...flags)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});

it('gives a search a time limit only when asked, and names the flag after an early end', async () => {
  const result = JSON.parse(readFileSync('result.json', 'utf8'));
  divide.mockResolvedValueOnce({ ...result, proven: false, endedEarly: true });
  expect((await evenhand('divide', 'case.json')).stderr).toContain('--time-limit');
  expect(divide.mock.lastCall[1].timeLimit).toBeUndefined();
  await evenhand('divide', 'case.json', '--time-limit', '5');
  expect(divide.mock.lastCall[1].timeLimit).toBeGreaterThan(1);
});

describe('why-not', () => {
  const ask = (...flags) => evenhand('why-not', 'case.json', 'result.json', ...IN_ENGLISH, ...flags);

  it('answers by name, and gives a division that can be reported', async () => {
    expect((await ask('--item', 'Van', '--to', 'Ana')).stdout).toContain(
      'the total value would be $30.00 lower',
    );
    writeFileSync('other.json', (await ask('--item', 'van', '--to', 'ana', '--json')).stdout);
    expect((await evenhand('report', 'case.json', 'other.json')).status).toBe(0);
  });

  it.each([
    ['case.json: The case has no item "boat"', ['--item', 'boat', '--to', 'ana']],
    ['--to PARTY, or --sold', ['--item', 'van']],
    ['"Van" has no sale price', ['--item', 'van', '--sold', '--json']],
  ])('refuses with: %s', async (message, flags) => {
    expect(await ask(...flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});
