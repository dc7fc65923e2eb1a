// Textbook dissolutions, through the command. Every party is fictional.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sum } from '../../src-core/basics/numbers.ts';
import { evenhand, ROOT, useScratchFolder } from '../cli/support.ts';

const FOLDER = join(ROOT, 'test/fixtures/settlements');

useScratchFolder();

const each = (result, key) => result.parties.map((lot) => Number(lot[key]));
const bundles = (result) => result.parties.map((lot) => lot.items);
const amounts = (payments, key = 'amount') => sum(payments.map((payment) => Number(payment[key] ?? 0)));

const ANSWERS = {
  'creditors-first'(result) {
    expect(result).toMatchObject({ sold: ['workshop'], paid: ['suppliers', 'costs-of-winding-up'] });
    expect(bundles(result)).toEqual([[], ['van']]);
    expect(each(result, 'cash')).toEqual([62_800, 14_200]);
  },
  'cannot-pay'(result) {
    expect(result.paid).toEqual(['suppliers']);
    expect(each(result, 'due')).toEqual([48_000, 8000, -8000]);
    expect(each(result, 'cash')).toEqual([44_000, 4000, 0]);
  },
  'cannot-pay-by-capital'(result) {
    expect(result.paid).toEqual(['suppliers']);
    expect(each(result, 'cash')).toEqual([42_000, 6000, 0]);
  },
  'honest-figure'(result) {
    expect(bundles(result)).toEqual([[], [], ['premises']]);
    expect(each(result, 'cash')).toEqual([200_000, 240_000, -440_000]);
  },
  'low-figure'(result) {
    expect(each(result, 'cash')).toEqual([200_000, -200_000]);
    expect(result.envy).toMatchObject({ edits: null, pairs: [{ party: 'ben', edits: null }] });
  },
  'both-want-it'(result) {
    expect(bundles(result)).toEqual([['clinic'], []]);
    expect(each(result, 'cash')).toEqual([-270_000, 270_000]);
    expect(result.envy.pairs).toMatchObject([{ party: 'ben', amount: '40000.00' }]);
  },
  'nobody-wants-it'(result) {
    expect(result.sold).toEqual(['clinic']);
    expect(each(result, 'cash')).toEqual([252_500, 252_500]);
  },
  'no-needless-sale'(result) {
    expect(bundles(result).map((bundle) => bundle.length)).toEqual([1, 1]);
    const shortfalls = result.parties.map((lot) => lot.due - lot.agreed);
    expect(shortfalls.toSorted((a, b) => a - b)).toEqual([-50, 50]);
  },
  'open-claim'(result) {
    expect(each(result, 'cash')).toEqual([80_000, 70_000, 50_000]);
    expect(result.parties.map((lot) => lot.cash - lot.agreed)).toEqual([24_000, 21_000, 15_000]);
    expect([...bundles(result).flat(), ...result.sold, ...result.paid]).toEqual([]);
  },
  'disputed-field'(result) {
    expect(bundles(result)).toEqual([['top-field'], ['farm', 'farm-mortgage']]);
    expect(result.schedule).toEqual([{ from: 'ben', to: 'ana', month: 0, amount: '220000.00' }]);
  },
  retirement(result) {
    expect(bundles(result)).toEqual([['car'], [], []]);
    expect(each(result, 'cash')[0]).toBe(412_200);
    expect(each(result, 'agreed').slice(1)).toEqual([275_800, 160_000]);
    const [closing, ...years] = [0, 12, 24, 36].map((month) =>
      result.schedule.filter((payment) => payment.month === month && payment.to === 'ana'),
    );
    expect(amounts(closing)).toBe(65_000);
    expect(amounts(years.flat())).toBeCloseTo(347_200, 2);
    // Each payer's interest is rounded to the cent.
    expect(years.map((year) => amounts(year, 'interest'))).toEqual(
      [20_832, 13_888, 6944].map((interest) => expect.closeTo(interest, 1)),
    );
  },
};

const names = readdirSync(FOLDER).flatMap((name) => /^(.*)\.json$/.exec(name)?.[1] ?? []);

test.each(names)('%s gives its known answer, which `check` accepts', async (name) => {
  const path = join(FOLDER, `${name}.json`);
  const { stdout, stderr, status } = await evenhand('divide', path, '--json');
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
  const result = JSON.parse(stdout);
  expect(result).toMatchObject({ version: 2, goal: 'entitled', proven: true });
  ANSWERS[name](result);
  writeFileSync('result.json', stdout);
  expect(await evenhand('check', path, 'result.json')).toMatchObject({ status: 0 });
});
