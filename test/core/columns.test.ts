import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { measureFor } from '../../src-core/text/columns.ts';

const PIECES = [
  ...'a é€中ｶ한😀\u00ad\u200b',
  'e\u0301',
  '👩‍👩‍👧',
  '👍🏽',
  '🇨🇭',
  '❤️',
  '1️⃣',
  '한'.normalize('NFD'),
  'ที่',
  'का',
];

test('the short cuts agree with string-width on every character', async () => {
  const differing = [];
  for (let code = 0; code < 0x20100; code++) {
    const character = String.fromCodePoint(code);
    const columnsOf = await measureFor(character);
    if (columnsOf(character) !== stringWidth(character)) differing.push(code.toString(16));
  }
  expect(differing).toEqual([]);
});

test('the short cuts agree with string-width on accents, emoji and syllables in a row', async () => {
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: fc.constantFrom(...PIECES) }), async (text) => {
      const columnsOf = await measureFor(text);
      expect(columnsOf(text)).toBe(stringWidth(text));
    }),
    { numRuns: 1000 },
  );
});
