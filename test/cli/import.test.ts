import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { evenhand, useScratchFolder } from './support.ts';

useScratchFolder();

function imported(...flags) {
  writeFileSync('firm.csv', 'Item,Type,Value\nVan,Asset,100\nBank,Cash,50\nLoan,Debt,30\n');
  return evenhand('import', 'firm.csv', '--parties', 'Ana,Ben', ...flags);
}

it('prints version 1, with no term of a settlement, unless it is asked for those', async () => {
  const { stdout } = await imported();
  expect(JSON.parse(stdout).version).toBe(1);
  expect(stdout).not.toMatch(/payOff|goal|payments|defaults/);
});

it.each([
  [['separation'], { paid: ['loan'], sold: [] }],
  [['liquidation'], { paid: ['loan'], sold: ['van'], parties: [{ cash: '60.00' }, { cash: '60.00' }] }],
  [['retirement', '--leaving', 'ben'], { paid: [], parties: [{ cash: '-60.00' }, { cash: '60.00' }] }],
])('--settle %j gives a case that divide settles by dues', async (flags, expected) => {
  writeFileSync('case.json', (await imported('--settle', ...flags)).stdout);
  const { stdout } = await evenhand('divide', 'case.json', '--json');
  expect(JSON.parse(stdout)).toMatchObject({ version: 2, goal: 'entitled', ...expected });
});

it.each([
  [['--settle', 'retirement'], '--leaving NAME go together'],
  [['--leaving', 'Ana'], '--leaving NAME go together'],
  [['--settle', 'retirement', '--leaving', 'Di'], 'one of the parties (Ana, Ben), not "Di"'],
])('refuses %j', async (flags, words) => {
  expect(await imported(...flags)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(words),
  });
});
