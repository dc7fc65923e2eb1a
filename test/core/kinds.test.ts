import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, it } from 'vitest';
import { z } from 'zod';
import { JOINT } from '../../src-core/common/audience.ts';
import { currentResultOf, KINDS, parseCaseFile, reportOf } from '../../src-core/kinds.ts';

const released = (name) => JSON.parse(readFileSync(`test/fixtures/formats/${name}-1.json`, 'utf8'));
const FILES = { items: released('case'), cake: released('cake-case'), graph: released('graph-case') };

describe.each(Object.entries(KINDS))('the kind %s', (name, kind) => {
  const file = parseCaseFile(FILES[name]);

  it('solves, checks and reports a case by its entry alone', async () => {
    const compiled = kind.compile(file);
    const result = kind.resultSchema.parse(await kind.solve(file, kind.requestSchema.parse({}), () => {}));
    expect(kind.check(compiled, result).falseClaims).toEqual([]);

    const solved = { ...file, proposal: { result, terms: kind.digest(compiled) } };
    const report = reportOf(solved, currentResultOf(solved), JOINT, { version: '1' });
    expect(report.document().title).toBe(file.title);
    expect(report.rows().length).toBeGreaterThan(1);
  });

  it('finds a false claim', () => {
    const result = structuredClone(file.proposal.result);
    (result.parties ?? result.parts)[0].value += 1;
    result.parties?.forEach((party) => (party.value = '1'));
    expect(kind.check(kind.compile(file), result).falseClaims).not.toEqual([]);
  });

  it('refuses to report a proposal that is out of date', () => {
    expect(() => currentResultOf({ ...file, proposal: { ...file.proposal, terms: 'other' } })).toThrow(
      'has changed',
    );
  });

  it('refuses a newer file, and a version that never was', () => {
    expect(() => parseCaseFile({ ...file, version: kind.upgrades.length + 2 })).toThrow('newer Evenhand');
    expect(() => parseCaseFile({ ...file, version: 0 })).toThrow('"version" must be');
  });
});

it('refuses to report a strip whose goal has changed, though its digest has not', () => {
  expect(() => currentResultOf({ ...FILES.cake, goal: 'equitable' })).toThrow('has changed');
});

it('takes a kind that it does not know, in a version that it does not know, for a newer Evenhand’s', () => {
  expect(() => parseCaseFile({ ...FILES.items, kind: 'estate', version: 9 })).toThrow('newer Evenhand');
});

it('names a misspelt kind in a version that it knows', () => {
  expect(() => parseCaseFile({ ...FILES.items, kind: 'Items', version: 2 })).toThrow('"kind" must be');
});

describe('once the format has had two more versions', () => {
  const { upgrades, caseSchema } = KINDS.items;
  afterEach(() => Object.assign(KINDS.items, { upgrades, caseSchema }));

  it.each([
    [1, 'Firm, from 1, from 2'],
    [2, 'Firm, from 2'],
    [3, 'Firm'],
  ])(
    'a file of version %i takes the steps that it lacks, in order, and is itself left alone',
    (version, title) => {
      const step = (file) => ({ ...file, title: `${file.title}, from ${file.version}` });
      Object.assign(KINDS.items, {
        upgrades: [step, step],
        caseSchema: caseSchema.extend({ version: z.literal(3) }),
      });
      const stored = Object.freeze({ ...FILES.items, title: 'Firm', version });
      expect(parseCaseFile(stored)).toEqual({ ...FILES.items, title, version: 3 });
    },
  );
});
