import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { termsDigest } from '../../src-core/case/digest.ts';
import { graphDigest } from '../../src-core/graph/partition.ts';
import { compileStrip, stripDigest } from '../../src-core/strip/compile.ts';
import * as library from '../../src-main/library.ts';

const { checkOffer, checkResult, compileCase, exportReport, parseCaseFile, parseResult } = library;

const stored = (name) =>
  JSON.parse(readFileSync(new URL(`../fixtures/formats/${name}.json`, import.meta.url), 'utf8'));

describe('files of version 1', () => {
  it.each([
    ['case-1', (file) => termsDigest(compileCase(file))],
    ['cake-case-1', (file) => stripDigest(compileStrip(file))],
    ['graph-case-1', graphDigest],
  ])('%s opens whole, and its proposal is still current and can be reported', async (name, digestOf) => {
    const file = parseCaseFile(stored(name));
    expect(file).toEqual(stored(name));
    expect(digestOf(file)).toBe(file.proposal.terms);
    const { bytes } = await exportReport(file, file.proposal.result, { format: 'csv' });
    expect(Buffer.from(bytes).toString().split('\r\n').length).toBeGreaterThan(3);
  });

  it('results open whole, and their claims still hold', () => {
    const file = stored('case-1');
    const firm = compileCase(file);
    for (const json of [stored('result-1'), file.proposal.result, file.scenarios[0].result]) {
      expect(parseResult(json)).toEqual(json);
      expect(checkResult(firm, json)).toEqual([]);
      expect(checkOffer(firm, json).parties).toEqual(json.parties);
    }
  });
});

it('exports what the library has promised', () => {
  const promised = `InputError LIMITS amountFormatter checkOffer checkResult compare compileCase divide divideStrip explain
    exportReport graphCaseOf parseCaseFile parseResult partitionNetwork readCase allocateEFE3 allocateEQE3`;
  expect(Object.keys(library)).toEqual(expect.arrayContaining(promised.split(/\s+/)));
});
