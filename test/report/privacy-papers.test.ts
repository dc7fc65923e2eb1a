// Every paper for every audience: many cases as plain data, and a few as the bytes that are handed over.
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import stringWidth from 'string-width';
import { beforeAll, describe, expect, it } from 'vitest';
import { renderText } from '../../src-core/document/terminal.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { divisionOf } from '../../src-core/items/result/read.ts';
import { solve } from '../../src-core/items/solve/solve.ts';
import { exportFiguresSheet } from '../../src-main/export/figures-sheet.ts';
import { exportPapers } from '../../src-main/export/paper-set.ts';
import { exportReport, issuedReport } from '../../src-main/export/report.ts';
import { settlement } from '../support/cases.ts';
import { leaksIn, marked, squeezed } from './marked-cases.ts';
import { audiencesOf, dividedCases, ENGLISH, JOINT, MEDIATOR, party, readPdf } from './support.ts';

const TIME_OF_WRITING = /\d{4}-\d\d-\d\dT[\d:.]+Z|\(D:\d+Z\)|\/ID \[.*\]/g;

const withSeveralParties = dividedCases.filter(
  ({ firm }) => firm.items.length > 0 && firm.parties.length > 1,
);

/** A case before and after its first party's private figures change. */
function twins(divided) {
  const first = divided.file.parties.map(() => 1);
  return [first, first.with(0, 2)].map((editions) => {
    const markedCase = marked(divided, editions);
    return { ...markedCase, joint: explain(compileCase(markedCase.file), markedCase.result, JOINT, ENGLISH) };
  });
}

/** The findings on fairness rest on everyone's figures, so papers are compared where a change leaves them alone. */
function keepsTheFindings([before, after]) {
  return JSON.stringify(before.joint.verdict) === JSON.stringify(after.joint.verdict);
}

const maySeeTheChange = ({ kind, id }, { file }) => kind === 'mediator' || id === file.parties[0].id;

function withoutFingerprint(text, markedCase) {
  return text.replaceAll(squeezed(markedCase.joint.fingerprint.digest), '');
}

/** The pages' text, and every string and name outside the streams, which takes in the document's information. */
function textOfPdf(bytes) {
  const objects = Buffer.from(bytes)
    .toString('latin1')
    .replace(/^stream\n.*?\nendstream$/gms, '');
  const strings = objects.replaceAll('\0', '').match(/^\(.*\)$|^\/\w+ \(.*\)$/gm);
  return [...readPdf(bytes).map((page) => page.text), ...strings].join('\n').replace(/\\([()])/g, '$1');
}

/** The name and content of every part. A text may be split over runs, so it is given without its tags too. */
function textOfZip(bytes) {
  const parts = Object.entries(unzipSync(bytes)).map(([name, part]) => `${name}\n${strFromU8(part)}`);
  const xml = parts.join('\n');
  return `${xml}\n${xml.replace(/<[^>]*>/g, '')}`;
}

function textOf(name, bytes) {
  if (name.endsWith('.pdf')) return textOfPdf(bytes);
  return /\.(docx|xlsx)$/.test(name) ? textOfZip(bytes) : strFromU8(bytes);
}

/** The set of papers, folder by folder, and each format that is only exported singly. */
async function allPapers(markedCase) {
  const { file, result } = markedCase;
  const options = { ...ENGLISH, mediator: 'Dana Roe' };
  const { papers } = await exportPapers(file, result, options);
  // Who gets a folder goes by its name, as it does for whoever sends it.
  const readerOf = (folder) => {
    const number = /^Party (\d+)/.exec(folder)?.[1];
    if (number) return party(file.parties[number - 1].id);
    return folder.startsWith('Mediator only') ? MEDIATOR : JOINT;
  };
  const files = papers.map(({ folder, name, bytes }) => [`${folder}/${name}`, readerOf(folder), bytes]);
  for (const audience of audiencesOf(file)) {
    const label = audience.id ?? audience.kind;
    const document = issuedReport(file, result, { ...options, audience }).document();
    files.push([`${label}.txt`, audience, Buffer.from(renderText(document, 110, stringWidth))]);
    if (audience.kind !== 'party') continue;
    for (const format of ['csv', 'xlsx']) {
      const report = await exportReport(file, result, { ...options, audience, format });
      const sheet = await exportFiguresSheet(file, audience.id, { ...options, format });
      // A sheet goes out blank, so it may hold no more than a joint paper.
      files.push(
        [`${label}.${format}`, audience, report.bytes],
        [`${label} sheet.${format}`, JOINT, sheet.bytes],
      );
    }
  }
  return files.map(([name, audience, bytes]) => {
    const text = squeezed(`${name}\n${textOf(name, bytes)}`.replace(TIME_OF_WRITING, ''));
    return { name, audience, text: withoutFingerprint(text, markedCase) };
  });
}

async function solvedSettlement(name) {
  const file = { ...settlement(name), dates: { closing: '2027-03-31' } };
  const firm = compileCase(file);
  return {
    file,
    firm,
    division: divisionOf(firm, await solve(firm, { goal: 'entitled' })),
    goal: 'entitled',
  };
}

it('no paper of any case holds another’s private figure, or changes with one', () => {
  let compared = 0;
  fc.assert(
    fc.property(withSeveralParties, (divided) => {
      const pair = twins(divided);
      const isCompared = keepsTheFindings(pair);
      for (const audience of audiencesOf(divided.file)) {
        const [before, after] = pair.map((each) => {
          const report = issuedReport(each.file, each.result, { ...ENGLISH, audience });
          const papers = [report.document(), report.rows(), report.workbook()];
          const [own, agreement] = [papers, report.agreement().document].map((paper) =>
            withoutFingerprint(squeezed(JSON.stringify(paper)), each),
          );
          expect(leaksIn(own, audience, each.secrets)).toEqual([]);
          expect(leaksIn(agreement, JOINT, each.secrets)).toEqual([]);
          return { own, agreement };
        });
        if (!isCompared) continue;
        expect(after.agreement).toBe(before.agreement);
        expect(after.own === before.own).toBe(!maySeeTheChange(audience, divided));
      }
      if (isCompared) compared++;
    }),
    { numRuns: 25 },
  );
  expect(compared).toBeGreaterThan(10);
});

describe.each([
  ['a retirement', () => solvedSettlement('retirement')],
  [
    'a case drawn at random',
    () =>
      fc
        .sample(withSeveralParties, 50)
        .find((each) => each.firm.parties.length === 2 && keepsTheFindings(twins(each))),
  ],
])('the files of %s', (_, divide) => {
  let pair, before, after;
  beforeAll(async () => {
    pair = twins(await divide());
    [before, after] = [await allPapers(pair[0]), await allPapers(pair[1])];
  }, 120_000);

  it('hold no mark that their reader may not see, in their text or their metadata', () => {
    const leaks = before.flatMap(({ name, audience, text }) =>
      leaksIn(text, audience, pair[0].secrets).map((mark) => `${name}: ${mark}`),
    );
    expect(leaks).toEqual([]);
    expect(new Set(before.map(({ name }) => name.split('.').at(-1)))).toEqual(
      new Set(['pdf', 'docx', 'xlsx', 'csv', 'txt']),
    );
  });

  it('change with a party’s figures in nothing but the fingerprint, unless they are theirs or the mediator’s', () => {
    expect(keepsTheFindings(pair)).toBe(true);
    expect(pair[0].joint.fingerprint).not.toEqual(pair[1].joint.fingerprint);
    before.forEach(({ name, audience, text }, at) => {
      if (!maySeeTheChange(audience, pair[0])) expect(after[at].text, name).toBe(text);
    });
  });

  it('do hold the marks where they are the mediator’s or that party’s, in every format', () => {
    const [{ file, secrets }] = pair;
    const { id } = file.parties[0];
    const formatsFor = (reader) =>
      before
        .filter(({ audience }) => audience.kind === reader.kind && audience.id === reader.id)
        .filter(({ text }) => leaksIn(text, JOINT, secrets).includes(secrets.get(id)[0]))
        .map(({ name }) => name.split('.').at(-1))
        .sort();
    for (const reader of [MEDIATOR, party(id)])
      expect(formatsFor(reader)).toEqual(['csv', 'pdf', 'txt', 'xlsx']);
    const ownReport = before.find(({ name }) => /^Party 1 .*private report/.test(name));
    expect(leaksIn(ownReport.text, JOINT, secrets)).toEqual(secrets.get(id));
  });

  it('are read with their metadata', () => {
    const textIn = (ending) => before.find(({ name }) => name.endsWith(ending)).text;
    expect(textIn('Joint report.pdf')).toContain(squeezed(`${pair[0].file.title}: Joint report`));
    for (const ending of ['.docx', '.xlsx']) expect(textIn(ending)).toContain('docProps/core.xml');
  });
});
