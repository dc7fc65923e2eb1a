import type { Content } from 'pdfmake/interfaces.js';
import { heading } from '../../../src-core/document/blocks.ts';
import { colourOf } from '../../../src-core/document/inks.ts';
import type { Clause, LegalDocument, Signing, Span } from '../../../src-core/document/legal.ts';
import { letterOf, numbersIn, textOfSpan } from '../../../src-core/document/numbering.ts';
import { SIGNING } from '../../../src-core/document/signing.ts';
import { flow, keptWithStartOf, setHeading } from './flow.ts';
import { BLANK, fitsOnAPage, signOnOnePage, SIZES, type Page } from './page.ts';

const INDENT = 32;
const GUTTER = 24;
const LABEL_WIDTH = 50;
/** Text of up to this many characters, some six lines, moves to the next page whole. */
const LONGEST_KEPT_WHOLE = 600;

/** A numbered paragraph, and how it sits on the page. */
interface Piece {
  readonly content: Content;
  readonly isShort: boolean;
  /** It is not to be the last on its page. */
  readonly leadsIn: boolean;
}

function isShort(text: string): boolean {
  return text.length <= LONGEST_KEPT_WHOLE && text.split('\n').length <= 6;
}

function hanging(number: string, depth: number, text: Content, { width }: Page): Content {
  const left = depth * INDENT;
  return {
    columns: [
      { text: number, width: INDENT, noWrap: true },
      { stack: [text], width: width - left - INDENT },
    ],
    margin: [left, 0, 0, depth === 0 ? 5 : 3.5],
  };
}

function piecesOf(clause: Clause, numbers: ReadonlyMap<string, string>, page: Page): Piece[] {
  const numberOf = (to: string): string => textOfSpan({ kind: 'reference', to }, numbers);
  const pieceOf = (number: string, depth: number, spans: readonly Span[], leadsIn: boolean): Piece => {
    const text = spans.flatMap((span) => {
      const kind = typeof span === 'string' ? null : span.kind;
      const look = { ...(kind === 'term' && { bold: true }), ...(kind === 'blank' && BLANK) };
      return page.type.set(textOfSpan(span, numbers)).map((run) => ({ ...run, ...look }));
    });
    const content = hanging(number, depth, { text }, page);
    return { content, isShort: isShort(text.map((run) => run.text).join('')), leadsIn };
  };
  const title: Content = {
    stack: [hanging(numberOf(clause.id), 0, { text: page.type.set(clause.title) }, page)],
    fontSize: SIZES.clause,
    bold: true,
    color: colourOf('accent'),
    margin: [0, 7, 0, -1],
  };
  return [
    { content: title, isShort: isShort(clause.title), leadsIn: clause.provisions.length > 0 },
    ...clause.provisions.flatMap(({ id, text, points }) => [
      pieceOf(numberOf(id), 0, text, points.length > 0),
      ...points.map((point, at) => pieceOf(`(${letterOf(at)})`, 1, point, false)),
    ]),
  ];
}

function setPieces(pieces: readonly Piece[]): Content[] {
  const content: Content[] = [];
  let above: Content[] = [];
  for (const piece of pieces) {
    if (piece.isShort && piece.leadsIn) {
      above.push(piece.content);
      continue;
    }
    if (piece.isShort) content.push({ stack: [...above, piece.content], unbreakable: true });
    else content.push(...keptWithStartOf(above, piece.content));
    above = [];
  }
  return [...content, ...above];
}

function signingColumn(lead: Content, labels: readonly string[], page: Page): Content {
  const width = (page.width - GUTTER) / 2;
  const rule = {
    x1: 0,
    y1: 11,
    x2: width - LABEL_WIDTH,
    y2: 11,
    lineWidth: 0.5,
    lineColor: colourOf('muted'),
  };
  const lines = labels.map((label): Content => ({
    columns: [{ text: label || ' ', width: LABEL_WIDTH }, { canvas: [{ type: 'line', ...rule }] }],
    fontSize: SIZES.table,
    columnGap: 0,
    margin: [0, 11, 0, 0],
  }));
  return { columns: [{ stack: [{ stack: [lead], margin: [0, 0, 0, 6] }, ...lines], width }] };
}

function signingPieces({ title, statement, signers }: Signing, page: Page): Piece[] {
  const { type, width } = page;
  const { signer, witness } = SIGNING;
  const blockOf = (name: string): Content => {
    const lead = [`${signer.lead} `, ...type.set(name).map((run) => ({ ...run, bold: true }))];
    const rule = { x1: 0, y1: 12, x2: width, y2: 12, lineWidth: 0.3, lineColor: colourOf('rule') };
    const columns = [
      signingColumn({ text: lead }, signer.lines, page),
      signingColumn({ text: witness.lead }, witness.lines, page),
    ];
    return {
      stack: [{ columns, columnGap: GUTTER }, { canvas: [{ type: 'line', ...rule }] }],
      margin: [0, 8, 0, 0],
    };
  };
  return [
    { content: setHeading(heading(title), page), isShort: isShort(title), leadsIn: true },
    { content: { text: type.set(statement) }, isShort: isShort(statement), leadsIn: true },
    ...signers.map((name, at) => ({
      content: blockOf(name),
      isShort: fitsOnAPage([name]),
      leadsIn: signOnOnePage(signers) && at < signers.length - 1,
    })),
  ];
}

/** All of an agreement that follows its title. */
export function flowLegal(legal: LegalDocument, page: Page): Content[] {
  const numbers = numbersIn(legal);
  const notice = flow([{ kind: 'callout', ink: 'caution', text: legal.notice, details: [] }], page);
  const schedules = flow(
    legal.schedules.flatMap(({ title, blocks }, at) => [heading(`Schedule ${at + 1}: ${title}`), ...blocks]),
    page,
  );
  return [
    ...notice,
    ...setPieces(legal.clauses.flatMap((clause) => piecesOf(clause, numbers, page))),
    ...setPieces(signingPieces(legal.signatures, page)),
    ...(schedules.length > 0 ? [{ stack: schedules, pageBreak: 'before' } as const] : []),
  ];
}
