import { Document, Footer, Header, Packer, PageNumber, Tab, TextRun } from 'docx';
import type { FileChild, Paragraph, ParagraphChild } from 'docx';
import type { Clause, LegalDocument, Schedule, Signing, Span } from '../../../src-core/document/legal.ts';
import { bracketed } from '../../../src-core/document/numbering.ts';
import type { PageSize } from '../../contract/page-size.ts';
import { MARGIN, PAGE_SIZES, SIZES, subtitleOf } from '../pdf/page.ts';
import { shortened, widthOf } from '../pdf/typesetter.ts';
import { styled, WITH_NEXT } from './paragraph.ts';
import { References } from './references.ts';
import { LOOKS, stylesFor, twips } from './styles.ts';
import { scheduleTable, signatureTable } from './tables.ts';
import { onOneLine, runsOf, runsOfWhole } from './text.ts';

/** Word allows no more in a document's properties. */
const LONGEST_PROPERTY = 255;

function childrenOf(spans: readonly Span[], references: References): ParagraphChild[] {
  return spans.flatMap((span): ParagraphChild[] => {
    if (typeof span === 'string') return runsOf(span);
    if (span.kind === 'term') return runsOf(span.text, LOOKS.term);
    if (span.kind === 'blank') return runsOf(bracketed(span.label), LOOKS.blank);
    return [references.to(span.to)];
  });
}

function setClause({ id, title, provisions }: Clause, references: References): Paragraph[] {
  return [
    styled('Heading1', [references.target(id, runsOfWhole(title))]),
    ...provisions.flatMap(({ id, text, points }) => [
      styled(
        'Provision',
        [references.target(id, childrenOf(text, references))],
        points.length > 0 ? WITH_NEXT : undefined,
      ),
      ...points.map((point) => styled('Point', childrenOf(point, references))),
    ]),
  ];
}

/** Word joins two tables that touch, and a document cannot end in one. */
const afterTable = (): Paragraph => styled('AfterTable', []);

function setSigning({ title, statement, signers }: Signing, width: number): FileChild[] {
  return [
    styled('UnnumberedHeading', runsOf(title)),
    styled('BodyText', runsOf(statement), WITH_NEXT),
    signatureTable(signers, width),
    afterTable(),
  ];
}

function setSchedule(
  { id, title, blocks }: Schedule,
  isFirst: boolean,
  references: References,
  width: number,
): FileChild[] {
  const heading = [...runsOf('Schedule '), references.scheduleNumber(id), ...runsOf(`: ${title}`)];
  return [
    styled('ScheduleHeading', heading, { pageBreakBefore: isFirst }),
    ...blocks.flatMap((block, at): FileChild[] => {
      if (block.kind === 'table') return [scheduleTable(block, width), afterTable()];
      if (block.kind === 'heading') return [styled('Heading2', runsOfWhole(block.text))];
      const leadsIn = blocks[at - 1]?.kind !== 'table' && blocks.at(at + 1)?.kind === 'table';
      return [styled(block.note ? 'Note' : 'BodyText', runsOf(block.text), leadsIn ? WITH_NEXT : undefined)];
    }),
  ];
}

const tab = (): TextRun => new TextRun({ children: [new Tab()] });

function headerOf(title: string, { label, marking }: LegalDocument, width: number): Header {
  const end = marking ?? label;
  const start = shortened(onOneLine(title), SIZES.note, width - widthOf(end, SIZES.note) - 20);
  const runs = [...runsOf(start), tab(), ...runsOf(end, marking === null ? {} : LOOKS.marking)];
  return new Header({ children: [styled('Header', runs)] });
}

function footerOf({ footer }: LegalDocument): Footer {
  const page = new TextRun({ children: ['Page ', PageNumber.CURRENT, ' of ', PageNumber.TOTAL_PAGES] });
  return new Footer({ children: [styled('Footer', [...runsOf(footer), tab(), page])] });
}

export async function renderDocx(legal: LegalDocument, paper: PageSize): Promise<Uint8Array> {
  const { title, label, notice, clauses, signatures, schedules } = legal;
  const sheet = PAGE_SIZES[paper];
  const width = sheet.width - 2 * MARGIN;
  const margin = twips(MARGIN);
  const references = new References(legal);
  const document = new Document({
    title: Array.from(onOneLine(`${title}: ${label}`))
      .slice(0, LONGEST_PROPERTY)
      .join(''),
    creator: 'Evenhand',
    lastModifiedBy: 'Evenhand',
    ...stylesFor(twips(width)),
    sections: [
      {
        properties: {
          titlePage: true,
          page: {
            size: { width: twips(sheet.width), height: twips(sheet.height) },
            margin: {
              top: margin,
              right: margin,
              bottom: margin,
              left: margin,
              header: margin / 2,
              footer: margin / 2,
            },
          },
        },
        headers: { first: headerOf('', legal, width), default: headerOf(title, legal, width) },
        footers: { first: footerOf(legal), default: footerOf(legal) },
        children: [
          styled('Title', runsOfWhole(title)),
          styled('Subtitle', runsOf(subtitleOf(legal))),
          styled('Notice', runsOf(notice)),
          ...clauses.flatMap((clause) => setClause(clause, references)),
          ...setSigning(signatures, width),
          ...schedules.flatMap((schedule, at) => setSchedule(schedule, at === 0, references, width)),
        ],
      },
    ],
  });
  return Packer.toBuffer(document);
}
