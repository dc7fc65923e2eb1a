import { describe, expect, onTestFinished, test } from 'vitest';
import { range } from '../../src-core/basics/numbers.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { certify } from '../../src-core/items/fairness/certificate.ts';
import { Reach } from '../../src-core/items/fairness/reach.ts';
import { parseResult } from '../../src-core/items/result/check.ts';
import { parseCaseFile } from '../../src-core/kinds.ts';
import { compileStrip } from '../../src-core/strip/compile.ts';
import { parseJson } from '../../src-core/text/json.ts';
import { stripFile } from '../paper/support.ts';
import { caseFile, faultyCase } from '../support/cases.ts';

const LONG = 'x'.repeat(1_000_000);
const van = { id: 'van', name: 'Van', value: '1' };
const withVan = (keys) => caseFile({ items: [{ ...van, ...keys }] });
const load = (file) => () => compileCase(parseCaseFile(file));
const ids = (count) => range(count).map((index) => `id-${index}`);

describe('is refused in a few words', () => {
  const giants = range(10).map((index) => ({ id: `p${index}`, name: `Party ${index}` }));
  test.each([
    ['a long name', load(withVan({ name: LONG })), 'the name has 1,000,000 characters; the limit is 10,000'],
    ['a long id', load(withVan({ id: LONG })), 'the id has 1,000,000 characters; the limit is 10,000'],
    ['a long title', load(caseFile({ title: LONG })), 'The title: it has 1,000,000 characters'],
    ['a long lock', load(withVan({ lockedTo: LONG })), 'which is no party'],
    ['a long unit', () => compileStrip(stripFile({ parties: [], unit: LONG })), 'The unit: it has 1,000,000'],
    ['a list of numbers for ids', load(withVan({ notFor: range(200_000) })), '"notFor.0" must be text'],
    ['a long list of ids', load(withVan({ notFor: ids(200_000) })), '200,000 entries; the limit is 10,000'],
    [
      'a few mistakes in every item',
      load(caseFile({ items: ids(5000).map((id) => ({ ...van, id, notFor: range(40) })) })),
      '"notFor.0" must be text',
    ],
    [
      'a result with numbers for ids',
      () => parseResult({ parties: [{ id: 'a', items: range(200_000) }] }),
      'is missing',
    ],
    [
      'a group of a million',
      load(caseFile({ groups: [{ id: 'g', name: 'G', rule: 'cap', amount: '1', items: ids(1e6) }] })),
      '1,000,000 items in all; the limit is 10,000',
    ],
    ['a million objects', () => parseJson(`[${'{},'.repeat(1e6)}{}]`), 'than the limit of 1,000,000'],
    [
      'an object of many keys',
      () => parseJson(JSON.stringify({ ...ids(10_001) })),
      'than the limit of 10,000',
    ],
    [
      'lots that together pass the limit on amounts',
      load(
        caseFile({
          parties: giants,
          items: giants.map(({ id }) => ({ ...van, id, values: { [id]: '9999999999000' } })),
        }),
      ),
      'the limit of 9 × 10^15',
    ],
  ])('%s', (_, read, words) => {
    expect(read).toThrow(InputError);
    expect(read).toThrow(words);
    expect(read).toThrow(/^.{1,300}$/);
  });
});

test('a stored case with an overlong name still opens, so that it can be mended', () => {
  expect(parseCaseFile(withVan({ name: LONG })).items[0].name).toBe(LONG);
});

test('overlapping groups are certified with few trial edits', () => {
  const { gainOf } = Reach.prototype;
  onTestFinished(() => void (Reach.prototype.gainOf = gainOf));
  let trials = 0;
  Reach.prototype.gainOf = function (item) {
    if (++trials > 50_000) throw new Error('Too many trials.');
    return gainOf.call(this, item);
  };
  const firm = compileCase(faultyCase('overrun-35-groups'));
  const { envy } = certify(firm, {
    holders: firm.items.map((_, item) => (item % 7) % 5),
    cash: [0, 0, 0, 0, 0],
  });
  expect(envy.edits).toBeNull();
  expect(trials).toBeGreaterThan(0);
});
