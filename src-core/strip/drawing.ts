import { range } from '../basics/numbers.ts';
import type { Drawing, Shape } from '../document/document.ts';
import { lengthFormatter, type Figures, type NamedPiece } from './explain.ts';
import { pieceWorth, type Segment } from './model.ts';

export interface StripPicture {
  readonly length: number;
  readonly unit: string;
  /** None before the strip is divided. */
  readonly pieces: readonly NamedPiece[];
  readonly views: readonly Figures[];
}

const TEXT = 8;
const CHARACTER = 0.58 * TEXT;
const BAND = 22;
const PROFILE = 34;
const ROW = PROFILE + TEXT + 12;
const MOST_BARS = 240;

/** Segments too many to tell apart are averaged over equal stretches. */
function barsOf(figures: Figures, length: number): readonly Segment[] {
  if (figures.segments.length <= MOST_BARS) return figures.segments;
  const worth = pieceWorth({ ...figures, cap: Infinity });
  return range(MOST_BARS).map((bar) => {
    const [from, to] = [(bar * length) / MOST_BARS, ((bar + 1) * length) / MOST_BARS];
    return { from, to, value: worth(from, to) };
  });
}

/** Worth per length, up from the line or down from it, and darker within the party's own piece. */
function profile(
  figures: Figures,
  { length, pieces }: StripPicture,
  xOf: (point: number) => number,
  top: number,
): Shape[] {
  const bars = barsOf(figures, length);
  const densityOf = ({ from, to, value }: Segment): number => value / Math.max((to - from) / length, 1e-9);
  const [highest, lowest] = [Math.max(0, ...bars.map(densityOf)), Math.min(0, ...bars.map(densityOf))];
  const yOf = (density: number): number =>
    top + TEXT + 5 + PROFILE * (highest === lowest ? 1 : (highest - density) / (highest - lowest));
  const own = pieces.find((piece) => piece.party === figures.party) ?? { from: 0, to: length };
  const rect = (bar: Segment, from: number, to: number, opacity: number): Shape[] => {
    if (from >= to || bar.value === 0) return [];
    const [y, base] = [yOf(densityOf(bar)), yOf(0)];
    const frame = {
      x: xOf(from),
      y: Math.min(y, base),
      width: xOf(to) - xOf(from),
      height: Math.abs(y - base),
    };
    return [{ kind: 'rect', ...frame, ink: figures.party, opacity }];
  };
  return [
    ...bars.flatMap((bar) => rect(bar, bar.from, bar.to, 0.3)),
    ...bars.flatMap((bar) => rect(bar, Math.max(bar.from, own.from), Math.min(bar.to, own.to), 0.85)),
    { kind: 'line', x1: 0, x2: xOf(length), y1: yOf(0), y2: yOf(0), width: 0.5, ink: 'muted' },
    { kind: 'text', x: 0, y: top, size: TEXT, ink: 'text', text: `Worth to ${figures.name.slice(0, 60)}` },
  ];
}

function band({ party, name, from, to }: NamedPiece, xOf: (point: number) => number): Shape[] {
  const [x, width] = [xOf(from), xOf(to) - xOf(from)];
  const room = Math.floor((width - 4) / CHARACTER);
  const letters = Array.from(name);
  const text = letters.length <= room ? name : room > 2 ? `${letters.slice(0, room - 1).join('')}…` : '';
  const top = TEXT + 5;
  return [
    { kind: 'rect', x, y: top, width, height: BAND, ink: party },
    {
      kind: 'text',
      x: x + width / 2,
      y: top + (BAND - TEXT) / 2 - 1,
      size: TEXT,
      anchor: 'middle',
      ink: 'paper',
      text,
    },
  ];
}

/** The two ends, and each cut that has room for its figure. */
function scale({ length, unit, pieces }: StripPicture, width: number, locale?: string): Shape[] {
  const written = lengthFormatter(length * 100, locale);
  const label = (x: number, text: string, anchor: 'start' | 'middle' | 'end'): Shape => ({
    kind: 'text',
    x,
    y: 0,
    size: TEXT,
    ink: 'muted',
    text,
    anchor,
  });
  const last = `${written(length)} ${unit.slice(0, 20)}`.trim();
  let taken = 2 * CHARACTER;
  const cuts = pieces.slice(1).flatMap(({ from }) => {
    const [x, half] = [(from / length) * width, (CHARACTER * (written(from).length + 1)) / 2];
    if (x - half < taken || x + half > width - CHARACTER * last.length) return [];
    taken = x + half;
    return label(x, written(from), 'middle');
  });
  return [label(0, '0', 'start'), ...cuts, label(width, last, 'end')];
}

/** The pieces as a band, and under it each party's values along the strip, with the cuts drawn over them. */
export function stripDrawing(picture: StripPicture, locale?: string, width = 480): Drawing {
  const { length, pieces, views } = picture;
  const xOf = (point: number): number => (point / length) * width;
  const top = TEXT + 5 + (pieces.length > 0 ? BAND + 8 : 0);
  const cuts = (y1: number, y2: number): Shape[] =>
    pieces.slice(1).map(({ from }) => ({
      kind: 'line',
      x1: xOf(from),
      x2: xOf(from),
      y1,
      y2,
      width: 0.6,
      dashed: true,
      ink: 'text',
    }));
  return {
    kind: 'drawing',
    description:
      pieces.length > 0
        ? `The strip, from its start: ${pieces.map((piece) => piece.name).join(', ')}.`
        : 'What each stretch of the strip is worth.',
    width,
    height: top + views.length * ROW,
    shapes: [
      ...scale(picture, width, locale),
      ...pieces.flatMap((piece) => band(piece, xOf)),
      ...views.flatMap((figures, row) => [
        ...profile(figures, picture, xOf, top + row * ROW),
        ...cuts(top + row * ROW + TEXT + 4, top + (row + 1) * ROW - 5),
      ]),
    ],
  };
}
