import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, it } from 'vitest';
import { range } from '../../src-core/basics/numbers.ts';
import { renderText } from '../../src-core/document/terminal.ts';
import { dueCash } from '../../src-core/items/accounts/dues.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { GOALS } from '../../src-core/items/case/goals.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { Typesetter } from '../../src-main/export/pdf/typesetter.ts';
import { exportReport } from '../../src-main/export/report.ts';
import { caseFile, drawDivision, faultyCase, RULES, smallCases } from '../support/cases.ts';
import {
  audiencesOf,
  documentOf,
  ENGLISH,
  JOINT,
  MEDIATOR,
  party,
  readPdf,
  resultFor,
  resultOf,
} from './support.ts';

const textOf = (firm, result, audience) =>
  renderText(documentOf(explain(firm, result, audience, ENGLISH)), 200, stringWidth);

it('scales a lot between very unequal shares exactly', () => {
  const firm = compileCase(faultyCase('crash-skewed-shares'));
  const result = resultOf(firm, { a: [[]], b: [['x']] });
  expect(textOf(firm, result, MEDIATOR)).toContain('$99,999,000,000,000.00');
});

it('sets out a settlement of amounts from a cent to billions, under every goal and for every audience', () => {
  const wideCases = smallCases({ maxParties: 6, maxItems: 10, settlement: true, wide: true, rules: RULES });
  fc.assert(
    fc.property(wideCases, fc.nat(), fc.constantFrom(...GOALS), (file, seed, goal) => {
      const firm = compileCase(file);
      const result = resultFor(firm, drawDivision(firm, seed), { goal, proven: true });
      for (const audience of audiencesOf(file))
        expect(textOf(firm, result, audience)).not.toMatch(
          /NaN|undefined|null|Infinity|∞|-\$0\.00|\.\.$|, \./m,
        );
    }),
    { numRuns: 40 },
  );
});

it.each([3, 5, 10])(
  'keeps the first page of %i parties with instalments and claims to one page',
  async (count) => {
    const parties = range(count).map((index) => ({
      id: `p${index}`,
      name: `Margarethe Vandersloot ${index}`,
      maxPayment: '1000',
      ...(index === 0 ? { insolvent: true, capital: '-9000000' } : { loan: '700' }),
    }));
    const items = range(40).map((index) => ({
      id: `i${index}`,
      name: `Yard and outbuildings ${index}`,
      value: String(90_000 + 7000 * index),
      values: { p1: '5' },
      ...(index === 0 && { range: { low: '0', high: '100000' } }),
      ...(index === 1 && { type: 'liability' }),
    }));
    const instalments = { count: 12, everyMonths: 1, interest: '4.5' };
    const dates = { closing: '2027-09-30' };
    const file = caseFile({ version: 2, payments: true, instalments, dates, parties, items });
    const firm = compileCase(file);
    const holders = items.map((_, index) => 1 + (index % Math.ceil((count - 1) / 2)));
    const result = resultFor(
      firm,
      { holders, cash: dueCash(firm, holders) },
      { goal: 'entitled', proven: true },
    );
    const pagesFor = async (audience) => {
      const options = { format: 'pdf', paper: 'Letter', audience, mediator: 'Dana Roe', ...ENGLISH };
      return readPdf((await exportReport(file, result, options)).bytes);
    };
    const [joint, own] = [await pagesFor(JOINT), await pagesFor(party('p1'))];
    expect(joint[0].text).toMatch(/short of their due.*Instalments of.*2027.*not for signing/);
    expect(joint[1].text).toMatch(/^Each partner’s lot/);
    expect(own[0].text).toMatch(/short of your due.*When\?.*2027.*not for signing/);
    expect(own[1].text).toMatch(/^Private: your own inputs/);
  },
);

it('breaks an overlong word for the PDF, and prints all of it', async () => {
  const name = 'Z'.repeat(8000);
  const words = new Typesetter().set(name).flatMap(({ text }) => text.split('\u200B'));
  expect(Math.max(...words.map((word) => word.length))).toBeLessThan(100);

  const file = caseFile({ items: [{ id: 'van', name, value: '1' }] });
  const result = resultOf(compileCase(file), { ana: [['van']], ben: [[]] });
  const { bytes, warnings } = await exportReport(file, result, { format: 'pdf', audience: MEDIATOR });
  // Once in the lot, and once in the sentence on envy.
  expect(readPdf(bytes).flatMap((page) => page.text.match(/Z/g) ?? [])).toHaveLength(16_000);
  expect(warnings).toEqual([]);
});

it.each([0, 120])(
  'shows own figures for a sold item, beside %i others, to those who may see them',
  async (count) => {
    const shop = {
      id: 'shop',
      name: 'Shop',
      value: '900',
      salePrice: '800',
      values: { ana: '771.17' },
      costs: { ben: '4.24' },
    };
    const others = range(count).map((index) => ({ id: `i${index}`, name: `Item ${index}`, value: '1' }));
    const file = caseFile({ items: [shop, ...others] });
    const firm = compileCase(file);
    const result = resultFor(firm, { holders: [-1, ...others.map(() => 0)], cash: [40_000, 40_000] });
    const shownTo = (audience) =>
      [/771\.17/, /895\.76|\$4\.24/].map((figure) => figure.test(textOf(firm, result, audience)));
    expect([MEDIATOR, party('ana'), party('ben'), JOINT].map(shownTo)).toEqual([
      [true, true],
      [true, false],
      [false, true],
      [false, false],
    ]);

    const { bytes } = await exportReport(file, result, { format: 'csv', audience: MEDIATOR });
    expect(
      parse(Buffer.from(bytes), { bom: true, columns: true }).find(({ Row }) => Row === 'sale'),
    ).toMatchObject({
      'Value to Ana (confidential)': '771.17',
      'Cost to Ben (confidential)': '4.24',
      'Net to Ben (confidential)': '895.76',
    });
  },
);
