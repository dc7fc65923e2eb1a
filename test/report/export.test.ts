import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import * as fs from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import stringWidth from 'string-width';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { range } from '../../src-core/basics/numbers.ts';
import { renderText } from '../../src-core/document/terminal.ts';
import { compileCase } from '../../src-core/items/case/compile.ts';
import { explain } from '../../src-core/items/explain/explain.ts';
import { exportReport } from '../../src-main/export/report.ts';
import { writeFileAtomically } from '../../src-main/files/write-file.ts';
import { caseFile } from '../support/cases.ts';
import { documentOf, ENGLISH, JOINT, MEDIATOR, party, readPdf, resultOf, resultFor } from './support.ts';

vi.mock('node:fs/promises', { spy: true });

/** Items dealt out in turn, of which the first party has own figures. */
function dealt(partyNames, itemNames, keys) {
  const parties = partyNames.map((name, index) => ({
    id: `p${index}`,
    name,
    share: String(1 + (index % 3)),
  }));
  const items = itemNames.map((name, index) => ({
    id: `i${index}`,
    name,
    value: String(1000 + index),
    values: { p0: '4321' },
  }));
  const file = caseFile({ parties, items, payments: true, ...keys });
  const firm = compileCase(file);
  const cash = parties.map((_, index) => (index === 0 ? 250 * (1 - parties.length) : 250));
  return {
    file,
    firm,
    result: resultFor(firm, { holders: items.map((_, index) => index % parties.length), cash }),
  };
}

async function pdfOf({ file, result }, options) {
  const { bytes, warnings } = await exportReport(file, result, { format: 'pdf', ...ENGLISH, ...options });
  const pages = readPdf(bytes);
  return {
    pages,
    warnings,
    text: pages.map((page) => page.text).join(''),
    source: Buffer.from(bytes).toString('latin1'),
  };
}

const squeezed = (text) => text.replace(/\s/g, '');

describe('the PDF', () => {
  it('prints Latin, Greek, Cyrillic, Vietnamese and Chinese as selectable text', async () => {
    const names = ['Zoe\u0308 Łukasz', 'Ελένη', 'Иван', 'Nguyễn Thảo', '李明'];
    const { pages, warnings } = await pdfOf(dealt(names, ['仓库']), { audience: MEDIATOR });
    for (const name of [...names, '仓库']) expect(pages[0].text).toContain(name.normalize());
    expect(warnings).toEqual([]);
  });

  it('names the text that it cannot print', async () => {
    const { warnings } = await pdfOf(dealt(['Ana', 'Dr שרה'], ['Van 🚐']), { audience: MEDIATOR });
    expect(warnings).toEqual([expect.stringMatching(/cannot print "שרה", "🚐",/)]);
  });

  it.each(['fr-CH', 'ar-EG'])('prints amounts and dates in the locale %s', async (locale) => {
    const options = { audience: MEDIATOR, locale, date: new Date(0) };
    expect((await pdfOf(dealt(['Ana', 'Ben'], ['Van'], { currency: 'INR' }), options)).warnings).toEqual([]);
  });

  it('shows an own figure to its party and the mediator only, and embeds no Chinese unasked', async () => {
    const divided = dealt(['Ana', 'Ben'], ['Van']);
    const reports = await Promise.all(
      [JOINT, party('p1'), party('p0'), MEDIATOR].map((audience) => pdfOf(divided, { audience })),
    );
    expect(reports.map(({ text }) => text.includes('4,321'))).toEqual([false, false, true, true]);
    expect(reports[0].text).toContain('does not release the others');
    expect(reports[0].source).not.toContain('NotoSansSC');
  });

  it('keeps markup, addresses and paths as text', async () => {
    const names = ['<img src="logo.png">', 'file:///notes.txt', '{"image":"logo.png"}', ') Tj /JS ('];
    const { text, source } = await pdfOf(dealt(['Ana', 'Ben'], names, { title: names[3] }));
    for (const name of names) expect(text).toContain(name);
    expect(source).not.toMatch(/\/(Annots|URI|XObject|EmbeddedFile)/);
  });

  it('fits ten parties’ summary on a page, and loses none of 300 long names', async () => {
    const parties = range(10).map((index) => `Margarethe Vandersloot ${index}`);
    const items = range(300).map(
      (index) => `${index % 9 ? 'Yard and outbuildings '.repeat(index % 5) : 'W'.repeat(90)}#${index}#`,
    );
    const options = {
      audience: party('p1'),
      paper: 'Letter',
      mediator: 'Dana Roe',
      practice: 'Roe Mediation',
    };
    const { pages, text } = await pdfOf(dealt(parties, items), options);
    expect(pages[0].text).toMatch(
      /Prepared by Dana Roe, Roe Mediation.*from Margarethe Vandersloot 0\$2\.50/,
    );
    expect(pages[1].text).toMatch(/^Private: your own inputs/);
    const all = squeezed(text);
    expect(items.filter((name) => all.split(squeezed(name)).length < 2)).toEqual([]);
    pages.forEach(({ text, width, height, pieces }, index) => {
      expect([width, height]).toEqual([612, 792]);
      expect(text).toContain(`Page ${index + 1} of ${pages.length}`);
      expect(text).toContain('Confidential: for Margarethe Vandersloot 1 only');
      expect(pieces.filter(({ x, y }) => x < 55 || x > width - 55 || y < 20 || y > height - 20)).toEqual([]);
    });
  });

  it.each([2, 4, 6])('fits the summary of %i parties with many items on a page', async (count) => {
    const parties = range(count).map((index) => `Margarethe Vandersloot ${index}`);
    const items = range(60).map((index) => `Yard and outbuildings ${index}`);
    const options = { paper: 'Letter', mediator: 'Dana Roe' };
    const { pages } = await pdfOf(dealt(parties, items), options);
    expect(pages[1].text).toMatch(/^Each partner’s lot/);
  });

  it('keeps a long surname whole beside wide figures', async () => {
    const parties = [
      { id: 'ana', name: 'Zoë Featherstonehaugh', share: '2', capital: '100000' },
      { id: 'ben', name: 'Ben' },
    ];
    const file = caseFile({
      currency: 'KWD',
      parties,
      items: [{ id: 'mill', name: 'Mill', value: '900000' }],
    });
    const result = resultOf(compileCase(file), { ana: [['mill']], ben: [[]] });
    const { bytes } = await exportReport(file, result, {
      format: 'pdf',
      audience: MEDIATOR,
      locale: 'en-US',
    });
    const pieces = readPdf(bytes).flatMap((page) =>
      page.pieces.filter(({ text }) => text.startsWith('Feather')),
    );
    expect(pieces.length).toBeGreaterThan(5);
    expect(pieces.filter(({ text }) => !text.includes('Featherstonehaugh'))).toEqual([]);
  });

  it('loses nothing of a name that is longer than a page', async () => {
    const long = `${'very '.repeat(1500)}END`;
    const { text } = await pdfOf(dealt(['Ana', 'Ben'], [long]), { audience: party('p1') });
    // In the lot, and in the edit that ends his envy.
    expect(text.match(/END/g)).toHaveLength(2);
  });
});

describe('the CSV', () => {
  it('has a byte-order mark, formulas as text and negative amounts as numbers', async () => {
    const names = ['=1+1', '+SUM(A1)', '-2', '@x', ' =1', '\t=1', '＝1'];
    const { file, result } = dealt(['=Ana', 'Zoë "Z", jr;\n=1'], names);
    const { bytes } = await exportReport(file, result, {
      format: 'csv',
      audience: MEDIATOR,
      locale: 'de-DE',
    });
    expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
    const rows = parse(Buffer.from(bytes), { bom: true, columns: true });
    expect(rows.flatMap((row) => row.Name || []).sort()).toEqual(names.map((name) => `'${name}`).sort());
    expect(rows.find((row) => row.Row === 'cash')).toMatchObject({ Party: "'=Ana", Net: '-2.50' });
    expect(rows.at(-1)).toMatchObject({ Row: 'payment', 'Paid to': 'Zoë "Z", jr;\n=1', Transfer: '2.50' });
  });
});

describe('the terminal’s text', () => {
  const textOf = ({ firm, result }, width) =>
    renderText(documentOf(explain(firm, result, MEDIATOR, ENGLISH)), width, stringWidth);

  it('holds no code that a terminal would obey', () => {
    const text = textOf(
      dealt(['A\x1b[2Jna', 'B\u009ben\u202e'], ['V\ra\x07n'], { title: '\x1b]0;title\x07' }),
    );
    expect(text).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
    expect(text).toContain('A\uFFFD[2Jna');
  });

  it('wraps to the width, and lines up columns beside wide characters', () => {
    const lines = textOf(
      dealt(['Ana', 'Ben'], ['Yard and outbuildings '.repeat(9), 'Lathe', '仓库', '车床']),
      80,
    ).split('\n');
    expect(lines.filter((line) => line.length > 80)).toEqual([]);
    const length = (start) => lines.find((line) => line.startsWith(start)).length;
    expect(length('Lathe')).toBe(length('车床') + 2);
  });
});

describe('writing a file', () => {
  let folder;
  beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'evenhand-'))));
  afterEach(() => rmSync(folder, { recursive: true }));

  it('replaces the old one, for its owner alone', async () => {
    const path = join(folder, 'report.pdf');
    writeFileSync(path, 'old');
    await writeFileAtomically(path, 'new');
    expect([readFileSync(path, 'utf8'), readdirSync(folder)]).toEqual(['new', ['report.pdf']]);
    if (process.platform !== 'win32') expect(statSync(path).mode & 0o777).toBe(0o600);
  });

  it.each([
    ['ENOSPC', 'the disk is full'],
    ['EROFS', 'the folder is read-only'],
    ['EACCES', 'the folder is read-only'],
  ])('keeps the old one, and no half of the new, after %s', async (code, cause) => {
    const path = join(folder, 'report.pdf');
    writeFileSync(path, 'old');
    vi.mocked(fs.writeFile).mockImplementationOnce(async (draft) => {
      writeFileSync(draft, 'ne');
      throw Object.assign(new Error(code), { code });
    });
    await expect(writeFileAtomically(path, 'new')).rejects.toThrow(`"report.pdf" was not saved: ${cause}`);
    expect([readFileSync(path, 'utf8'), readdirSync(folder)]).toEqual(['old', ['report.pdf']]);
  });

  it('says so when the folder is missing, or the name is a folder’s', async () => {
    await expect(writeFileAtomically(join(folder, 'no', 'a.csv'), '')).rejects.toThrow(
      'the folder does not exist',
    );
    expect(existsSync(join(folder, 'no'))).toBe(false);
    mkdirSync(join(folder, 'a.csv'));
    await expect(writeFileAtomically(join(folder, 'a.csv'), '')).rejects.toThrow('a folder has that name');
  });
});
