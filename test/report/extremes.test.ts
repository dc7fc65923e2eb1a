import { parse } from 'csv-parse/sync';
import stringWidth from 'string-width';
import { expect, it } from 'vitest';
import { range } from '../../src-core/basics/numbers.ts';
import { renderText } from '../../src-core/document/terminal.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { Typesetter } from '../../src-main/export/pdf/typesetter.ts';
import { exportReport } from '../../src-main/export/report.ts';
import { caseFile, faultyCase } from '../support/cases.ts';
import { documentOf, ENGLISH, JOINT, MEDIATOR, party, readPdf, resultFor, resultOf } from './support.ts';

const textOf = (firm, result, audience) =>
  renderText(documentOf(explain(firm, result, audience, ENGLISH)), 200, stringWidth);

it('scales a lot between very unequal shares exactly', () => {
  const firm = compileCase(faultyCase('crash-skewed-shares'));
  const result = resultOf(firm, { a: [[]], b: [['x']] });
  expect(textOf(firm, result, JOINT)).toContain('$99,999,000,000,000.00');
});

it('breaks an overlong word for the PDF, and prints all of it', async () => {
  const name = 'Z'.repeat(8000);
  const words = new Typesetter().set(name).flatMap(({ text }) => text.split('\u200B'));
  expect(Math.max(...words.map((word) => word.length))).toBeLessThan(100);

  const file = caseFile({ items: [{ id: 'van', name, value: '1' }] });
  const result = resultOf(compileCase(file), { ana: [['van']], ben: [[]] });
  const { bytes, warnings } = await exportReport(file, result, { format: 'pdf' });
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
      ['771.17', '895.76'].filter((figure) => textOf(firm, result, audience).includes(figure));
    expect([MEDIATOR, party('ana'), party('ben'), JOINT].map(shownTo)).toEqual([
      ['771.17', '895.76'],
      ['771.17'],
      ['895.76'],
      [],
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
