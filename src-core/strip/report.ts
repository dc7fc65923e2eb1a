import { range } from '../basics/numbers.ts';
import type { Audience } from '../common/audience.ts';
import { describeMark, divisionMark } from '../common/division-mark.ts';
import type { Report } from '../common/kind.ts';
import { addressTo, bylineOf, NO_ADVICE, ON_TRUST, type Letterhead } from '../common/letterhead.ts';
import { heading, ledger, note, subheading } from '../document/blocks.ts';
import type { Bars, Block, CsvCell, ReportDocument, Row, Table } from '../document/document.ts';
import { amountFormatter, toDecimal } from '../money/amount.ts';
import { digitsOf } from '../money/currency.ts';
import { possessive } from '../text/wording.ts';
import { exactWorth } from './certificate.ts';
import { stripDrawing } from './drawing.ts';
import { explainStrip, lengthFormatter, type StripExplanation } from './explain.ts';
import type { Strip } from './model.ts';
import type { StripResult } from './schema.ts';

type View = StripExplanation['views'][number];

/** A drawing cannot run over a page. */
const PROFILES_PER_DRAWING = 6;

const SIGN_THE_JOINT_REPORT = 'It is not for signing: the joint report is the only paper to sign.';

export function piecesTable({ pieces, length, unit }: StripExplanation, locale?: string): Table {
  const written = lengthFormatter(length, locale);
  const labels = ['From', 'To', 'Length'].map((label) => (unit ? `${label} (${unit})` : label));
  return ledger(
    ['Party', ...labels],
    pieces.map(({ name, party, from, to }) => ({
      cells: [name, ...[from, to, to - from].map(written)],
      ink: party,
    })),
  );
}

/** Every piece through one party's eyes. */
export function barsOf({ pieces, currency }: StripExplanation, view: View, locale?: string): Bars {
  const money = amountFormatter(currency, locale);
  return {
    kind: 'bars',
    caption: `What each piece is worth to ${view.name}`,
    bars: pieces.map(({ name, party }, place) => ({
      label: name,
      value: view.values[place],
      text: money(view.values[place]),
      ink: party,
    })),
  };
}

/** The stretches that make up each piece's worth to one party, so that it can be checked with a pencil. */
function workings({ pieces, currency, length }: StripExplanation, view: View, locale?: string): Table {
  const [money, written] = [amountFormatter(currency, locale), lengthFormatter(length, locale)];
  const rows = pieces.flatMap((piece, place): Row[] => {
    const parts = view.segments
      .filter(({ from, to }) => from < piece.to && piece.from < to)
      .map((segment) => ({
        segment,
        held: Math.min(segment.to, piece.to) - Math.max(segment.from, piece.from),
        worth: exactWorth({ ...view, cap: Infinity, segments: [segment] }, piece).rounded(),
      }));
    const rest = parts.reduce((left, { worth }) => left - worth, view.values[place]);
    const isCapped = exactWorth({ ...view, cap: Infinity }, piece).exceeds(exactWorth(view, piece));
    return [
      { cells: [`${possessive(piece.name)} piece`], role: 'section' },
      ...parts.map(({ segment: { from, to, value }, held, worth }) => ({
        cells: [
          `${written(from)} to ${written(to)}`,
          money(value),
          `${written(held)} of ${written(to - from)}`,
          money(worth),
        ],
      })),
      ...(rest === 0
        ? []
        : [{ cells: [isCapped ? `Beyond the cap of ${money(view.cap)}` : 'Rounding', '', '', money(rest)] }]),
      { cells: ['Total', '', '', money(view.values[place])], role: 'total' },
    ];
  });
  return ledger(['Stretch', 'Worth in all', 'Length in the piece', 'Worth in the piece'], rows);
}

function drawings(explanation: StripExplanation, locale?: string): Block[] {
  const { views } = explanation;
  return range(Math.max(1, Math.ceil(views.length / PROFILES_PER_DRAWING))).map((index) => {
    const first = index * PROFILES_PER_DRAWING;
    return stripDrawing({ ...explanation, views: views.slice(first, first + PROFILES_PER_DRAWING) }, locale);
  });
}

function layOutStripReport(explanation: StripExplanation, letterhead: Letterhead): ReportDocument {
  const { audience, title, pieces, views, isMet, headline, details, guarantee } = explanation;
  const { locale, version } = letterhead;
  const reader = audience.kind === 'party' ? views[0] : undefined;
  const signatures: Block = {
    kind: 'signatures',
    statement: 'We agree to the division set out in this report.',
    names: pieces.map(({ name }) => name),
  };
  const mark = divisionMark(pieces.map(({ party, from, to }) => [party, from, to]));
  const method = {
    Guarantee: guarantee,
    Worth:
      'A stretch’s worth is spread evenly along it. A piece is worth its gains, up to the party’s cap if ' +
      'there is one, less its burdens. Every pair of pieces was compared in exact arithmetic.',
    Cuts: 'They are rounded here, and the verdict is for the unrounded ones, which the CSV report gives.',
    Division: describeMark(mark),
    Software: `Evenhand ${version}`,
  };
  return {
    ...addressTo(audience, reader?.name),
    title: title.trim() || 'Division into connected pieces',
    byline: bylineOf(letterhead),
    footer: `Division ${mark}`,
    blocks: [
      { kind: 'callout', ink: isMet ? 'accent' : 'alert', text: headline, details },
      heading('Who receives what'),
      piecesTable(explanation, locale),
      ...drawings(explanation, locale),
      ...(views.length > 0 ? [heading('How the pieces compare')] : []),
      ...views.flatMap((view) => [
        subheading(`By ${reader ? 'your' : possessive(view.name)} figures`, view.party),
        barsOf(explanation, view, locale),
        workings(explanation, view, locale),
      ]),
      // A signed paper may have to be produced, so only the one without private figures is signed.
      ...(audience.kind === 'joint' ? [heading('Signatures'), signatures] : []),
      heading('Method'),
      { kind: 'facts', facts: Object.entries(method).map(([label, text]) => ({ label, text })) },
      note([ON_TRUST, NO_ADVICE, ...(reader ? [SIGN_THE_JOINT_REPORT] : [])].join(' ')),
    ],
  };
}

function stripCsvRows({ pieces, views, unit, currency }: StripExplanation): CsvCell[][] {
  const plain = new Intl.NumberFormat('en', { useGrouping: false, maximumSignificantDigits: 17 });
  return [
    [
      'Party',
      'From',
      'To',
      'Length',
      'Unit',
      'Currency',
      ...views.map(({ name }) => `Value to ${name} (confidential)`),
    ],
    ...pieces.map(({ name, from, to }, place) => [
      name,
      ...[from, to, to - from].map((number) => ({ number: plain.format(number) })),
      unit,
      currency,
      ...views.map(({ values }) => ({ number: toDecimal(values[place], digitsOf(currency)) })),
    ]),
  ];
}

/** Throws an `InputError` when the result does not fit the case. */
export function stripReport(
  strip: Strip,
  result: StripResult,
  audience: Audience,
  letterhead: Letterhead,
): Report {
  const explanation = explainStrip(strip, result, audience, letterhead.locale);
  return {
    document: () => layOutStripReport(explanation, letterhead),
    rows: () => stripCsvRows(explanation),
    warnings: explanation.warnings,
  };
}
