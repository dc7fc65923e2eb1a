import { describe, expect, test } from 'vitest';
import { fault, faultAt } from '../../src-core/faults/fault.ts';
import { InputError } from '../../src-core/faults/input-error.ts';
import { orFault } from '../../src-core/faults/or-fault.ts';
import { causeOf, sentenceOf } from '../../src-core/faults/sentence.ts';
import { compileCase, tryCompile } from '../../src-core/items/case/compile.ts';
import { breachesOf } from '../../src-core/items/case/division.ts';
import { parseCaseFile } from '../../src-core/kinds.ts';
import { compileStrip } from '../../src-core/strip/compile.ts';

const HEAD = { format: 'evenhand-case', version: 1, title: 'Bakery', currency: 'USD' };
const PARTIES = [{ id: 'ana', name: 'Ana' }, { id: 'ben', name: 'Ben' }]; // prettier-ignore

const caseWith = (item, more = {}) => ({
  ...HEAD,
  kind: 'items',
  parties: PARTIES,
  items: [{ id: 'van', name: 'Van', type: 'asset', ...item }],
  ...more,
});

describe('InputError', () => {
  test('takes a sentence, as released', () => {
    const error = new InputError('No.');
    expect(error).toMatchObject({ name: 'InputError', message: 'No.' });
    expect(error.problems).toEqual([{ path: [], message: 'No.' }]);
    expect(error.faults.map(sentenceOf)).toEqual(['No.']);
  });

  test('takes a list of problems, as released, even if they have codes of their own', () => {
    const problems = [
      { path: ['a', 1], message: 'First.' },
      { path: [], message: 'Second.', code: 'text.empty' },
    ];
    const error = new InputError(problems);
    expect(error.message).toBe('First. (1 more problem follows.)');
    expect(error.problems).toEqual(problems);
    expect(error.faults.map(sentenceOf)).toEqual(['First.', 'Second.']);
    expect(error.faults[0].path).toEqual(['a', 1]);
  });

  test('words its faults, and gives each problem a path and a message only', () => {
    const faults = [
      faultAt({ path: ['parties'] }, 'case.noParties'),
      fault('text.empty'),
      fault('text.empty'),
    ];
    const error = new InputError(faults);
    expect(error.message).toBe('Parties: the case has none. (2 more problems follow.)');
    expect(error.problems[0]).toStrictEqual({ path: ['parties'], message: 'Parties: the case has none.' });
    expect(error.faults).toEqual(faults);
    expect(new InputError(faults[1]).message).toBe('The file is empty.');
  });
});

test('a fault can cross processes', () => {
  const faults = [
    ...tryCompile(caseWith({ lien: '1.234', values: { ana: 'x' } })).faults,
    ...orFault(() => parseCaseFile(caseWith({ value: 5 }))).faults,
  ];
  expect(faults).toHaveLength(4);
  expect(structuredClone(faults)).toStrictEqual(faults);
  expect(JSON.parse(JSON.stringify(faults)).map(sentenceOf)).toEqual(faults.map(sentenceOf));
});

describe('the cause', () => {
  test('leaves out the place, whatever the name holds', () => {
    const [found] = tryCompile(caseWith({ name: 'Pipe 2": copper', value: '1', lien: '-1' })).faults;
    expect(sentenceOf(found)).toBe('Item "Pipe 2": copper": the lien cannot be negative.');
    expect(causeOf(found)).toBe('The lien cannot be negative.');
  });

  test('leaves out a segment and its party', () => {
    const parties = [{ id: 'ana', name: 'Ana', segments: [{ from: 2, to: 1, value: '5' }] }];
    const [found] = orFault(() => compileStrip({ ...HEAD, kind: 'cake', length: 3, parties })).faults;
    expect(sentenceOf(found)).toBe(
      'Party "Ana", segment 1: it must end after it starts, but runs from 2 to 1.',
    );
    expect(causeOf(found)).toBe('It must end after it starts, but runs from 2 to 1.');
  });

  test('is the whole sentence where there is no place', () => {
    expect(causeOf(fault('breach.cannotPay', { party: 'de Vries' }))).toBe('de Vries cannot pay that much.');
  });
});

test('what is private can be told by its code', () => {
  const [missing] = tryCompile(caseWith({ values: { ana: '1' } })).faults;
  expect(missing).toMatchObject({ code: 'item.noFigureFor', values: { parties: ['Ben'] } });
  expect(sentenceOf(faultAt(missing, 'item.noAgreedValue'))).toBe('Item "Van": it has no agreed value.');

  const parties = PARTIES.map((party) => ({ ...party, maxPayment: '1' }));
  const codesUnder = (payments) => {
    const firm = compileCase(caseWith({ value: '1' }, { parties, payments }));
    return breachesOf(firm, { holders: [0], cash: [-500, 500] }).map(({ code }) => code);
  };
  expect(codesUnder(true)).toEqual(['breach.overLimit']);
  expect(codesUnder(false)).toEqual(['breach.noPayments']);
});

test('a fault put in the site of another keeps none of its values', () => {
  const [missing] = tryCompile(caseWith({ values: { ana: '1' } })).faults;
  expect(JSON.stringify(faultAt(missing, 'item.noAgreedValue'))).not.toContain('Ben');
});
