import type { Content, CustomTableLayout } from 'pdfmake/interfaces.js';
import type { Block, Callout, Facts, Heading, Signatures } from '../../../src-core/document/document.ts';
import { colourOf } from '../../../src-core/document/inks.ts';
import { fitsOnAPage, isShortTable, MOST_ROWS_KEPT_TOGETHER, SIZES, type Page } from './page.ts';
import { blank, setBars, setDrawing } from './pictures.ts';
import { setTable, withSwatch } from './table.ts';
import { shortened, widthOf } from './typesetter.ts';

/** Points that must be free under a heading. */
const ROOM_UNDER_HEADING = 64;
const WIDEST_FACT_LABEL = 120;

function unruled(padding: [left: number, top: number, right: number, bottom: number]): CustomTableLayout {
  const [paddingLeft, paddingTop, paddingRight, paddingBottom] = padding.map((points) => () => points);
  return { hLineWidth: () => 0, vLineWidth: () => 0, paddingLeft, paddingTop, paddingRight, paddingBottom };
}

export function setHeading({ level, text, ink }: Heading, { type }: Page): Content {
  const fontSize = level === 1 ? SIZES.heading : SIZES.subheading;
  const line: Content = {
    text: type.set(text),
    fontSize,
    bold: true,
    color: colourOf(level === 1 ? 'accent' : 'text'),
  };
  return {
    stack: [ink === undefined ? line : withSwatch(ink, fontSize, line)],
    margin: level === 1 ? [0, 10, 0, 4] : [0, 5, 0, 2],
  };
}

function setCallout({ ink, text, details }: Callout, { type, width }: Page): Content {
  const stack: Content[] = [
    { text: type.set(text), bold: true, fontSize: ink === 'caution' ? SIZES.body : 11 },
    ...details.map((detail): Content => ({ text: type.set(detail), margin: [0, 2, 0, 0] })),
  ];
  return {
    table: { widths: [width - 23], body: [[{ stack, fillColor: colourOf('wash') }]] },
    layout: {
      ...unruled([10, 7, 10, 8]),
      vLineWidth: (line) => (line === 0 ? 3 : 0),
      vLineColor: colourOf(ink),
    },
    margin: [0, 2, 0, 6],
  };
}

function setFacts({ facts }: Facts, { type, width }: Page): Content {
  const labels = Math.min(
    WIDEST_FACT_LABEL,
    Math.max(...facts.map(({ label }) => widthOf(label, SIZES.table))) + 1,
  );
  return {
    table: {
      widths: [labels, width - labels - 20],
      body: facts.map(({ label, text }) => [{ text: type.set(label), bold: true }, { text: type.set(text) }]),
    },
    layout: unruled([0, 1.5, 10, 1.5]),
    fontSize: SIZES.table,
    margin: [0, 0, 0, 6],
  };
}

function setSignatures({ statement, names }: Signatures, page: Page): Content {
  const column = (page.width - 30) / 2;
  const place = (name: string): Content => ({
    stack: [
      {
        canvas: [
          { type: 'line', x1: 0, y1: 36, x2: column, y2: 36, lineWidth: 0.5, lineColor: colourOf('muted') },
        ],
      },
      {
        columns: [
          { text: page.type.set(shortened(name, SIZES.table, column * 3)), width: column - 70 },
          { text: 'Date', color: colourOf('muted') },
        ],
        columnGap: 10,
        fontSize: SIZES.table,
        margin: [0, 3, 0, 0],
      },
    ],
  });
  const rows: Content[] = [];
  for (let first = 0; first < names.length; first += 2) {
    const columns = names.slice(first, first + 2).map((name) => ({ stack: [place(name)], width: column }));
    rows.push({ columns, columnGap: 30, unbreakable: true });
  }
  return { stack: [{ text: page.type.set(statement) }, ...rows], margin: [0, 0, 0, 10] };
}

function setBlock(block: Exclude<Block, { kind: 'page-break' }>, page: Page): Content {
  switch (block.kind) {
    case 'heading':
      return setHeading(block, page);
    case 'paragraph': {
      const small = block.note && { fontSize: SIZES.note, color: colourOf('muted') };
      return { text: page.type.set(block.text), margin: [0, 0, 0, 5], ...small };
    }
    case 'callout':
      return setCallout(block, page);
    case 'facts':
      return setFacts(block, page);
    case 'table':
      return setTable(block, page);
    case 'bars':
      return setBars(block, page);
    case 'drawing':
      return { stack: [setDrawing(block, page)], margin: [0, 4, 0, 8] };
    case 'signatures':
      return setSignatures(block, page);
  }
}

/** Whether a block is short enough to move to the next page whole. */
function isKeptTogether(block: Block): boolean {
  switch (block.kind) {
    case 'table':
      return isShortTable(block);
    case 'bars':
      return block.bars.length <= MOST_ROWS_KEPT_TOGETHER;
    case 'signatures':
      return block.names.length <= MOST_ROWS_KEPT_TOGETHER;
    case 'facts':
      return (
        block.facts.reduce((length, { label, text }) => length + 4 * label.length + text.length, 0) < 2000
      );
    case 'paragraph':
      return fitsOnAPage([block.text]);
    default:
      return block.kind === 'drawing';
  }
}

/** Whether a block only introduces the next: a heading, or a short paragraph between one and a table or chart. */
function leadsIn(block: Block, previous: Block | undefined, next: Block | undefined): boolean {
  if (next === undefined || next.kind === 'page-break') return false;
  if (block.kind === 'heading') return fitsOnAPage([block.text.repeat(3)]);
  const isSection = next.kind === 'heading' && next.level === 1;
  if (block.kind !== 'paragraph' || previous?.kind !== 'heading') return false;
  const opensPart = previous.level === 1 || next.kind === 'table';
  return opensPart && next.kind !== 'paragraph' && !isSection && fitsOnAPage([block.text]);
}

/** Whether the next block would be a stray without this one: the chart of a small table, or the note on one or on some facts. */
function isCompletedBy(block: Block, next: Block | undefined): boolean {
  if (next === undefined || !isKeptTogether(block) || !isKeptTogether(next)) return false;
  const isNote = next.kind === 'paragraph' && next.note === true;
  if (block.kind === 'facts') return isNote;
  if (block.kind !== 'table') return false;
  if (isNote) return isShortTable(block, 2);
  // The two share one page with their heading, so each may take a third.
  return next.kind === 'bars' && next.bars.length <= MOST_ROWS_KEPT_TOGETHER / 2 && isShortTable(block, 3);
}

/** Lets long content break across pages, but not before its first lines have followed what is `above` it. */
export function keptWithStartOf(above: readonly Content[], long: Content): Content[] {
  // The blank reserves room for those lines, and the margin hands it back.
  return [
    { stack: [...above, { canvas: [blank(1, ROOM_UNDER_HEADING)] }], unbreakable: true },
    { stack: [long], margin: [0, -ROOM_UNDER_HEADING, 0, 0] },
  ];
}

/** Sets blocks one under another, so that no heading is left at the foot of a page. */
export function flow(blocks: readonly Block[], page: Page): Content[] {
  const content: Content[] = [];
  let above: Content[] = [];
  blocks.forEach((block, at) => {
    if (block.kind === 'page-break') {
      content.push({ text: '', pageBreak: 'after', fontSize: 0.1 });
      return;
    }
    const set = setBlock(block, page);
    if (leadsIn(block, blocks[at - 1], blocks[at + 1]) || isCompletedBy(block, blocks[at + 1])) {
      above.push(set);
      return;
    }
    if (isKeptTogether(block)) content.push({ stack: [...above, set], unbreakable: true });
    else content.push(...keptWithStartOf(above, set));
    above = [];
  });
  return content;
}
