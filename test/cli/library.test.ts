import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import * as library from '../../src-main/library.ts';
import { caseFile } from '../support/cases.ts';
import { ROOT } from './support.ts';

const { checkOffer, compileCase, divide, divideStrip, explain, exportReport, partitionNetwork } = library;

const file = caseFile({ items: [] });
const firm = compileCase(file);
const result = checkOffer(firm, {
  parties: file.parties.map(({ id }) => ({ id, items: [], cash: '0' })),
  sold: [],
});
const strip = JSON.parse(readFileSync(join(ROOT, 'examples/river-frontage.json'), 'utf8'));
const network = library.graphCaseOf('pair.csv', 'a,b\n');

it.each([
  ['goal', () => divide(file, { goal: 'fair' })],
  ['method', () => divide(file, { method: 'paper' })],
  ['kind', () => divide(strip)],
  ['goal', () => checkOffer(firm, result, 'fair')],
  ['audience', () => explain(firm, result, 'mediator')],
  ['format', () => exportReport(file, result, { format: 'docx' })],
  ['format', () => library.exportAgreement(file, result, { format: 'csv' })],
  ['kind', () => library.exportAgreement(strip, result, { format: 'docx' })],
  ['kind', () => library.exportPapers(strip, result)],
  ['paper', () => exportReport(file, result, { format: 'pdf', paper: 'a4' })],
  ['goal', () => divideStrip(strip, { goal: 'efficient' })],
  ['kind', () => divideStrip(file)],
  ['measure', () => partitionNetwork(network, { measure: 'size' })],
  ['kind', () => partitionNetwork(file)],
])('names a mistaken %s: %s', async (what, call) => {
  await expect(async () => call()).rejects.toThrow(new RegExp(`^Expected the .*${what}.* to be `));
});
