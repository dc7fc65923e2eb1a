import { expect, it } from 'vitest';
import { sideBySide } from '../../src-core/items/options/side-by-side.ts';
import { compareOptions, divide } from '../../src-main/library.ts';
import { allSold, firmWith } from '../report/firms.ts';

async function compared(file) {
  const { columns, remarks } = sideBySide(await compareOptions(file, { proposal: await divide(file) }));
  return { headings: columns.map(({ heading }) => heading), remarks };
}

it('gives a column only to an option that differs', async () => {
  expect(await compared(firmWith({ items: [{ id: 'van', name: 'Van', value: '900' }] }))).toEqual({
    headings: ['The proposal', 'Sell everything'],
    remarks: [
      expect.stringMatching(/^“Entitled”, “Envy-free”, .* and “Least cash” give the same as the proposal/),
    ],
  });
});

it('heads no column with what it lacks', async () => {
  const { headings, remarks } = await compared(allSold());
  expect(headings).toEqual(['The proposal', 'Aiming at no envy', 'Aiming at equity']);
  expect(remarks).toContain('“Aiming at no envy” is what the goal “Envy-free” gives, but envy is left.');
});
