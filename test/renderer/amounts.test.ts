import fc from 'fast-check';
import { expect, test } from 'vitest';
import { totalsOf } from '../../src-core/items/accounts/totals.ts';
import { parseDecimal } from '../../src-core/money/amount.ts';
import { readItemCells } from '../../src-renderer/items/setup/item-cells.ts';
import { editableShare, percentages, storedShare } from '../../src-renderer/items/setup/shares.ts';
import { sideEffectsOf } from '../../src-renderer/items/state/cautions.ts';
import { AmountTexts } from '../../src-renderer/locale/amounts.ts';
import { unbroken } from '../../src-renderer/locale/words.ts';

const settings = fc.tuple(
  fc.constantFrom('USD', 'JPY', 'KWD', 'CLF'),
  fc.constantFrom('en-US', 'de-DE', 'fr-CH'),
);
const dollars = new AmountTexts('USD', 'en-US');

test.each([
  ['en-US', '$1,250.50', '1250.5'],
  ['en-US', '250k', '250000'],
  ['en-US', '(800)', '-800'],
  ['de-DE', '1.250', '1250'],
  ['en-US', ' ', undefined],
  ['en-US', 'about 5', 'about 5'],
])('in %s, “%s” is stored as %s', (locale, typed, stored) => {
  expect(new AmountTexts('USD', locale).store(typed)).toBe(stored);
});

test('an amount comes back from its field unchanged', () => {
  fc.assert(
    fc.property(settings, fc.integer(), ([currency, locale], amount) => {
      const amounts = new AmountTexts(currency, locale);
      expect(amounts.read(amounts.store(amounts.editable(amounts.write(amount))))).toBe(amount);
    }),
  );
});

test('a text that was turned down is no amount to the case, in any currency', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'0018.,- '), minLength: 1, maxLength: 7 });
  fc.assert(
    fc.property(settings, texts, ([currency, locale], text) => {
      const amounts = new AmountTexts(currency, locale);
      const stored = amounts.store(text);
      fc.pre(amounts.fault(stored) !== undefined);
      expect(amounts.editable(stored)).toBe(text.trim());
      expect(parseDecimal(stored, 9)).toHaveProperty('fault');
    }),
    { numRuns: 500, examples: [[['USD', 'en-US'], '18.000']] },
  );
});

test('shares are read with either decimal mark, unless the mark could be grouping', () => {
  const read = (locale) =>
    ['60%', '33,5', '.5', '1,250', '1.250', ''].map((text) => storedShare(text, locale));
  expect(read('en')).toEqual(['60', '33.5', '0.5', '1,250', '1.250', undefined]);
  expect(read('de')).toEqual(['60', '33.5', '0.5', '1.250', '1.250 ', undefined]);
  expect(editableShare('33.5', 'de')).toBe('33,5');
  expect(percentages([{ share: '3' }, {}], 'en')).toEqual(['75%', '25%']);
  expect(percentages([{ name: 'Ana', share: '1.250 ' }, {}], 'en')).toBeUndefined();
});

test.each([
  ['1/3', '1/3'],
  [' 33 1/3 %', '33 1/3'],
  ['33-1/3', '33 1/3'],
  ['33⅓', '33 1/3'],
  ['½', '1/2'],
])('the share %j is stored as %j', (typed, stored) => expect(storedShare(typed, 'en')).toBe(stored));

test('an unknown type refuses the whole paste, since a guess could turn a debt into an asset', () => {
  const row = (type) => ({ id: undefined, cells: { name: 'Loan', type, value: '5k' } });
  expect(readItemCells([row('d'), row('Liability')], dollars).changes.map(({ changes }) => changes)).toEqual(
    Array(2).fill({ name: 'Loan', type: 'liability', value: '5000' }),
  );
  expect(readItemCells([row('d'), row('Loan')], dollars).refusal).toContain('“Loan” is not a type');
});

test('the footer counts liens as debts, and says what it left out', () => {
  const items = [
    { value: '10', lien: '4' },
    { type: 'cash', value: '1' },
    { type: 'liability', value: '2' },
    { value: 'x' },
    {},
  ];
  expect(totalsOf({ items, currency: 'USD' })).toEqual({ assets: 1100, debts: 600, unvalued: 2 });
});

test('a debt typed with a minus sign draws a caution once, as does a lien lost to cash', () => {
  const loan = { id: 'loan', name: 'Loan', type: 'liability', value: '-5' };
  const cautionAbout = (before, after) => sideEffectsOf({ items: before }, { items: after }).at(0);
  expect(cautionAbout([], [loan])).toContain('minus sign');
  expect(cautionAbout([loan], [{ ...loan, value: '-6' }])).toBeUndefined();
  const cash = { ...loan, type: 'cash', value: '5' };
  expect(cautionAbout([{ ...loan, lien: '1' }], [cash])).toContain('“Loan” lost all other terms');
  expect(cautionAbout([loan], [cash])).toBeUndefined();
});

test('a sentence cannot break between an amount and its sign', () => {
  const joined = unbroken('-$5 from X-ray - or (-€9), to -CHF 7 (Envy-free)');
  expect(joined.replaceAll('\u2060', '~')).toBe('-~$5 from X-ray - or (-~€9), to -~CHF 7 (Envy-~free)');
});
