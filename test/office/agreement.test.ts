import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { beforeAll, describe, expect, it } from 'vitest';
import { letterOf, numbersIn, textOfSpan } from '../../src-core/document/numbering.ts';
import { renderDocx } from '../../src-main/export/docx/render.ts';
import { issuedReport } from '../../src-main/export/report.ts';
import { divide, exportAgreement, parseCaseFile } from '../../src-main/library.ts';
import { firmForPapers } from '../bench/papers/firm.ts';
import { legalDocument, partsOf } from '../support/legal.ts';
import { convert, TO } from './libreoffice.ts';

const read = (path) => JSON.parse(readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8'));

const CASES = {
  retirement: read('examples/retirement.json'),
  insolvency: read('test/fixtures/settlements/cannot-pay.json'),
  ten: firmForPapers(10, 40),
};
const OPTIONS = { locale: 'en-US' };
const HEBREW = 'דוד לוי';
const AWKWARD = '李明 अनिल 🙂 <w:b/> & {clauses-0} CURRENT';

const pdftotext = (pdf, ...flags) =>
  execFileSync('pdftotext', [...flags, '-', '-'], { input: pdf }).toString();
const pagesOf = (pdf) => pdftotext(pdf, '-layout').split('\f').slice(0, -1);
const squeezed = (text) => text.replace(/\s/g, '');

/** Without the first and last line of each page, which are its header and footer. */
const bodyOf = (pdf) =>
  squeezed(
    pagesOf(pdf)
      .flatMap((page) => page.trim().split('\n').slice(1, -1))
      .join(''),
  );

/** As a lawyer would add them: a paragraph in each style, with no number typed. */
function withInsertions(docx) {
  const paragraph = (style, runs) => `<w:p><w:pPr><w:pStyle w:val="${style}"/></w:pPr>${runs}</w:p>`;
  const run = (text) => `<w:r><w:t xml:space="preserve">${text}</w:t></w:r>`;
  const before = (style) => new RegExp(`(?=<w:p><w:pPr><w:pStyle w:val="${style}"/>)`);
  const counter = `<w:fldSimple w:instr="SEQ Schedule \\* ARABIC">${run('1')}</w:fldSimple>`;
  const { 'word/document.xml': body } = partsOf(docx);
  const xml = body
    .replace(before('Provision'), paragraph('Provision', run('Inserted provision.')))
    .replace(before('Heading1'), paragraph('Heading1', run('Inserted clause')))
    .replace(before('ScheduleHeading'), paragraph('ScheduleHeading', run('Schedule ') + counter));
  return zipSync({ ...unzipSync(docx), 'word/document.xml': strToU8(xml) });
}

const settlements = {};
let printed;

beforeAll(async () => {
  const files = {
    'edited.docx': withInsertions(await renderDocx(legalDocument(), 'A4')),
    'long.docx': await renderDocx(legalDocument('Ana', { signers: 11, rows: 120 }), 'Letter'),
    'hebrew.docx': await renderDocx(legalDocument(`\u202E${HEBREW}`), 'A4'),
    'awkward.docx': await renderDocx(legalDocument(`a\0\uD800\uFFFF\nb ${'w'.repeat(300)}`), 'A4'),
  };
  for (const [name, json] of Object.entries(CASES)) {
    const file = parseCaseFile(json);
    const result = await divide(file, { goal: 'entitled', timeLimit: 0.5 });
    const bytesAs = async (format) => (await exportAgreement(file, result, { ...OPTIONS, format })).bytes;
    const { document } = issuedReport(file, result, OPTIONS).agreement();
    settlements[name] = { file, result, document, ownPdf: await bytesAs('pdf') };
    files[`${name}.docx`] = await bytesAs('docx');
  }
  printed = await convert(files, TO.pdf);
});

describe.each(Object.keys(CASES))('the agreement for %s', (name) => {
  const bothPdfs = () => [printed[`${name}.pdf`], settlements[name].ownPdf];

  it('holds the result’s figures', () => {
    const { file, result } = settlements[name];
    const money = new Intl.NumberFormat('en-US', { style: 'currency', currency: file.currency });
    const figures = [
      ...result.parties.map(({ due }) => due),
      ...result.schedule.flatMap(({ amount, interest }) => [amount, interest ?? amount]),
      ...file.items.map(({ value }) => value),
    ].map((amount) => squeezed(money.format(Math.abs(amount))));
    for (const body of bothPdfs().map(bodyOf))
      expect(figures.filter((each) => !body.includes(each))).toEqual([]);
  });

  it('has every clause under its number, with its cross-references, as our own PDF has', () => {
    const { document } = settlements[name];
    const numbers = numbersIn(document);
    const words = (spans) => spans.map((span) => textOfSpan(span, numbers)).join('');
    const clauses = document.clauses.flatMap(({ id, title, provisions }) => [
      numbers.get(id) + title,
      ...provisions.flatMap(({ id, text, points }) => [
        numbers.get(id) + words(text),
        ...points.map((point, at) => `(${letterOf(at)})${words(point)}`),
      ]),
    ]);
    expect(clauses.join()).toMatch(/clause\s\d+\.\d+/);
    for (const body of bothPdfs().map(bodyOf)) {
      expect(body).toContain(squeezed(clauses.join('')));
      for (const { id, title } of document.schedules)
        expect(body).toContain(squeezed(`Schedule ${numbers.get(id)}: ${title}`));
    }
  });

  it('has the marking, the footer and the count of pages on every page', () => {
    const { marking, footer } = settlements[name].document;
    for (const pages of bothPdfs().map(pagesOf)) {
      pages.forEach((page, at) => {
        expect(page).toContain(marking);
        expect(squeezed(page)).toContain(squeezed(`${footer}Page ${at + 1} of ${pages.length}`));
      });
    }
  });
});

it('renumbers the cross-references when a clause, a provision and a schedule are inserted', () => {
  const text = pdftotext(printed['edited.pdf'], '-layout').replace(/\s+/g, ' ');
  expect(text).toContain('1 Inserted clause 2 Parties 2.1 Inserted provision. 2.2 The Partners');
  expect(text).toContain('2.3 See clause 3 and clause 3.2 and Schedule 3.');
  expect(text).toContain('3.1 Those in clause 2.2 pay');
  expect(text).toContain('Schedule 3: Debts');
});

it('repeats a table’s header on each page, and keeps every signer beside their witness', () => {
  const pages = pagesOf(printed['long.pdf']);
  const withRows = pages.filter((page) => /Asset \d/.test(page));
  expect(withRows.length).toBeGreaterThan(2);
  for (const page of withRows) expect(page).toMatch(/Asset +To +Value/);

  const count = (label) => pages.map((page) => page.split(label).length - 1);
  expect(count('Signed by').filter(Boolean).length).toBeGreaterThan(1);
  expect(count('Address')).toEqual(count('Signed by'));
});

it('leaves an amount to the right of the Hebrew name that it follows', () => {
  const boxes = pdftotext(printed['hebrew.pdf'], '-bbox').matchAll(
    /xMin="(\S+)" yMin="(\S+)".*>(.*)<\/word>/g,
  );
  const words = [...boxes].map(([, x, y, text]) => ({ x: Number(x), y: Number(y), text }));
  const amount = words.find(({ text }) => text.endsWith('1,250.50') && !text.includes('$'));
  const name = words
    .slice(
      0,
      words.findIndex(({ text }) => text === 'Payments'),
    )
    .filter(({ y, text }) => Math.abs(y - amount.y) < 4 && /\p{Script=Hebrew}/u.test(text));
  expect(name.map(({ x }) => x < amount.x)).toEqual([true, true]);
});

it('opens a file whose text XML forbids, and keeps an overlong word on the page', () => {
  expect(bodyOf(printed['awkward.pdf'])).toContain(`b${'w'.repeat(300)}1,250.50`);
});

it('reads users’ text back as it was typed', async () => {
  const saved = await convert({ 'text.docx': await renderDocx(legalDocument(AWKWARD), 'A4') }, TO.text);
  expect(saved['text.txt'].toString()).toContain(`(a) ${AWKWARD} 1,250.50 €;`);
});
