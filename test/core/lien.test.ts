import { expect, it } from 'vitest';
import { compileCase, tryCompile } from '../../src-core/items/case/compile.ts';
import { startedFor, withDefaults } from '../../src-core/items/edit/defaults.ts';
import { heldBackByLien, withLiensAsDebts } from '../../src-core/items/edit/lien.ts';
import { solve } from '../../src-core/items/solve/solve.ts';
import { caseFile } from '../support/cases.ts';

const van = { id: 'van', name: 'Van', value: '12000', lien: '15000', creditor: 'Example Finance' };
const press = { id: 'press', name: 'Press', value: '9000', lien: '2000' };
const heldIn = (file) => heldBackByLien(file).map(({ id }) => id);

it('sells an asset that is worth less than its lien, and pays the creditor in full', async () => {
  const before = startedFor(caseFile({ items: [van, press] }), 'liquidation');
  expect(heldIn(before)).toEqual(['van']);
  const after = withDefaults(before, withLiensAsDebts(before, ['van']));
  const debt = after.items[1];
  expect(debt).toMatchObject({ name: 'Debt secured on Van', value: '15000', creditor: 'Example Finance' });
  expect(heldIn(after)).toEqual([]);
  expect(await solve(compileCase(after), { goal: 'entitled' })).toMatchObject({
    sold: ['van', 'press'],
    paid: [debt.id],
    parties: [{ cash: '2000.00' }, { cash: '2000.00' }],
  });
});

it('mends a sale price that is below the lien', () => {
  const file = caseFile({ payments: true, items: [{ ...press, salePrice: '1500' }] });
  expect(tryCompile(file).faults).toMatchObject([{ code: 'item.saleBelowLien' }]);
  expect(tryCompile(withLiensAsDebts(file, heldIn(file))).faults).toEqual([]);
});

it('says nothing of such an asset where nobody means to sell it', () => {
  expect(heldIn(startedFor(caseFile({ items: [van] }), 'separation'))).toEqual([]);
});
