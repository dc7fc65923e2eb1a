import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { termsDigest } from '../../src-core/items/case/digest.ts';
import { networkDigest } from '../../src-core/network/solve/partition.ts';
import { compileStrip, stripDigest } from '../../src-core/strip/compile.ts';
import { hasCurrentProposal } from '../../src-core/strip/proposal.ts';
import * as library from '../../src-main/library.ts';
import { readPdf } from '../report/support.ts';

const { checkOffer, checkResult, compileCase, exportReport, parseCaseFile, parseResult } = library;

const textOf = (name) => readFileSync(new URL(`../fixtures/formats/${name}`, import.meta.url), 'utf8');
const stored = (name) => JSON.parse(textOf(`${name}.json`));

describe('released files', () => {
  it.each([
    ['case-1', (file) => termsDigest(compileCase(file))],
    ['case-2', (file) => termsDigest(compileCase(file))],
    ['cake-case-1', (file) => stripDigest(compileStrip(file))],
    ['graph-case-1', networkDigest],
  ])('%s opens whole, and its proposal is still current and can be reported', async (name, digestOf) => {
    const file = parseCaseFile(stored(name));
    expect(file).toEqual(stored(name));
    expect(digestOf(file)).toBe(file.proposal.terms);
    const { bytes } = await exportReport(file, file.proposal.result, { format: 'csv' });
    expect(Buffer.from(bytes).toString()).toBe(textOf(`${name}.csv`));
  });

  it.each([
    [
      'case-1',
      [
        'no envy-free division has a greater total value',
        'Ben draws KWD\u00a0861.927',
        '1918 45a4 ea3c c5b2 f9b9',
        '37e9 2d44 0cb0',
      ],
    ],
    ['cake-case-1', ['Envy-free to within $1.00.', '62.5', 'c63e c750 e50a']],
    ['graph-case-1', ['Every part has the same cut.', 'd; e; f', 'a; b; c']],
  ])('the PDF of %s says what it said', async (name, texts) => {
    const file = parseCaseFile(stored(name));
    const { bytes } = await exportReport(file, file.proposal.result, { format: 'pdf', locale: 'en-US' });
    const printed = readPdf(bytes)
      .map((page) => page.text)
      .join('');
    for (const text of texts) expect(printed).toContain(text);
  });

  it('the strip’s proposal is current for its goal and tolerance, and for no others', () => {
    const changes = [{}, { epsilon: '1.0' }, { goal: 'equitable' }, { epsilon: '5' }, { epsilon: undefined }];
    const current = changes.map((change) =>
      hasCurrentProposal(compileStrip({ ...stored('cake-case-1'), ...change })),
    );
    expect(current).toEqual([true, true, false, false, false]);
  });

  it.each([1, 2])('results of version %i open whole, and their claims still hold', (version) => {
    const file = stored(`case-${version}`);
    const firm = compileCase(file);
    for (const json of [stored(`result-${version}`), file.proposal.result, file.scenarios[0].result]) {
      expect(parseResult(json)).toEqual(json);
      expect(checkResult(firm, json)).toEqual([]);
      expect(checkOffer(firm, json).parties).toEqual(json.parties);
    }
  });
});

it('exports what the library has promised', () => {
  const promised = `InputError LIMITS Stopped allocateEFE3 allocateEQE3 allocateNearlyEqual amountFormatter applyRemedy cakeOfItems changesSince
    checkOffer checkResult compare compareOptions compileCase coverageOf divide divideCakeEnvyFree divideCakeEquitably divideStrip explain
    exportAgreement exportCase exportFiguresSheet exportPapers exportReport graphCaseOf parseCaseFile parseResult partitionNetwork readCase roundPieces savePapers selectIntervals whyNot`;
  expect(Object.keys(library).sort()).toEqual(promised.split(/\s+/));
});
