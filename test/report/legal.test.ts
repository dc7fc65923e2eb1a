import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { create } from 'fontkit';
import sax from 'sax';
import { describe, expect, it } from 'vitest';
import { renderDocx } from '../../src-main/export/docx/render.ts';
import { measureColumns, PADDING } from '../../src-main/export/pdf/columns.ts';
import { quickFont } from '../../src-main/export/pdf/quick-font.ts';
import { renderLegalPdf } from '../../src-main/export/pdf/render.ts';
import { FONTS, widthOf } from '../../src-main/export/pdf/typesetter.ts';
import { legalDocument, partsOf } from '../support/legal.ts';
import { readPdf } from './support.ts';

const docx = async (document = legalDocument(), paper = 'A4') => partsOf(await renderDocx(document, paper));
const all = (xml, pattern) => [...xml.matchAll(pattern)].map((match) => match[1]);

/** Fails unless the XML is well formed. */
function textIn(xml) {
  const parser = sax.parser(true);
  let text = '';
  parser.ontext = (piece) => (text += piece);
  parser.onopentag = ({ name }) => (text += { 'w:br': '\n', 'w:tab': '\t' }[name] ?? '');
  parser.onerror = (error) => expect.fail(error.message);
  parser.write(xml).close();
  return text;
}

describe('the DOCX', () => {
  it('gives every paragraph a style that it defines, and numbers clauses by their styles alone', async () => {
    const {
      'word/document.xml': body,
      'word/styles.xml': styles,
      'word/numbering.xml': lists,
    } = await docx();
    const defined = all(styles, /w:styleId="(\w+)"/g);
    expect(new Set(defined).size).toBe(defined.length);
    expect(defined).toEqual(expect.arrayContaining(all(body, /<w:(?:p|r|tbl)Style w:val="(\w+)"/g)));
    expect(body).not.toMatch(/<w:p>(?!<w:pPr><w:pStyle)|<w:(numPr|b|sz|color|ind|spacing|jc)[ />]/);
    expect(all(lists, /<w:pStyle w:val="(\w+)"/g)).toEqual(['Heading1', 'Provision', 'Point', 'Subpoint']);
    expect(new Set(all(styles, /<w:numId w:val="([1-9]\d*)"/g)).size).toBe(1);
  });

  it('saves each cross-reference with its result, pointing to a bookmark, and asks for no update', async () => {
    const parts = await docx();
    const body = parts['word/document.xml'];
    const fields = [...body.matchAll(/w:instr="REF (\w+)[^>]*>(.*?)<\/w:fldSimple>/g)];
    expect(fields.map(([, , result]) => textIn(result))).toEqual(['2', '2.2', '2', '1.1']);
    const marked = fields.map(
      ([, name]) => new RegExp(`w:name="${name}".*?<w:t [^>]*>([^<]*)`).exec(body)[1],
    );
    expect(marked).toEqual(['Payments', 'Late sums bear interest.', '2', 'The ']);
    const ids = all(body, /<w:bookmarkStart [^>]*w:id="(\d+)"/g);
    expect(new Set(ids).size).toBe(8);
    expect(all(body, /<w:bookmarkEnd w:id="(\d+)"/g)).toEqual(ids);
    expect(Object.values(parts).join()).not.toMatch(/updateFields|w:dirty/);
  });

  it('highlights the blanks, in clauses and in tables', async () => {
    const { 'word/document.xml': body } = await docx();
    expect(all(body, /<w:highlight [^>]*><\/w:rPr><w:t [^>]*>([^<]*)/g)).toEqual(['[address]', '[taker]']);
  });

  it('lets a row split only if it could be taller than a page', async () => {
    const unsplit = async (text) =>
      (await docx(legalDocument(text)))['word/document.xml'].split('<w:cantSplit/>').length - 1;
    expect([await unsplit('Ana'), await unsplit('line\n'.repeat(80))]).toEqual([9, 4]);
  });

  it.each([
    ['A4', 'w:w="11906" w:h="16838"'],
    ['Letter', 'w:w="12240" w:h="15840"'],
  ])('is on %s paper', async (paper, size) => {
    expect((await docx(legalDocument(), paper))['word/document.xml']).toContain(size);
  });

  it('has only its title and Evenhand in its properties', async () => {
    const parts = await docx();
    const properties = ['core', 'app', 'custom']
      .map((name) => textIn(parts[`docProps/${name}.xml`]))
      .join('');
    expect(properties.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, '')).toBe(
      'Firm of Ana Ruiz: Dissolution agreementEvenhandEvenhand1',
    );
  });

  it('keeps any text as text', async () => {
    const pieces = [
      '<w:p>',
      '&amp;',
      ']]>',
      '{clauses-0}',
      '{default-bullet-numbering-0}',
      'CURRENT',
      '\n',
      '\t',
      'محمد',
      'לוי',
      'क्\u200Dष',
      '李',
      '👩‍⚖️',
      ' 5 ',
    ];
    const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((some) => some.join(''));
    const isKept = async (text) => {
      const body = textIn((await docx(legalDocument(text)))['word/document.xml']).replace(
        /[\u200E\u200F]/g,
        '',
      );
      expect(body).toContain(`are:${text} 1,250.50 €;`);
      expect(body).toContain(`Asset 1${text}$1,250.50`);
    };
    await fc.assert(fc.asyncProperty(texts, isKept), { numRuns: 25 });
  });

  it('replaces what XML forbids, and drops codes of direction', async () => {
    const parts = await docx(legalDocument('a\0b\x1bc\uD800d\uFFFFe\u202Ef\r\ng'));
    expect(textIn(parts['word/document.xml'])).toContain('a b c\uFFFDd\uFFFDef\ng');
    expect(Object.values(parts).map(textIn).join('')).not.toMatch(/[^\P{Cc}\n\t]|[\uFFFF\u202E]/u);
  });

  it('keeps a right-to-left name together with its brackets, within a sentence', async () => {
    const { 'word/document.xml': body } = await docx(legalDocument('משרד (קומה 3) ($500)'));
    expect(new Set(all(body, /<w:rtl\/>.*?<w:t [^>]*>([^<]*)/g))).toEqual(new Set(['משרד (קומה 3)\u200F']));
  });

  it('marks only the right-to-left words as such, and no amount beside them', async () => {
    const { 'word/document.xml': body } = await docx(legalDocument('محمد علي: $500; רחוב 5, חיפה'));
    const marked = all(body, /<w:rtl\/>.*?<w:t [^>]*>([^<]*)/g);
    expect(new Set(marked)).toEqual(new Set(['محمد علي', 'רחוב 5, חיפה']));
  });
});

describe('the PDF', () => {
  it('points to the DOCX for text that its fonts lack', async () => {
    const { warnings } = await renderLegalPdf(legalDocument('محمد'), 'A4');
    expect(warnings).toEqual([expect.stringMatching(/cannot print "محمد".*use the DOCX/)]);
  });

  it('prints all of a clause, a name and a cell that are longer than a page', async () => {
    const { bytes } = await renderLegalPdf(legalDocument(`${'word '.repeat(1900)}END`, { rows: 1 }), 'A4');
    const text = readPdf(bytes)
      .map((page) => page.text)
      .join('');
    // The title, the byline, a point, two signers, a heading and a cell.
    expect(text.match(/END/g)).toHaveLength(7);
  });

  it.each(Object.values(FONTS.Sans))('sets figures and plain words as full shaping would', (path) => {
    const [quick, full] = [quickFont(path), create(readFileSync(path))];
    const setting = ({ glyphs, positions, advanceWidth }) => [
      glyphs.map(({ id }) => id),
      positions.map((each) => ({ ...each })),
      advanceWidth,
    ];
    const figures = fc.stringMatching(
      /^([-+]?[$€£₹]?[0-9][0-9.,]{0,10}[0-9](\u00A0€)?|[A-Za-z]{1,12}|office|Zoë) ?$/,
    );
    fc.assert(
      fc.property(
        figures,
        (text) => void expect(setting(quick.layout(text))).toEqual(setting(full.layout(text))),
      ),
    );
  });
});

describe('the widths of columns', () => {
  const table = (columns, cells) => ({ kind: 'table', columns, rows: [{ cells }] });

  it('follow the weights', () => {
    const { widths } = measureColumns(table([{ label: 'A', weight: 3 }, { label: 'B' }], ['a', 'b']), 420);
    expect(widths).toEqual([300, 100]);
  });

  it('do not shrink the figures for the sake of a column of short texts', () => {
    const sums = Array(4).fill('₹12,34,56,789.00');
    const columns = [
      { label: 'Partner' },
      { label: 'Share' },
      ...sums.map(() => ({ label: 'Due', figures: true })),
    ];
    const { widths, size } = measureColumns(table(columns, ['Hilary Fenwick', '45', ...sums]), 483);
    expect(size).toBe(9);
    expect(widths[0]).toBeGreaterThan(widthOf('Hilary Fenwick', size));
  });

  it('keep a name whole above a column of figures', () => {
    const names = Array(5).fill('Alexandra Featherstonehaugh');
    const columns = [{ label: 'Account' }, ...names.map((label) => ({ label, figures: true }))];
    const { widths, size } = measureColumns(table(columns, ['Capital', ...names.map(() => '$5')]), 483);
    expect(widths[1]).toBeGreaterThan(widthOf('Featherstonehaugh', (size * 8) / 9));
  });

  it('fill the page and break no word, in a table of many columns', () => {
    const texts = ['Asset', 'Fitzgerald', '30 September 2027', 'REF', 'Consent', 'Note'];
    const columns = [
      ...texts.map((_, at) => ({ label: 'A', weight: at === 0 ? 9 : 1 })),
      { label: 'B', figures: true },
    ];
    const { widths, size } = measureColumns(table(columns, [...texts, '$1,000,000.00']), 483);
    expect(size).toBe(9);
    expect(widths.reduce((total, width) => total + width + 2 * PADDING, 0)).toBeCloseTo(483);
    expect(widths[2]).toBeGreaterThan(widthOf('September', size));
  });
});
