import { expect, it } from 'vitest';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { cautionsAbout } from '../../src-core/items/explain/cautions.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { caseFile } from '../support/cases.ts';
import { JOINT, resultOf } from './support.ts';

it.each([
  ['Mortgage on farmhouse', ['field', 'debt'], ['house'], true],
  ['Mortgage on farmhouse', ['house', 'debt'], ['field'], false],
  ['Mortgage', ['debt'], ['house', 'field'], true],
  ['Mortgage', ['house', 'debt'], ['field'], false],
  ['Feed bill for farmhouse', ['debt'], ['house', 'field'], false],
])('a debt called %s, in a lot of %j beside %j, gets a caution: %s', (name, anas, bens, isWarned) => {
  const items = [
    { id: 'house', name: 'Farmhouse', value: '300' },
    { id: 'field', name: 'Top field', value: '200' },
    { id: 'debt', name, type: 'liability', value: '120' },
  ];
  const firm = compileCase(caseFile({ items }));
  const cautions = cautionsAbout(explain(firm, resultOf(firm, { ana: [anas], ben: [bens] }), JOINT));
  expect(cautions).toEqual(isWarned ? [expect.stringContaining('the asset that secures it')] : []);
});
