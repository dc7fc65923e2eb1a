import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { secondsToSearch } from '../../src-main/cli/time-left.ts';
import { partsOf } from '../support/legal.ts';
import { evenhand, useScratchFolder } from './support.ts';

const CASE = 'examples/retirement.json';
const STRIP = 'examples/river-frontage.json';
const FLAGS = ['--docx', '--xlsx', '--agreement-pdf', '--papers'];

const bodyOf = (path) => partsOf(readFileSync(path))['word/document.xml'];

useScratchFolder();

it('writes the same agreement, with the same warnings, whoever the audience is', async () => {
  const joint = await evenhand('divide', CASE, '--json', '--docx', 'joint.docx', '--agreement-pdf', 'a.pdf');
  writeFileSync('result.json', joint.stdout);
  const own = await evenhand('report', CASE, 'result.json', '--docx', 'own.docx', '--audience', 'mediator');
  expect([joint.status, own.status]).toEqual([0, 0]);
  expect(bodyOf('own.docx')).toBe(bodyOf('joint.docx'));
  expect(own.stderr).toBe(joint.stderr);
  expect(own.stderr).toMatch(/shows their limit.*blanks? to fill in/s);
  expect(readFileSync('a.pdf', 'latin1')).toMatch(/^%PDF-/);
});

it('writes the accounts of the audience', async () => {
  const sheetsFor = async (audience) => {
    await evenhand(
      'divide',
      'examples/four-partners.json',
      '--goal',
      'entitled',
      '--xlsx',
      'a.xlsx',
      '--audience',
      audience,
    );
    return partsOf(readFileSync('a.xlsx'))['xl/workbook.xml'];
  };
  expect(await sheetsFor('mediator')).toContain('Confidential');
  expect(await sheetsFor('joint')).not.toContain('Confidential');
});

it('writes the whole set into a new folder', async () => {
  const { status, stderr } = await evenhand('divide', CASE, '--papers', 'set');
  expect([status, stderr]).toEqual([0, expect.stringContaining('to fill in')]);
  expect(readdirSync('set')).toHaveLength(5);
});

it.each(FLAGS)('refuses %s for a strip or a network, and does not offer it there', async (flag) => {
  writeFileSync('result.json', (await evenhand('cake', STRIP, '--json')).stdout);
  for (const words of [
    ['cake', STRIP],
    ['graph', 'examples/referrals.csv'],
    ['report', STRIP, 'result.json'],
  ]) {
    const { status, stderr } = await evenhand(...words, '--pdf', 'out.pdf', flag, 'out');
    expect([status, stderr]).toEqual([2, expect.stringMatching(`${flag} writes .* only a case of items`)]);
  }
  expect(readdirSync('.').filter((name) => name.startsWith('out'))).toEqual([]);
  expect((await evenhand('help', 'cake')).stdout).not.toContain(flag);
  expect((await evenhand('help', 'report')).stdout).toContain(flag);
});

it.each([
  ...FLAGS.map((flag) => [`${flag} would overwrite`, [flag, CASE]]),
  ['--agreement-pdf would overwrite', ['--docx', 'same', '--agreement-pdf', './same']],
  ['--papers needs the name of a folder', ['--papers', '']],
  ['--docx would write into the folder of --papers', ['--papers', 'set', '--docx', 'set/Accountant/a.docx']],
  ['"taken" was not saved: that name is taken', ['--papers', 'taken']],
])('writes nothing when %s', async (message, words) => {
  mkdirSync('taken');
  const { status, stderr } = await evenhand('divide', CASE, '--csv', 'out.csv', ...words);
  expect([status, stderr, existsSync('out.csv')]).toEqual([2, expect.stringContaining(message), false]);
});

it('leaves the search less time for each paper, and least for the whole set', () => {
  const seconds = (flags) =>
    secondsToSearch({ parties: Array(10), items: Array(300) }, { audience: 'joint', ...flags }, 60, 0);
  for (const key of ['docx', 'xlsx', 'agreementPdf'])
    expect(seconds({ [key]: 'a' })).toBeLessThan(seconds({}) - 0.1);
  expect(seconds({ papers: 'a' })).toBeLessThan(seconds({}) - 5);
});
