import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sentenceOf } from '../../src-core/faults/sentence.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { unmendableIn } from '../../src-core/items/case/unmendable.ts';
import { withCurrency } from '../../src-core/items/edit/currency.ts';
import { changeFigures, changeItems, removeItems } from '../../src-core/items/edit/items.ts';
import { changeParty, removeParty } from '../../src-core/items/edit/parties.ts';
import { withFate } from '../../src-core/items/edit/with-fate.ts';
import { KINDS, parseCaseFile } from '../../src-core/kinds.ts';
import { usualCurrency } from '../../src-renderer/locale/usual-currency.ts';
import { record, redo, startHistory, undo } from '../../src-renderer/state/history.ts';
import { salted } from '../../src-renderer/state/salt.ts';
import { caseFile, RULES, smallCases } from '../support/cases.ts';

const cases = smallCases({ terms: true, rules: RULES, maxParties: 4 }).filter(
  (file) => file.items.length > 0,
);
const van = { id: 'van', name: 'Van', value: '100' };

describe('removing', () => {
  test('a party leaves no trace of them, and a case that compiles', () => {
    fc.assert(
      fc.property(cases, (file) => {
        fc.pre(file.parties.length > 2);
        const before = structuredClone(file);
        const after = removeParty(file, 'p1');
        expect(JSON.stringify(after)).not.toContain('"p1"');
        expect(compileCase(after).parties).toHaveLength(file.parties.length - 1);
        expect(file).toEqual(before);
      }),
    );
  });

  test('a party takes their own rule away, rather than leave it to bind everyone', () => {
    const group = { id: 'g', name: 'G', rule: 'cap', items: ['van'], amount: '5', parties: ['ben'] };
    expect(removeParty(caseFile({ items: [van], groups: [group] }), 'ben').groups).toEqual([]);
  });

  test('an item leaves no trace of it, and a case that compiles', () => {
    fc.assert(
      fc.property(cases, (file) => {
        const [{ id }] = file.items;
        const after = removeItems(file, [id]);
        expect(JSON.stringify(after)).not.toContain(`"${id}"`);
        compileCase(after);
      }),
    );
  });
});

describe('changing', () => {
  test('an item into cash drops what cash cannot have', () => {
    fc.assert(
      fc.property(cases, (file) => {
        const { id, name, value } = file.items[0];
        const after = changeItems(file, [{ id, changes: { type: 'cash' } }]);
        expect(after.items[0]).toStrictEqual({ id, name, value, type: 'cash' });
        compileCase(after);
      }),
    );
  });

  test('nothing gives the same file back, so that it makes no undo step', () => {
    const file = caseFile({ items: [{ ...van, values: { ana: '5' } }] });
    expect(changeItems(file, [{ id: 'van', changes: { value: '100', lien: undefined } }])).toBe(file);
    expect(changeFigures(file, 'ana', [{ id: 'van', changes: { values: '5', costs: undefined } }])).toBe(
      file,
    );
    expect(changeParty(file, 'ana', { name: 'Ana' })).toBe(file);
    expect(withFate(file, ['van'], { kind: 'any' })).toBe(file);
    expect(removeItems(file, ['saw'])).toBe(file);
  });

  test('a figure touches no other party’s, whatever the ids', () => {
    const file = caseFile({ items: [{ ...van, values: { ben: '7' } }] });
    const set = changeFigures(file, 'constructor', [{ id: 'van', changes: { values: '5' } }]);
    expect(set.items[0].values).toEqual({ ben: '7', constructor: '5' });
    expect(changeFigures(file, 'ben', [{ id: 'van', changes: { values: undefined } }]).items).toStrictEqual([
      van,
    ]);
  });

  test('rows without an id adds items with ids of their own', () => {
    const rows = ['A', 'B'].map((name) => ({ id: undefined, changes: { name, value: '1' } }));
    expect(compileCase(changeItems(caseFile(), rows)).items.map((item) => item.name)).toEqual(['A', 'B']);
  });
});

describe('a new case', () => {
  test.each(['items', 'cake', 'graph'])('of kind %s can be stored', (kind) => {
    const file = salted(KINDS[kind].blank('Title', 'EUR'));
    expect(parseCaseFile(file)).toEqual(file);
  });

  test('gets a salt of its own, and keeps one that it has', () => {
    expect(salted(caseFile()).salt).not.toBe(salted(caseFile()).salt);
    expect(salted(caseFile({ salt: 'kept' })).salt).toBe('kept');
  });

  test('starts in the currency of the system’s region', () => {
    expect(['GB', 'DE', 'CH', 'US', 'KE'].map(usualCurrency)).toEqual(['GBP', 'EUR', 'CHF', 'USD', 'USD']);
  });
});

test('an asset that becomes a debt is no longer for sale', () => {
  const file = caseFile({ items: [{ ...van, salePrice: '90' }] });
  expect(changeItems(file, [{ id: 'van', changes: { type: 'liability' } }]).items).toEqual([
    { ...van, type: 'liability' },
  ]);
});

test('a rule for items together goes when only one is left, and a cap stays', () => {
  const groups = ['together', 'cap'].map((rule) => ({
    id: rule,
    name: rule,
    rule,
    items: ['van', 'saw'],
    amount: '5',
  }));
  const file = caseFile({ items: [van, { ...van, id: 'saw' }], groups });
  expect(removeItems(file, ['saw']).groups).toEqual([{ ...groups[1], items: ['van'] }]);
});

test('whole amounts outlive a change to a currency without decimals', () => {
  const item = { ...van, value: '100.00', lien: '0.00', values: { ana: '120.00' }, costs: { ben: '10' } };
  const { parties } = compileCase(withCurrency(caseFile({ items: [item] }), 'JPY'));
  expect(parties.map(({ rewards, costs }) => [...rewards, ...costs])).toEqual([
    [120, 0],
    [100, 10],
  ]);
});

test('history walks back and forth, and a new edit ends the way forward', () => {
  const two = record(record(startHistory(0), 'one', 1), 'two', 2);
  expect(undo(two)).toMatchObject({ present: 1, future: [{ label: 'two' }] });
  expect(undo(undo(undo(two))).present).toBe(0);
  expect(redo(redo(undo(undo(two))))).toEqual(two);
  expect(redo(record(undo(two), 'three', 3)).present).toBe(3);
});

test('an imported case may be unfinished, but not in a way that no screen can mend', () => {
  const faultIn = (...items) => {
    const fault = unmendableIn(caseFile({ items }));
    return fault && sentenceOf(fault);
  };
  expect(
    faultIn({ ...van, name: '', value: 'lots', values: { ana: 'x' }, lockedTo: 'ana', notFor: ['ana'] }),
  ).toBeUndefined();
  expect(faultIn(van, van)).toContain('used twice');
  expect(faultIn({ ...van, values: { anna: '5' } })).toContain('"anna"');
  expect(faultIn({ ...van, notFor: ['anna'] })).toContain('"anna"');
  expect(faultIn({ ...van, type: 'cash', lockedTo: 'ana' })).toContain('cash cannot have a lock');
});
