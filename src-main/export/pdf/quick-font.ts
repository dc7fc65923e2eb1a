import { readFileSync } from 'node:fs';
import { create, type Font, type GlyphRun } from 'fontkit';

/** It holds an amount, as any locale writes one. */
const HAS_FIGURE = /\d[.,]?\d\d/;
/** Noto Sans neither joins nor kerns digits, nor the marks between them, so each can be shaped alone. */
const PIECE = /[\d.,]\p{M}*|[^\d.,]+/gu;
const PLAIN = /^[ -~]*$/;
/** The rules for accents are most of the font's, and are read at their first use. */
const WITHOUT_ACCENTS = { mark: false, mkmk: false, ccmp: false };

/**
 * A font for one PDF, which skips the shaping that would change nothing. Shaping every word in full would take a
 * third of a long report's time, as each of its thousands of amounts is a new word.
 */
export function quickFont(path: string): Font {
  const font = create(readFileSync(path)) as Font;
  const layOut = font.layout.bind(font);
  // fontkit writes to the features that it is given.
  const shape = (text: string): GlyphRun =>
    layOut(text, PLAIN.test(text) ? { ...WITHOUT_ACCENTS } : undefined);
  const shaped = new Map<string, GlyphRun>();
  const shapeOnce = (piece: string): GlyphRun => {
    const run = shaped.get(piece) ?? shape(piece);
    shaped.set(piece, run);
    return run;
  };
  // pdfkit passes no more than the text, unless it is asked for a font's features.
  font.layout = (text: string) => {
    if (!HAS_FIGURE.test(text)) return shape(text);
    return new JoinedRun((text.match(PIECE) ?? []).map(shapeOnce)) as GlyphRun;
  };
  return font;
}

/** As much of a run as pdfkit reads. */
class JoinedRun {
  readonly glyphs: GlyphRun['glyphs'] = [];
  readonly positions: GlyphRun['positions'] = [];

  constructor(runs: readonly GlyphRun[]) {
    for (const { glyphs, positions } of runs) {
      this.glyphs.push(...glyphs);
      // pdfkit scales the positions in place, so each run needs its own.
      for (const { xAdvance, yAdvance, xOffset, yOffset } of positions)
        this.positions.push({ xAdvance, yAdvance, xOffset, yOffset });
    }
  }

  get advanceWidth(): number {
    return this.positions.reduce((width, { xAdvance }) => width + xAdvance, 0);
  }
}
