import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../../src-core/basics/random.ts';
import { JOINT, MEDIATOR } from '../../src-core/common/audience.ts';
import { tryCompile } from '../../src-core/items/case/compile.ts';
import { viewOf } from '../../src-core/items/case/view.ts';
import { stripViewOf } from '../../src-core/strip/view.ts';
import { RULES, smallCases } from '../support/cases.ts';
import { entriesAt, fullCase, ROWS, withTerm } from '../support/terms.ts';

// In every case that is drawn, p0 keeps secrets and p1 is another party.
const [OWNER, OTHER] = ['p0', 'p1'].map((id) => ({ kind: 'party', id }));
const cases = smallCases({ terms: true, rules: RULES, maxParties: 4 })
  .filter(({ items }) => items.length > 0 && items[0].type !== 'cash')
  .map((file) => ({ ...file, version: 2 }));

const view = (file, audience) => viewOf(file, audience, tryCompile(file).faults);

/** The case with another secret under one key. It may be a typo, or taken away, as neither may show either. */
function withSecret(original, { level, key, kind, seenBy }, secret) {
  const file = structuredClone(original);
  file.groups.unshift({
    id: 'shared',
    name: 'Shared',
    rule: 'overhead',
    items: [file.items[0].id],
    amount: '1',
  });
  const [entry] = entriesAt(file, level);
  if (level === 'groups' && key === 'parties') {
    const rule = { id: 'theirs', name: secret, rule: 'cap', items: [file.items[0].id], amount: secret };
    if (secret) file.groups.push({ ...rule, parties: ['p0'] });
  } else if (kind === 'amount-by-party' && seenBy === 'owner') {
    entry[key] = JSON.parse(JSON.stringify({ ...entry[key], p0: secret }));
  } else {
    entry[key] = secret;
  }
  return file;
}

function expectKeptSecret(row) {
  const secrets = fc.constantFrom('777', '-777', '777x', undefined);
  fc.assert(
    fc.property(cases, fc.boolean(), secrets, (drawn, isValued, secret) => {
      // That somebody has no figure for an item without an agreed value does show, but not who.
      const unvalued = { ...drawn.items[0], value: undefined, values: {} };
      const file = isValued ? drawn : { ...drawn, items: drawn.items.with(0, unvalued) };
      const [first, second] = [withSecret(file, row, '555'), withSecret(file, row, secret)];
      const tells = (audience) =>
        JSON.stringify(view(first, audience)) !== JSON.stringify(view(second, audience));
      expect([JOINT, OTHER, OWNER, MEDIATOR].map(tells)).toEqual([
        false,
        false,
        row.seenBy === 'owner',
        true,
      ]);
    }),
  );
}

describe('a view', () => {
  it.each(ROWS.filter(({ seenBy }) => seenBy !== 'all'))(
    'is the same whatever another’s $level $key is',
    expectKeptSecret,
  );

  it.each([
    { level: 'parties', kind: 'amount', seenBy: 'owner' },
    { level: 'parties', kind: 'text', seenBy: 'mediator' },
    { level: 'items', kind: 'amount-by-party', seenBy: 'owner' },
    { level: 'groups', kind: 'text', seenBy: 'mediator' },
  ])('hides a new $kind on $level by its row alone', (term) =>
    withTerm(term.level, 'later', term, () => expectKeptSecret({ ...term, key: 'later' })),
  );

  it.each(ROWS.filter(({ seenBy, kind }) => seenBy === 'all' && kind !== 'nested'))(
    'shows everyone $level $key',
    ({ level, key }) => {
      const file = { ...fullCase(), goal: 'efficient' };
      delete file.groups[0].parties;
      const valuesIn = (each) => entriesAt(each, level).map((entry) => entry[key]);
      expect(valuesIn(file).some((value) => value !== undefined)).toBe(true);
      expect(valuesIn(viewOf(file, JOINT).file)).toEqual(valuesIn(file));
    },
  );

  // The table is trusted above, so a row that is wrongly public must fail here.
  it('keeps private what the guide promises to', () => {
    const hidden = ROWS.filter(({ seenBy }) => seenBy !== 'all').map(
      ({ level, key, seenBy }) => `${level} ${key}: ${seenBy}`,
    );
    expect(hidden).toEqual([
      'case proposal: mediator',
      'case scenarios: mediator',
      'case salt: mediator',
      'parties maxPayment: owner',
      'parties maxDeferred: owner',
      'parties beforeAdvice: owner',
      'items values: owner',
      'items costs: owner',
      'items note: mediator',
      'groups parties: owner',
    ]);
  });

  it('shows a party their rule, but not who else has it', () => {
    const groups = [
      { id: 'all' },
      { id: 'named', parties: ['ana', 'ben', 'cy'] },
      { id: 'two', parties: ['ana', 'ben'] },
    ];
    const seenBy = (id) => viewOf({ ...fullCase(), groups }, { kind: 'party', id }).file.groups;
    expect(seenBy('cy')).toEqual(groups.slice(0, 2));
    expect(seenBy('ben').at(-1)).toEqual({ id: 'two', parties: ['ben'] });
  });

  it('keeps the sum that creditors lack to the mediator, where it is made from limits', () => {
    const debt = { id: 'tax', name: 'Tax', type: 'liability', value: '900', payOff: 'must' };
    const parties = ['ana', 'ben'].map((id) => ({ id, name: id, maxPayment: '100' }));
    const file = { ...fullCase(), parties, items: [debt], groups: [] };
    const lacking = (audience) => view(file, audience).faults.map(({ values }) => values?.lacking);
    expect(lacking(MEDIATOR)).toEqual([expect.stringContaining('700')]);
    expect(lacking({ kind: 'party', id: 'ana' })).toEqual([undefined]);
  });

  it('tells everyone the faults of shared terms, and a party those of their own', () => {
    const file = fullCase();
    Object.assign(file.items[0], { lien: 'lots', values: { ben: '7x' } });
    const keysFor = (audience) => view(file, audience).faults.map(({ path }) => path.slice(2).join());
    expect(keysFor(JOINT)).toEqual(['lien']);
    expect(keysFor({ kind: 'party', id: 'ben' })).toEqual(['lien', 'values,ben']);
  });
});

it('a view of a strip is the same whatever another’s figures are', () => {
  const strip = (seed) => {
    const random = new Random(seed);
    const own = {
      cap: String(random.next()),
      segments: [{ from: 0, to: random.next(), value: String(seed) }],
    };
    const parties = [
      { id: 'p0', name: 'Ana', ...own },
      { id: 'p1', name: 'Ben', segments: [] },
    ];
    return [
      { kind: 'cake', length: 1, parties, proposal: { terms: String(seed) } },
      [{ path: ['parties', 0, 'cap'], seed }],
    ];
  };
  const shown = (seed, audience) => {
    const [file, faults] = strip(seed);
    return JSON.stringify(stripViewOf(file, audience, faults));
  };
  const tells = (audience) => shown(1, audience) !== shown(2, audience);
  expect([JOINT, OTHER, OWNER, MEDIATOR].map(tells)).toEqual([false, false, true, true]);
});
