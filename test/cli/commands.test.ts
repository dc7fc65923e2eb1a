import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { secondsToSearch } from '../../src-main/cli/time-left.ts';
import { caseFile, fixturePath } from '../support/cases.ts';
import { evenhand, ROOT, useScratchFolder } from './support.ts';

const CASE = join(ROOT, 'test/fixtures/formats/case-1.json');
const RESULT = join(ROOT, 'test/fixtures/formats/result-1.json');

function saved(name, content) {
  writeFileSync(name, typeof content === 'string' ? content : JSON.stringify(content));
  return name;
}

const changed = (path, keys) => saved('changed.json', { ...JSON.parse(readFileSync(path, 'utf8')), ...keys });

useScratchFolder();

describe('divide', () => {
  it('prints nothing but the result under --json, and check accepts it for the same sheet', async () => {
    const sheet = saved('sheet.csv', 'Item,Ana,Ben\nPiano,900,100\nBoat,-50,700\n');
    const { stdout, status } = await evenhand('divide', sheet, '--json', '--csv', 'out.csv');
    expect([status, JSON.parse(stdout).parties.map((lot) => lot.value)]).toEqual([0, ['900.00', '700.00']]);
    expect(readFileSync('out.csv', 'utf8')).not.toContain('900');
    expect(await evenhand('check', sheet, saved('result.json', stdout))).toMatchObject({ status: 0 });
  });

  it('leaves time for reading and for the report, but never starves the search', () => {
    const seconds = (items, flags) =>
      secondsToSearch({ parties: Array(10), items: Array(items) }, { audience: 'joint', ...flags }, 12, 1);
    expect(seconds(20)).toBeCloseTo(11);
    expect(seconds(300, { pdf: 'a', audience: 'mediator' })).toBeLessThan(seconds(300, { pdf: 'a' }) - 1);
    expect(seconds(50_000, { pdf: 'a' })).toBe(4);
  });

  it('recommends a division that is better for all to the mediator, and tells others that there is one', async () => {
    const command = ['divide', fixturePath('selling-wastes-value'), '--locale', 'en-US'];
    const [joint, mediator] = [
      await evenhand(...command),
      await evenhand(...command, '--audience', 'mediator'),
    ];
    expect(mediator.stdout).toMatch(/Better for all, and recommended.*\+\$20,000\.00/s);
    expect(joint.stdout).not.toContain('recommended');
    expect([joint, mediator].map(({ stderr }) => stderr.includes('--audience mediator'))).toEqual([
      true,
      false,
    ]);
  });

  it('ends with status 0 when the goal is out of reach, and says so', async () => {
    const { stdout, stderr, status } = await evenhand(
      'divide',
      fixturePath('no-eqe3'),
      '--goal',
      'equitable',
    );
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/not EQE3.*falls short.*No division of this case/s),
    ]);
    expect(stderr).toContain('--audience mediator');
  });
});

describe('check and report', () => {
  it('exits 1 on a false claim, which report will not print', async () => {
    const result = changed(RESULT, { sold: [] });
    expect(await evenhand('check', CASE, result)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('"Shop" is not placed'),
    });
    expect(await evenhand('report', CASE, result)).toMatchObject({ status: 2, stdout: '' });
  });

  it('keeps a stale result’s private figures out of report’s refusal', async () => {
    const sheet = (ben) => saved('sheet.csv', `Item,Ana,Ben\nPiano,900,100\nBoat,-50,${ben}\n`);
    const result = saved('result.json', (await evenhand('divide', sheet(777), '--json')).stdout);
    const { status, stderr } = await evenhand('report', sheet(765), result, '--audience', 'ana');
    expect([status, stderr]).toEqual([2, expect.stringContaining('does not match')]);
    expect(stderr).not.toMatch(/777|765/);
  });

  it('will not report a proof under changed terms, though every figure of the result still holds', async () => {
    const sheet = (ana) => saved('sheet.csv', `Item,Ana,Ben\nPiano,900,100\nBoat,${ana},700\n`);
    const result = saved('result.json', (await evenhand('divide', sheet(50), '--json')).stdout);
    expect((await evenhand('report', sheet(50), result)).status).toBe(0);
    expect(await evenhand('report', sheet(800), result)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('have changed since'),
    });
    expect(await evenhand('check', sheet(800), result)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('have changed since'),
    });
  });

  it('says what it could not check', async () => {
    expect((await evenhand('check', CASE, RESULT)).stdout).toMatch(/Not checked.*bound, remedies/);
  });

  it('warns before a report with cash goes to a party, and not for the mediator', async () => {
    const warning = async (audience) =>
      (await evenhand('report', CASE, RESULT, '--csv', 'out.csv', '--audience', audience)).stderr;
    expect(await warning('ana')).toMatch(/Warning: .* private figures of Ben\./);
    expect(await warning('mediator')).toBe('');
  });
});

describe('what cannot be used', () => {
  const oversized = () => (truncateSync(saved('big.json', '{'), 20_000_001), 'big.json');
  const typo = () => saved('typo.json', caseFile({ items: [{ id: 'v', name: 'V\x1b[2Jan', value: '1,5' }] }));

  it.each([
    ['none.json: There is no such file.', () => ['divide', 'none.json']],
    ['examples: This is a folder', () => ['divide', 'examples']],
    ['big.json: The file is beyond the limit of 20 MB.', () => ['divide', oversized()]],
    ['cut.json: Line 2', () => ['divide', saved('cut.json', '{"format":\n')]],
    ['typo.json: Item "V\uFFFD[2Jan": the value "1,5"', () => ['divide', typo()]],
    ['Use "evenhand cake"', () => ['divide', 'examples/river-frontage.json']],
    ['envy-free, equitable, efficient', () => ['divide', CASE, '--goal', 'nice']],
    ['seconds above zero', () => ['divide', CASE, '--time-limit', '0']],
    ['language tag', () => ['divide', CASE, '--locale', 'en_GB!']],
    ['the id of a party (ana, ben)', () => ['divide', CASE, '--audience', 'Cy', '--pdf', 'out.pdf']],
    [
      'would overwrite',
      () => ['divide', 'examples/two-partners.json', '--csv', './examples/../examples/two-partners.json'],
    ],
    ['would overwrite', () => ['divide', CASE, '--pdf', 'out', '--csv', 'out']],
    [
      '"out.csv" was not saved: the folder does not exist',
      () => ['report', CASE, RESULT, '--csv', 'no/out.csv'],
    ],
    ['changed.json: "envy" is missing', () => ['check', CASE, changed(RESULT, { envy: undefined })]],
    [
      'but examples/river-frontage.json is of the kind "cake"',
      () => ['check', 'examples/river-frontage.json', RESULT],
    ],
    ['--pdf needs the name of a file', () => ['divide', CASE, '--pdf', '']],
    ['this case has no parties', () => ['graph', 'examples/referrals.csv', '--audience', 'ana']],
    ['unknown command', () => ['multiply']],
  ])('gets status 2, no output and no stack: %s', async (message, wordsOf) => {
    const { status, stdout, stderr } = await evenhand(...wordsOf());
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(readdirSync('.').filter((name) => name.includes('out'))).toEqual([]);
  });

  it('reaches the shell as status 2', () => {
    const { status, stderr } = spawnSync(process.execPath, [
      join(ROOT, 'src-main/cli/main.ts'),
      'divide',
      'none.json',
    ]);
    expect([status, String(stderr)]).toEqual([2, 'evenhand: none.json: There is no such file.\n']);
  });
});
