import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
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

describe('a balance sheet', () => {
  const rows = (totalAssets) => [
    'Item,Value', 'Assets,', 'Workshop,900', 'Bank,100', `Total assets,${totalAssets}`,
    'Liabilities,', 'Mortgage on workshop,300', 'Loan from Ana,200', 'Total liabilities,500',
  ]; // prettier-ignore

  function read(totalAssets, ...flags) {
    writeFileSync('firm.csv', rows(totalAssets).join('\n'));
    return evenhand('import', 'firm.csv', '--parties', 'Ana,Ben', ...flags);
  }

  it('names the flags for a partner’s loan and a mortgage, and applies neither unasked', async () => {
    const { stdout, stderr } = await read(1000);
    expect(stderr).toContain('--loan 8=Ana');
    expect(stderr).toContain('--goes-with 7=3');
    expect(JSON.parse(stdout)).toMatchObject({ version: 1, items: { length: 4 } });
  });

  it.each([[[]], [['--settle', 'separation']]])('takes both with %j', async (flags) => {
    const { stdout } = await read(1000, '--loan', '8=Ana', '--goes-with', '7=3', ...flags);
    const { version, parties, items } = JSON.parse(stdout);
    expect([version, parties[0].loan, items.length]).toEqual([2, '200.00', 3]);
    expect(items[2].goesWith).toBe(items[0].id);

    writeFileSync('case.json', stdout);
    expect((await evenhand('divide', 'case.json')).status).toBe(0);
  });

  it.each([
    [['--loan', '8=Di'], 'Di'],
    [['--loan', '5=Ana'], 'row 5'],
    [['--goes-with', '7=40'], '40'],
    [['--row', '40-50=debt'], '40-50'],
  ])('refuses %j', async (flags, words) => {
    const { status, stderr } = await read(1000, ...flags);
    expect(status).toBe(2);
    expect(stderr.toLowerCase()).toContain(words.toLowerCase());
  });

  it('stops at a total that differs, and goes on with the flag that it names', async () => {
    expect(await read(1200)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('--accept-differences'),
    });
    expect(await read(1200, '--accept-differences')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('1,200.00'),
    });
  });

  it('takes a range of rows', async () => {
    const { stdout } = await read(1000, '--row', '6-9=skip');
    expect(JSON.parse(stdout).items.map(({ name }) => name)).toEqual(['Workshop', 'Bank']);
  });
});

it('takes the last of several value columns', async () => {
  writeFileSync('firm.csv', 'Item,Low,High\nVan,100,150\n');
  const flags = ['--parties', 'Ana,Ben', '--value-column', 'Low', '--value-column', 'High'];
  const { stdout } = await evenhand('import', 'firm.csv', ...flags);
  expect(JSON.parse(stdout).items[0].value).toBe('150.00');
});
