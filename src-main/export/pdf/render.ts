import pdfmake from 'pdfmake';
import type { Content, TFontFamilyTypes } from 'pdfmake/interfaces.js';
import type { ReportDocument } from '../../../src-core/document/document.ts';
import { colourOf } from '../../../src-core/document/inks.ts';
import type { LegalDocument } from '../../../src-core/document/legal.ts';
import type { PageSize } from '../../contract/page-size.ts';
import { flow } from './flow.ts';
import { flowLegal } from './legal.ts';
import { MARGIN, PAGE_SIZES, SIZES, subtitleOf, type Frame, type Page } from './page.ts';
import { quickFont } from './quick-font.ts';
import { FONTS, shortened, Typesetter, widthOf } from './typesetter.ts';

const FONT_FILES = Object.values(FONTS).flatMap((family) => Object.values(family));

interface Pdf {
  readonly bytes: Uint8Array;
  readonly warnings: readonly string[];
}

function titleOf(frame: Frame, { type, width }: Page): Content {
  const { title } = frame;
  const fontSize = widthOf(title, SIZES.title) > width ? SIZES.title * 0.8 : SIZES.title;
  return {
    stack: [
      { text: type.set(title), fontSize, bold: true, lineHeight: 0.92 },
      { text: type.set(subtitleOf(frame)), color: colourOf('muted'), margin: [0, 3, 0, 6] },
      {
        canvas: [
          { type: 'line', x1: 0, y1: 0, x2: width, y2: 0, lineWidth: 1, lineColor: colourOf('accent') },
        ],
      },
    ],
    margin: [0, 0, 0, 10],
  };
}

/** A line in the top or bottom margin. */
function runningLine(
  { type, width }: Page,
  left: string,
  right: string,
  top: number,
  isAlert = false,
): Content {
  const end = shortened(right, SIZES.note, width * 0.6);
  const start = shortened(left, SIZES.note, width - widthOf(end, SIZES.note) - 20);
  return {
    columns: [
      { text: type.set(start), width: 'auto', noWrap: true },
      {
        text: type.set(end),
        alignment: 'right',
        noWrap: true,
        ...(isAlert && { bold: true, color: colourOf('alert') }),
      },
    ],
    fontSize: SIZES.note,
    color: colourOf('muted'),
    margin: [MARGIN, top, MARGIN, 0],
  };
}

/**
 * Users' text only ever becomes `text`, and pdfmake may open the fonts and nothing else.
 * `alternative` is the format to point to for text that the fonts lack.
 */
async function render(
  frame: Frame,
  paper: PageSize,
  alternative: string,
  bodyOn: (page: Page) => Content[],
): Promise<Pdf> {
  const page: Page = { width: PAGE_SIZES[paper].width - 2 * MARGIN, type: new Typesetter() };
  const { title, label, marking, footer } = frame;
  // pdfmake hands a font to pdfkit as it is, which takes an open one too. Their types do not say so.
  const Sans = { normal: quickFont(FONTS.Sans.normal), bold: quickFont(FONTS.Sans.bold) };
  pdfmake.addFonts({ ...FONTS, Sans: Sans as unknown as TFontFamilyTypes });
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => FONT_FILES.includes(path));
  const pdf = pdfmake.createPdf({
    pageSize: PAGE_SIZES[paper],
    pageMargins: MARGIN,
    info: { title: `${title}: ${label}`, creator: 'Evenhand', producer: 'Evenhand' },
    language: 'en',
    defaultStyle: { font: 'Sans', fontSize: SIZES.body, color: colourOf('text') },
    header: (number) =>
      runningLine(
        page,
        number === 1 ? '' : title,
        marking ?? (number === 1 ? '' : label),
        28,
        marking !== null,
      ),
    footer: (number, count) => runningLine(page, footer, `Page ${number} of ${count}`, 18),
    content: [titleOf(frame, page), ...bodyOn(page)],
  });
  return { bytes: await pdf.getBuffer(), warnings: page.type.warnings(alternative) };
}

export function renderPdf(report: ReportDocument, paper: PageSize): Promise<Pdf> {
  return render(report, paper, 'CSV', (page) => flow(report.blocks, page));
}

export function renderLegalPdf(legal: LegalDocument, paper: PageSize): Promise<Pdf> {
  return render(legal, paper, 'DOCX', (page) => flowLegal(legal, page));
}
