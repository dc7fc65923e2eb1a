import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { evenhand, useScratchFolder } from '../cli/support.ts';
import { faultPath } from '../support/cases.ts';

useScratchFolder();

const STRIP = 'examples/river-frontage.json';
const NETWORK = 'examples/referrals.csv';

test.each([
  [
    ['cake', STRIP, '--goal', 'equitable', '--epsilon', '5'],
    { goal: 'equitable', epsilon: '5.00' },
    'Ada Fenwick,0,',
  ],
  [
    ['graph', NETWORK, '--parts', '3', '--measure', 'density'],
    { measure: 'density', gap: 0, edgesCut: 6 },
    'Ashby Farms,',
  ],
])('%j prints a result that check accepts, and writes its CSV', async (words, expected, row) => {
  const { status, stdout } = await evenhand(...words, '--json', '--csv', 'report.csv');
  expect([status, JSON.parse(stdout)]).toMatchObject([0, expected]);
  expect(readFileSync('report.csv', 'utf8')).toContain(row);
  writeFileSync('result.json', stdout);
  expect((await evenhand('check', words[1], 'result.json')).status).toBe(0);
});

test('a strip’s result comes with a warning if a party gave no figures', async () => {
  const file = JSON.parse(readFileSync(STRIP, 'utf8'));
  file.parties[0].segments = [];
  writeFileSync('silent.json', JSON.stringify(file));
  expect((await evenhand('cake', 'silent.json', '--json')).stderr).toContain('gave no figures');
});

test('the default report of a strip shows nobody’s figures', async () => {
  expect((await evenhand('cake', STRIP)).stdout.match(/£[\d,.]*\d/g)).toEqual(['£0.01']);
});

test.each([
  [['cake', STRIP, '--epsilon', '0'], 'is too small'],
  [['cake', 'examples/two-partners.json'], 'Use "evenhand divide"'],
  [['graph', STRIP], 'Use "evenhand cake"'],
  [['graph', NETWORK, '--parts', '25'], 'more parts (25) than clients'],
  [['graph', NETWORK, '--link-columns', 'Source,Fee'], 'needs two headings of the file'],
  [['graph', NETWORK, '--link-columns', '1,3'], 'column 3, which is empty'],
  [['graph', NETWORK, '--notation', 'metis'], 'Line 1: a METIS file starts'],
])('%j is refused, naming the file', async (words, cause) => {
  const { status, stdout, stderr } = await evenhand(...words);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(`${words[1]}: `);
  expect(stderr).toContain(cause);
});

test('check and report read a network in the notation it was divided in', async () => {
  writeFileSync('ring.graph', 'a b\nb c\nc d\nd a\n');
  const notation = ['--notation', 'edge-list'];
  writeFileSync('result.json', (await evenhand('graph', 'ring.graph', '--json', ...notation)).stdout);
  for (const command of ['check', 'report']) {
    expect((await evenhand(command, 'ring.graph', 'result.json')).status).toBe(2);
    expect((await evenhand(command, 'ring.graph', 'result.json', ...notation)).status).toBe(0);
  }
});

test.each(['Met,Host', '3,2'])('--link-columns %s chooses the clients, for check too', async (columns) => {
  writeFileSync('visits.csv', 'Town,Host,Met,Fee\nYork,a,b,5\nHull,b,c,6\nYork,c,d,7\n');
  const flags = ['--link-columns', columns];
  const { stdout } = await evenhand('graph', 'visits.csv', '--json', ...flags);
  expect(
    JSON.parse(stdout)
      .parts.flatMap((part) => part.vertices)
      .sort(),
  ).toEqual(['a', 'b', 'c', 'd']);
  writeFileSync('result.json', stdout);
  expect((await evenhand('check', 'visits.csv', 'result.json', ...flags)).status).toBe(0);
});

test('a hard strip is refused after a brief effort, which names its limit', async () => {
  const { status, stderr } = await evenhand('cake', faultPath('strip-20x50.json'));
  expect(status).toBe(2);
  expect(stderr).toMatch(/limit of 10 million steps.*A long one may reach it.*can be met/);
});
