import type { CanvasElement, Content } from 'pdfmake/interfaces.js';
import { barScale } from '../../../src-core/document/blocks.ts';
import type { Bars, Drawing, Ink, Shape } from '../../../src-core/document/document.ts';
import { colourOf } from '../../../src-core/document/inks.ts';
import { SIZES, type Page } from './page.ts';
import { shortened, widthOf } from './typesetter.ts';

type Label = Extract<Shape, { kind: 'text' }>;

const BAR_PITCH = 14;
const WIDEST_BAR_LABEL = 140;
const BARS_PER_PIECE = 25;

/** Takes up room and leaves no mark. */
export function blank(width: number, height: number): CanvasElement {
  return { type: 'rect', x: 0, y: 0, w: width, h: height, color: colourOf('paper'), fillOpacity: 0 };
}

function vectorOf(shape: Exclude<Shape, Label>, scale: number): CanvasElement {
  const [color, opacity] = [colourOf(shape.ink), shape.opacity ?? 1];
  if (shape.kind === 'line') {
    const [x1, y1, x2, y2] = [shape.x1, shape.y1, shape.x2, shape.y2].map((at) => at * scale);
    const dash = shape.dashed ? { length: 3, space: 2 } : undefined;
    return {
      type: 'line',
      x1,
      y1,
      x2,
      y2,
      lineWidth: (shape.width ?? 1) * scale,
      lineColor: color,
      strokeOpacity: opacity,
      dash,
    };
  }
  const filled = { x: shape.x * scale, y: shape.y * scale, color, fillOpacity: opacity };
  return shape.kind === 'rect'
    ? { type: 'rect', ...filled, w: shape.width * scale, h: shape.height * scale }
    : { type: 'ellipse', ...filled, r1: shape.radius * scale };
}

export function setDrawing(
  { width, height, shapes }: Omit<Drawing, 'kind' | 'description'>,
  page: Page,
): Content {
  const scale = page.width / width;
  const vectors = shapes.flatMap((shape) => (shape.kind === 'text' ? [] : vectorOf(shape, scale)));
  // Each label is aligned within a box as wide as the page, which is then shifted to its anchor.
  const label = ({ x, y, text, size, ink, anchor = 'start' }: Label): Content => ({
    text: page.type.set(text),
    fontSize: size * scale,
    color: colourOf(ink),
    noWrap: true,
    alignment: ({ start: 'left', middle: 'center', end: 'right' } as const)[anchor],
    relativePosition: {
      x: x * scale - page.width * { start: 0, middle: 0.5, end: 1 }[anchor],
      y: (y - height) * scale,
    },
  });
  return {
    stack: [
      { canvas: [blank(page.width, height * scale), ...vectors] },
      ...shapes.filter((shape) => shape.kind === 'text').map(label),
    ],
    unbreakable: true,
  };
}

export function setBars({ bars, caption }: Bars, page: Page): Content {
  const size = SIZES.table;
  const widest = (texts: string[]): number => Math.max(0, ...texts.map((text) => widthOf(text, size)));
  const left = 5 + Math.min(WIDEST_BAR_LABEL, widest(bars.map((bar) => bar.label))) + 10;
  const right = page.width - 5 - widest(bars.map((bar) => bar.text)) - 10;
  const place = barScale(bars);
  const xOf = (value: number): number => left + place(value) * (right - left);

  const pieces: Content[] = [];
  for (let first = 0; first < bars.length; first += BARS_PER_PIECE) {
    const piece = bars.slice(first, first + BARS_PER_PIECE);
    const shapes = piece.flatMap(({ label, value, text, ink, mark }, row): Shape[] => {
      const y = row * BAR_PITCH;
      const upright = (at: number, ink: Ink, inset: number, width: number): Shape => ({
        kind: 'line',
        x1: xOf(at),
        x2: xOf(at),
        y1: y + inset,
        y2: y + BAR_PITCH - inset,
        ink,
        width,
      });
      return [
        { kind: 'text', x: 5, y: y + 0.5, text: shortened(label, size, WIDEST_BAR_LABEL), size, ink: 'text' },
        {
          kind: 'rect',
          x: xOf(Math.min(0, value)),
          y: y + 3,
          width: Math.abs(xOf(value) - xOf(0)),
          height: 8,
          ink,
        },
        upright(0, 'rule', 0, 0.6),
        ...(mark === undefined ? [] : [upright(mark, 'paper', 1, 3), upright(mark, 'text', 1, 1.2)]),
        { kind: 'text', x: page.width - 5, y: y + 0.5, text, size, ink: 'text', anchor: 'end' },
      ];
    });
    pieces.push(setDrawing({ width: page.width, height: piece.length * BAR_PITCH, shapes }, page));
  }
  const legend: Content = {
    text: page.type.set(caption),
    fontSize: SIZES.note,
    color: colourOf('muted'),
    margin: [5, 2, 0, 0],
  };
  return { stack: [...pieces, legend], margin: [0, 5, 0, 8] };
}
