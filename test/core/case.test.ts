import { expect, test } from 'vitest';
import { range } from '../../src-core/basics/numbers.ts';
import { entitlementsOf } from '../../src-core/items/accounts/entitlement.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { termsDigest } from '../../src-core/items/case/digest.ts';
import { divisionOf } from '../../src-core/items/result/read.ts';
import { parseCaseFile } from '../../src-core/kinds.ts';
import { caseFile, fixture } from '../support/cases.ts';

const van = (keys) => ({ id: 'van', name: 'Van', value: '100', ...keys });
const fleet = (keys) => ({ id: 'fleet', name: 'Fleet', rule: 'cap', amount: '50', items: ['van'], ...keys });
const read = (keys) => compileCase(parseCaseFile(caseFile(keys)));

test.each([
  [{ items: [van({ vlaue: '1' })] }, 'Item "Van" has an unknown key, "vlaue"'],
  [{ items: [van({ value: 100 })] }, 'Item "Van", "value" must be text in quotes, not 100'],
  [{ items: [van({ value: '1.234' })] }, 'Item "Van": the value "1.234" has more than 2 decimals'],
  [
    { items: [van({ value: undefined, values: { ana: '1' } })] },
    'Item "Van": it has no agreed value, and no own figure for Ben',
  ],
  [{ items: [van({ values: { anna: '1' } })] }, 'Item "Van": "values" names "anna", which is no party'],
  [{ items: [van(), van()] }, 'the id "van" is used twice'],
  [{ items: [van({ type: 'cash', lien: '1' })] }, 'Item "Van": cash cannot have a lien'],
  [{ items: [van({ type: 'cash', value: '-1' })] }, 'cash cannot be negative'],
  [{ items: [van({ lien: '60', salePrice: '50' })] }, 'the sale price must cover the lien'],
  [{ items: [van({ lockedTo: 'ana', notFor: ['ana'] })] }, 'locked to Ana and also not for Ana'],
  [{ items: [van({ notFor: ['ana', 'ben'] })] }, 'no party may take it and it has no sale price'],
  [
    { items: [van({ values: { ben: '-1' } })], groups: [fleet()] },
    'Group "Fleet": "Van" is worth less than nothing to Ben',
  ],
  [{ items: [van()], groups: [fleet(), fleet({ id: 'other', name: 'Other' })] }, '"Van" is also in "Fleet"'],
  [{ items: [van({ type: 'cash' })], groups: [fleet()] }, '"Van" is cash, which cannot be in a group'],
  [{ items: [van()], groups: [fleet({ rule: 'best', amount: undefined })] }, 'it needs a count'],
  [
    { parties: [{ id: 'ana', name: 'Ana', share: '0' }] },
    'Party "Ana": the share "0" must be a number above zero',
  ],
  [{ parties: [] }, 'Parties: the case has none'],
  [{ currency: 'dollars' }, 'The currency "dollars" is not an ISO 4217 code'],
  [{ version: 3 }, 'from a newer Evenhand'],
  [{ parties: range(51).map((id) => ({ id: `${id}`, name: `${id}` })) }, '51 parties; the limit is 50'],
  [{ items: [van({ value: '10000000000000.01' })] }, 'beyond the limit of 10^15 minor units'],
])('bad input %# names the place and the cause', (keys, message) => {
  expect(() => read(keys)).toThrow(message);
});

test('every problem is listed with its path', () => {
  expect(() => read({ items: [van({ cost: 'x', values: { ben: 'y' } })] })).toThrow(
    expect.objectContaining({
      problems: [
        expect.objectContaining({ path: ['items', 0, 'cost'] }),
        expect.objectContaining({ path: ['items', 0, 'values', 'ben'] }),
      ],
    }),
  );
});

test('an id that objects inherit is an id like any other', () => {
  const firm = read({ parties: [{ id: 'constructor', name: 'Builder' }], items: [van({ values: {} })] });
  expect([...firm.parties[0].rewards]).toEqual([10000]);
});

test('entitlements return capital, then share the rest, a loss included', () => {
  const totals = (file) => entitlementsOf(compileCase(file))?.map((each) => each.total);
  expect(totals(fixture('capital-accounts'))).toEqual([2900000, 2900000, 2700000]);
  expect(totals(fixture('one-asset-three-debts'))).toEqual([-350000, -350000]);
  expect(totals(fixture('five-bids'))).toBeUndefined();
});

test('the digest follows figures, not names or spelling', () => {
  const digest = (keys) => termsDigest(read({ items: [van(keys)] }));
  expect(digest({ name: 'Lorry', value: '100.00', note: 'Blue' })).toBe(digest({}));
  const changes = [{}, { values: { ben: '99' } }, { lockedTo: 'ana' }, { salePrice: '1' }, { lien: '1' }];
  expect(new Set(changes.map(digest)).size).toBe(changes.length);
});

test('a division must place each item exactly once', () => {
  const firm = read({ items: [van()] });
  const lots = (...bundles) => ({
    sold: [],
    parties: bundles.map((items, at) => ({ id: firm.parties[at].id, items, cash: '0' })),
  });
  expect(divisionOf(firm, lots([], ['van']))).toEqual({ holders: [1], cash: [0, 0] });
  expect(() => divisionOf(firm, lots([], []))).toThrow('"Van" is not placed');
  expect(() => divisionOf(firm, lots(['van'], ['van']))).toThrow('"Van" is placed 2 times');
  expect(() => divisionOf(firm, lots(['van']))).toThrow('Party "Ben": the division has no lot for them');
});
