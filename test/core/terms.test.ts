import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { termsDigest } from '../../src-core/items/case/digest.ts';
import { fingerprintOf } from '../../src-core/items/case/fingerprint.ts';
import { withCurrency } from '../../src-core/items/edit/currency.ts';
import { putGroup } from '../../src-core/items/edit/groups.ts';
import { removeParty } from '../../src-core/items/edit/parties.ts';
import { entriesAt, fullCase, ROWS, withTerm } from '../support/terms.ts';

const digestOf = (file) => termsDigest(compileCase(file));

/** The compiler's complaints about the table, once its text or the schema's has been changed. */
function typeErrorsAfter(change) {
  const [schema, table] = ['schema', 'terms'].map((name) => resolve(`src-core/items/case/${name}.ts`));
  const { compilerOptions } = JSON.parse(readFileSync('tsconfig.base.json', 'utf8'));
  const { options } = ts.convertCompilerOptionsFromJson({ ...compilerOptions, lib: ['ES2023'] }, '.');
  const host = ts.createCompilerHost(options);
  host.readFile = (path) =>
    [schema, table].includes(resolve(path)) ? change(ts.sys.readFile(path)) : ts.sys.readFile(path);
  const program = ts.createProgram([table], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(table));
  return errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
}

describe('the type check', () => {
  it('fails for each new key that has no row', () => {
    const after = { payments: 'onCase', capital: 'onParty', lien: 'onItem', rule: 'onGroup' };
    const errors = typeErrorsAfter((text) =>
      text.replace(
        /^ {2}(payments|capital|lien|rule): (?:z|amount)\b/gm,
        (line, key) => `${after[key]}: amount.optional(),${line}`,
      ),
    );
    const missing = errors.flatMap((error) => /Property '(\w+)' is missing/.exec(error)?.[1] ?? []);
    expect(missing).toEqual(Object.values(after));
  });

  it('fails for a private term whose owner no view could tell', () => {
    const errors = typeErrorsAfter((text) => text.replace(/(lockedTo: .*seenBy: )'all'/, "$1'owner'"));
    expect(errors).toEqual([expect.stringContaining('"owner"')]);
  });

  it('fails for a row of the wrong kind', () => {
    const errors = typeErrorsAfter((text) => text.replace('lien: amount', 'lien: amountByParty'));
    expect(errors).toEqual([expect.stringContaining('"amount"')]);
  });
});

describe('the digest', () => {
  const OTHER_BY_KIND = {
    text: 'other',
    flag: false,
    number: 2,
    amount: '6',
    range: { low: '2', high: '150' },
    'amount-by-party': { ana: '6' },
    party: 'cy',
    parties: ['cy'],
    items: ['lathe'],
  };
  /** Where any value of the kind would make the case faulty. */
  const OTHER_BY_KEY = {
    'case currency': (file) => (file.currency = 'EUR'),
    'case payments': (file) => Object.assign(file, { payments: false, instalments: undefined }),
    'case parties': (file) => file.parties.pop(),
    'case items': (file) => file.items.shift(),
    'case groups': (file) => file.groups.pop(),
    'case instalments': (file) => (file.instalments.count = 4),
    'case deficiency': (file) => (file.deficiency = 'shares'),
    'case defaults': (file) => (file.defaults.occasion = 'liquidation'),
    'case version': (file) => (file.version = 3),
    'case proposal': (file) => (file.proposal = {}),
    'case scenarios': (file) => (file.scenarios = [{}]),
    'parties id': (file) => (file.parties[2].id = 'other'),
    'parties share': (file) => (file.parties[0].share = '3'),
    'parties insolvent': (file) => (file.parties[1].insolvent = false),
    'items type': (file) => (file.items[4].type = 'liability'),
    'items payOff': (file) => (file.items[3].payOff = 'must'),
    'items goesWith': (file) => (file.items[4].goesWith = 'lathe'),
    'items sharedBy': (file) => file.items[5].sharedBy.pop(),
    'groups rule': (file) => (file.groups[0].rule = 'overhead'),
    'groups count': (file) => (file.groups[1].count = 2),
  };

  it.each(ROWS)('changes with $level $key: $dates', ({ level, key, kind, dates }) => {
    const file = fullCase();
    const change = OTHER_BY_KEY[`${level} ${key}`];
    if (change) change(file);
    else entriesAt(file, level)[0][key] = OTHER_BY_KIND[kind];
    expect(file).not.toEqual(fullCase());
    expect(digestOf(file) !== digestOf(fullCase())).toBe(dates);
  });

  it.each(
    ['blades', 'suit'].flatMap((id) =>
      [{ value: '5' }, { values: { ana: '5' } }, { lien: '1' }].map((keys) => [id, keys]),
    ),
  )('changes when %s, which no division places, gets %o', (id, keys) => {
    const file = fullCase();
    Object.assign(
      file.items.find((item) => item.id === id),
      keys,
    );
    expect(digestOf(file)).not.toBe(digestOf(fullCase()));
    const mark = (each) => fingerprintOf(compileCase(each)).digest;
    expect(mark(file) === mark(fullCase())).toBe('values' in keys);
  });

  it('takes no notice of the order of the instalments’ keys', () => {
    const instalments = { interest: '6', everyMonths: 12, count: 3 };
    expect(digestOf({ ...fullCase(), instalments })).toBe(digestOf(fullCase()));
  });
});

describe('a term that a later release adds', () => {
  const released = JSON.parse(readFileSync('test/fixtures/formats/case-1.json', 'utf8'));
  const marksOf = (file) =>
    ['a secret of ample length', undefined].map(
      (salt) => fingerprintOf(compileCase({ ...file, salt })).digest,
    );
  const giving = (level, value, from = released) => {
    const file = structuredClone(from);
    entriesAt(file, level)[0].later = value;
    return file;
  };

  it.each([
    ['case', 'flag', false, true, true],
    ['parties', 'amount', undefined, '5', '5.0'],
    ['items', 'parties', [], ['a', 'b'], ['b', 'a']],
    ['items', 'amount-by-party', {}, { a: '1', b: '2' }, { b: '2.0', a: '1' }],
  ])(
    'on %s, of the kind %s, dates a proposal only once it is given',
    (level, kind, blank, value, respelt) => {
      const marks = marksOf(released);
      withTerm(level, 'later', { kind, seenBy: 'all', dates: true }, () => {
        for (const file of [released, giving(level, blank)]) {
          expect([digestOf(file), marksOf(file)]).toEqual([released.proposal.terms, marks]);
        }
        expect(digestOf(giving(level, value))).not.toBe(released.proposal.terms);
        expect(marksOf(giving(level, value)).filter((mark) => marks.includes(mark))).toEqual([]);
        expect(digestOf(giving(level, respelt))).toBe(digestOf(giving(level, value)));
      });
    },
  );

  it('stays out of an unsalted fingerprint if it is private', () => {
    withTerm('parties', 'later', { kind: 'amount', seenBy: 'owner', dates: true }, () => {
      const [without, given] = [marksOf(released), marksOf(giving('parties', '5'))];
      expect([given[0] === without[0], given[1] === without[1]]).toEqual([false, true]);
    });
  });

  it('follows a change of currency and the removal of a party', () => {
    withTerm('items', 'later', { kind: 'amount-by-party', seenBy: 'owner', dates: true }, () => {
      const file = giving('items', { ana: '5.00', ben: '6.00' }, fullCase());
      expect(removeParty(withCurrency(file, 'JPY'), 'ben').items[0].later).toEqual({ ana: '5' });
    });
  });
});

it('a change of currency reaches every amount', () => {
  expect(() => compileCase({ ...fullCase(), currency: 'JPY' })).toThrow('decimals');
  expect(compileCase(withCurrency(fullCase(), 'JPY')).items[0].salePrice).toBe(90);
});

it.each(['ana', 'ben'])('removing %s leaves no mention of them', (id) => {
  expect(JSON.stringify(removeParty(fullCase(), id))).not.toContain(`"${id}"`);
});

it('a changed group loses the keys that were cleared, and keeps those that its editor does not know', () => {
  const file = fullCase();
  file.groups[0].later = 'kept';
  const changes = { id: 'kit', name: 'Kit', rule: 'best', items: ['saw'], count: 1 };
  const { groups } = putGroup(file, { ...changes, amount: undefined, parties: undefined });
  expect(groups).toStrictEqual([{ ...changes, later: 'kept' }, file.groups[1]]);
});
