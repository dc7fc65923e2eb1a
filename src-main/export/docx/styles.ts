// All of the agreement's appearance, so that a lawyer can change it in one place. Lengths are in twips.
import type {
  ILevelsOptions,
  IParagraphPropertiesOptions,
  IParagraphStyleOptions,
  IPropertiesOptions,
} from 'docx';
import type { Ink } from '../../../src-core/document/document.ts';
import { colourOf } from '../../../src-core/document/inks.ts';
import { SIZES } from '../pdf/page.ts';
import type { Look } from './text.ts';

export const twips = (points: number): number => Math.round(20 * points);

/** Every system has it, or one of the same widths, and it covers Arabic and Hebrew. */
const FONT = 'Arial';
const INDENT = 680;
const CLAUSES = 'clauses';
const CELL_PADDING = 100;

const hex = (ink: Ink): string => colourOf(ink).slice(1);
const size = (points: number): number => Math.round(2 * points);
const rule = (ink: Ink, eighths: number, space: number) =>
  ({ style: 'single', color: hex(ink), size: eighths, space }) as const;
const numbered = (level: number) => ({ numbering: { reference: CLAUSES, level } }) as const;

const NO_STRAY_LINES: IParagraphPropertiesOptions = { widowControl: true };

type Style = Omit<IParagraphStyleOptions, 'id'>;

/** By id. Word knows its own styles by their names, some of which are in lower case. */
const PARAGRAPH_STYLES = {
  BodyText: { name: 'Body Text' },
  Title: {
    name: 'Title',
    next: 'Subtitle',
    paragraph: { keepNext: true, spacing: { after: 60 } },
    run: { size: size(SIZES.title), bold: true },
  },
  Subtitle: {
    name: 'Subtitle',
    next: 'BodyText',
    paragraph: { spacing: { after: 200 }, border: { bottom: rule('accent', 8, 6) } },
    run: { color: hex('muted') },
  },
  Notice: {
    name: 'Notice',
    next: 'BodyText',
    paragraph: { indent: { left: 200 }, border: { left: rule('caution', 18, 8) } },
    run: { size: size(SIZES.table) },
  },
  Heading1: {
    name: 'heading 1',
    next: 'Provision',
    paragraph: {
      ...numbered(0),
      keepNext: true,
      keepLines: true,
      outlineLevel: 0,
      spacing: { before: 280, after: 100 },
    },
    run: { size: size(12), bold: true, color: hex('accent') },
  },
  Provision: { name: 'Provision', paragraph: numbered(1) },
  Point: { name: 'Point', paragraph: { ...numbered(2), spacing: { after: 80 } } },
  Subpoint: { name: 'Subpoint', paragraph: { ...numbered(3), spacing: { after: 80 } } },
  UnnumberedHeading: {
    name: 'Unnumbered Heading',
    basedOn: 'Heading1',
    next: 'BodyText',
    paragraph: { numbering: false, outlineLevel: 0, indent: { left: 0, firstLine: 0 } },
  },
  ScheduleHeading: {
    name: 'Schedule Heading',
    basedOn: 'UnnumberedHeading',
    next: 'BodyText',
    paragraph: { outlineLevel: 0, spacing: { before: 400, after: 100 } },
  },
  Heading2: {
    name: 'heading 2',
    next: 'BodyText',
    paragraph: { keepNext: true, keepLines: true, outlineLevel: 1, spacing: { before: 200, after: 80 } },
    run: { bold: true },
  },
  Note: { name: 'Note', run: { size: size(SIZES.note), color: hex('muted') } },
  TableText: {
    name: 'Table Text',
    paragraph: { spacing: { before: 45, after: 45, line: 240 } },
    run: { size: size(SIZES.table) },
  },
  TableFigure: { name: 'Table Figure', basedOn: 'TableText', paragraph: { alignment: 'right' } },
  TableHeading: {
    name: 'Table Heading',
    basedOn: 'TableText',
    paragraph: { keepNext: true },
    run: { size: size(SIZES.note), bold: true, color: hex('muted') },
  },
  TableFigureHeading: {
    name: 'Table Figure Heading',
    basedOn: 'TableHeading',
    paragraph: { alignment: 'right' },
  },
  TableSection: {
    name: 'Table Section',
    basedOn: 'TableText',
    paragraph: { keepNext: true },
    run: { bold: true },
  },
  TableTotal: { name: 'Table Total', basedOn: 'TableText', run: { bold: true } },
  TableTotalFigure: { name: 'Table Total Figure', basedOn: 'TableFigure', run: { bold: true } },
  AfterTable: { name: 'After Table', paragraph: { spacing: { after: 0, line: 120, lineRule: 'exact' } } },
  Signer: { name: 'Signer', paragraph: { spacing: { before: 160, after: 120 } } },
} satisfies Record<string, Style>;

type TabbedStyle = 'SigningLine' | 'Header' | 'Footer';
export type ParagraphStyle = keyof typeof PARAGRAPH_STYLES | TabbedStyle;

/** Those whose tab stops depend on the width of the text. */
function tabbedStyles(width: number): Record<TabbedStyle, Style> {
  const signingLine: IParagraphPropertiesOptions = {
    spacing: { before: 260, after: 0 },
    tabStops: [
      { type: 'left', position: 960 },
      { type: 'right', position: Math.round(width / 2) - 4 * CELL_PADDING, leader: 'underscore' },
    ],
  };
  const runningLine: Style = {
    paragraph: { spacing: { after: 0 }, rightTabStop: width },
    run: { size: size(SIZES.note), color: hex('muted') },
  };
  return {
    SigningLine: { name: 'Signing Line', paragraph: signingLine, run: { size: size(SIZES.table) } },
    Header: { name: 'header', ...runningLine },
    Footer: { name: 'footer', ...runningLine },
  };
}

export const LOOKS = {
  term: { style: 'DefinedTerm' },
  name: { style: 'Name' },
  marking: { style: 'Marking' },
  /** A highlight cannot be part of a style. Word can search for it, and its highlighter takes it off. */
  blank: { highlight: 'yellow' },
} satisfies Record<string, Look>;

export const TABLE_STYLES = { schedule: 'ScheduleTable', signatures: 'SignatureTable' };

function tableStyle(id: string, name: string, bottomPadding: number, more = ''): string {
  const line = `w:val="single" w:sz="4" w:space="0" w:color="${hex('rule')}"`;
  return `<w:style w:type="table" w:customStyle="1" w:styleId="${id}">
    <w:name w:val="${name}"/><w:basedOn w:val="TableNormal"/>
    <w:tblPr>
      <w:tblBorders><w:bottom ${line}/><w:insideH ${line}/></w:tblBorders>
      <w:tblCellMar>
        <w:left w:w="${CELL_PADDING}" w:type="dxa"/>
        <w:bottom w:w="${bottomPadding}" w:type="dxa"/>
        <w:right w:w="${CELL_PADDING}" w:type="dxa"/>
      </w:tblCellMar>
    </w:tblPr>${more}
  </w:style>`;
}

const RULED_HEADER = `<w:tblStylePr w:type="firstRow"><w:tcPr><w:tcBorders>
  <w:bottom w:val="single" w:sz="6" w:space="0" w:color="${hex('muted')}"/>
</w:tcBorders></w:tcPr></w:tblStylePr>`;

/** `docx` takes a table's style only as XML. */
const TABLE_STYLES_XML = `<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  ${tableStyle(TABLE_STYLES.schedule, 'Schedule Table', 0, RULED_HEADER)}
  ${tableStyle(TABLE_STYLES.signatures, 'Signature Table', 200)}
</w:styles>`.replace(/>\s+</g, '><');

export const ROW_SHADING = { type: 'clear', color: 'auto', fill: hex('wash') } as const;

function level(style: ParagraphStyle, indents: number, numbers: ILevelsOptions): ILevelsOptions {
  return { ...numbers, style: { style, paragraph: { indent: { left: indents * INDENT, hanging: INDENT } } } };
}

/** One list, each of whose levels is tied to a style: a paragraph that is given the style takes its number. */
const LEVELS = [
  level('Heading1', 1, { level: 0, format: 'decimal', text: '%1' }),
  level('Provision', 1, { level: 1, format: 'decimal', text: '%1.%2' }),
  level('Point', 2, { level: 2, format: 'lowerLetter', text: '(%3)' }),
  level('Subpoint', 3, { level: 3, format: 'lowerRoman', text: '(%4)' }),
];

/** For text that is `width` wide. */
export function stylesFor(
  width: number,
): Pick<IPropertiesOptions, 'styles' | 'externalStyles' | 'numbering'> {
  return {
    externalStyles: TABLE_STYLES_XML,
    numbering: { config: [{ reference: CLAUSES, levels: LEVELS }] },
    styles: {
      default: {
        document: {
          run: { font: { ascii: FONT, hAnsi: FONT, cs: FONT }, size: size(10), language: { value: 'en-GB' } },
          paragraph: { spacing: { after: 120, line: 264 } },
        },
      },
      paragraphStyles: [
        { id: 'Normal', name: 'Normal', quickFormat: true, paragraph: NO_STRAY_LINES },
        ...Object.entries({ ...PARAGRAPH_STYLES, ...tabbedStyles(width) }).map(([id, style]) => ({
          id,
          basedOn: 'Normal',
          quickFormat: true,
          ...style,
        })),
      ],
      characterStyles: [
        { id: LOOKS.term.style, name: 'Defined Term', quickFormat: true, run: { bold: true } },
        { id: LOOKS.name.style, name: 'Name', run: { bold: true } },
        { id: LOOKS.marking.style, name: 'Marking', run: { bold: true, color: hex('alert') } },
      ],
    },
  };
}
