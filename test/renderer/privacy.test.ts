import { expect, test } from 'vitest';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { breachesOf } from '../../src-core/items/case/division.ts';
import { breachFor } from '../../src-core/items/negotiate/revisit.ts';
import { groupsFor } from '../../src-renderer/items/setup/groups.ts';
import { Problems } from '../../src-renderer/items/state/problems.ts';
import { caseFile } from '../support/cases.ts';

const [MEDIATOR, JOINT, ANA, BEN] = [
  { kind: 'mediator' },
  { kind: 'joint' },
  { kind: 'party', id: 'ana' },
  { kind: 'party', id: 'ben' },
];
const parties = (maxPayment) => [
  { id: 'ana', name: 'Ana' },
  { id: 'ben', name: 'Ben', maxPayment },
];

function problemsOf(file, audience) {
  try {
    compileCase(file);
  } catch (error) {
    return new Problems(file, error.problems, audience);
  }
}

test('no problem tells anyone else of a party’s figures, or that they have any', () => {
  const faulty = (figures, limit) =>
    caseFile({
      parties: parties(limit),
      items: [
        { id: 'van', name: 'Van', value: '5', lien: 'lots', ...figures[0] },
        { id: 'saw', name: 'Saw', ...figures[1] },
      ],
      groups: [{ id: 'g', name: 'G', rule: 'cap', items: ['van', 'saw'], amount: '5' }],
    });
  const plain = faulty([{}, {}]);
  const secret = faulty(
    [{ values: { ben: '777x' }, costs: { ben: '777y' } }, { values: { ben: '-777' } }],
    '777z',
  );
  for (const audience of [JOINT, ANA])
    expect(problemsOf(secret, audience).list).toEqual(problemsOf(plain, audience).list);
  for (const audience of [MEDIATOR, BEN])
    expect(problemsOf(secret, audience).at('items', 0, 'values', 'ben')).toMatch(/^Ben's figure "777x"/);
  expect(problemsOf(secret, JOINT).at('items', 0, 'lien')).toMatch(/^The lien "lots"/);
});

test('a breach names a payment limit to its party and the mediator alone', () => {
  const firm = compileCase(caseFile({ payments: true, parties: parties('777') }));
  const [breach] = breachesOf(firm, { holders: [], cash: [90000, -90000] });
  const tells = (audience) => breachFor(audience, firm, breach).includes('777');
  expect([MEDIATOR, BEN, ANA, JOINT].map(tells)).toEqual([true, true, false, false]);
});

test('a rule for some parties is shown to them alone', () => {
  const groups = [{ id: 'all' }, { id: 'both', parties: ['ana', 'ben'] }, { id: 'his', parties: ['ben'] }];
  const seen = (audience) => groupsFor({ groups, parties: parties(), audience }).length;
  expect([MEDIATOR, BEN, ANA, JOINT].map(seen)).toEqual([3, 3, 2, 2]);
});
