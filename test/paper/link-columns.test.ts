import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { edgeListOf, looksLikeLinks } from '../../src-core/network/read/columns.ts';
import { rowsOfEdgeList } from '../../src-core/network/read/edge-list.ts';
import { readGraph } from '../../src-core/network/read/read.ts';
import { rowsOfWorkbook } from '../../src-core/sheet/links.ts';
import { readInput } from '../../src-main/import/read-input.ts';
import { faultPath } from '../support/cases.ts';

const REFERRALS = readFileSync(faultPath('referrals-with-dates.csv'), 'utf8');
const read = (text) => readGraph(text, 'edge-list');

test('dates, fees and headings are no clients, and a blank partner is a lone client', () => {
  const { graph, notices } = read(REFERRALS);
  const clients = ['Alder', 'Birch', 'Cedar', 'Dogwood', 'Elm', 'Fir', 'Gum'].map((name) => `${name} Ltd`);
  expect(graph).toMatchObject({ names: clients, edgeCount: 5 });
  expect(notices.join(' ')).toMatch(/Line 7.*one client and no link.*Columns 2 and 3/);
});

test.each([
  'Referrer,Client\na,b\nb,c',
  'Client;Referred by\nb;a\nc;b\na;',
  'Client\tIntroduced by\na\nb\ta\nc\tb',
  'Referral date,Referral fee,Referrer,Customer name\n4 Jan 2026,$5,a,b\n5 Jan 2026,$6,b,c',
  'Wann;Wer;Wen;Betrag\n04.01.2026;a;b;1,50\n05.01.2026;b;c;2,00',
  'Reference,Referrer,Client\nR1,a,b\nR2,b,c',
  'Date,Client,Referred by,Referral source\n2026-01-04,b,a,phone\n2026-01-05,c,b,web',
  'Referral source,Client\na,b\nb,c',
  'Details,,,Amounts\nDate,Referred by,Client,Fee\n2026-01-04,a,b,5\n2026-01-05,b,c,6',
  '1/4/2026,a,b\n1/5/2026,b,c',
  'a,b,\nb,c,7\nc,b,8',
])('%j links a to b to c', (text) => {
  const { names, edgeCount } = read(text).graph;
  expect([names.toSorted(), edgeCount]).toEqual([['a', 'b', 'c'], 2]);
});

test('a heading over dates is a heading, whatever the other columns hold', () => {
  expect(read('When,Who,Account\n2026-01-04,a,7\n2026-01-05,b,7').graph.names).toEqual(['a', '7', 'b']);
});

test('a chosen column is used even if its names look like dates', () => {
  const rows = [
    ['12-01-26', 'a'],
    ['13-01-26', 'b'],
  ];
  expect(read(edgeListOf(rows, { headerRows: 0, columns: [0, 1] })).graph.names).toEqual(rows.flat());
});

test('two chosen columns read back as the same clients and links', () => {
  const name = fc.string({ unit: fc.constantFrom(...'ab1 ,;|"#%'), maxLength: 4 }).map((text) => text.trim());
  fc.assert(
    fc.property(fc.array(fc.tuple(name, fc.constant('2026-01-04'), name), { minLength: 1 }), (rows) => {
      const pairs = rows.map(([from, , to]) => [from, to]);
      fc.pre(pairs.flat().some(Boolean));
      const { graph } = read(
        edgeListOf([['Who', 'When', 'Whom'], ...rows], { headerRows: 1, columns: [0, 2] }),
      );
      const links = pairs
        .filter(([from, to]) => from && to && from !== to)
        .map((pair) => JSON.stringify(pair.sort()));
      expect(new Set(graph.names)).toEqual(new Set(pairs.flat().filter(Boolean)));
      expect(graph.edgeCount).toBe(new Set(links).size);
    }),
    { numRuns: 500 },
  );
});

test.each([
  [REFERRALS, true],
  ['Ana,Ben\nBen,Cy\nCy,Di\nDi,Ana', true],
  ['Item,Client,Partner,Value\nFile 1,Alder,Ana,5\nFile 2,Birch,Ben,6', false],
  ['Reference,Description,Partner,Value\nA1,Van,Ana,5\nA2,Saw,Ben,6', false],
  ['Lease,From,To,Value\nShop,2026-01-01,2030-01-01,5\nYard,2026-02-01,2031-01-01,6', false],
  ['Name,Description,Value\nVan,Van,5\nSaw,Saw,6\nDesk,Desk,7', false],
])('%j is a network: %s', (text, expected) => expect(looksLikeLinks(rowsOfEdgeList(text))).toBe(expected));

test.each(readdirSync('test/fixtures/sheets'))('%s is no network', async (name) => {
  const { workbook } = await readInput(readFileSync(`test/fixtures/sheets/${name}`), name);
  expect(looksLikeLinks(rowsOfWorkbook(workbook))).toBe(false);
});
