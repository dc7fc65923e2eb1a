import { readFileSync } from 'node:fs';
import { create, type Font, type GlyphRun } from 'fontkit';

/** Noto Sans neither joins nor kerns these. */
const FIGURE = /^-?[$€£]?[\d.,]+ ?$/;

/**
 * A font for one PDF, which sets a figure glyph by glyph. Shaping each of a long report's thousands of amounts in
 * full would take a quarter of its time, and give the same.
 */
export function withQuickFigures(path: string): Font {
  const font = create(readFileSync(path)) as Font;
  const shape = font.layout.bind(font);
  const shaped = new Map<string, GlyphRun>();
  const shapeOne = (character: string): GlyphRun => {
    const run = shaped.get(character) ?? shape(character);
    shaped.set(character, run);
    return run;
  };
  // pdfkit passes no more than this, unless it is asked for a font's features.
  font.layout = (text: string) => {
    if (!FIGURE.test(text)) return shape(text);
    const runs = Array.from(text, shapeOne);
    // pdfkit scales the positions in place, so each run needs its own.
    const positions = runs.map((run) => ({ ...run.positions[0] }));
    return {
      glyphs: runs.map((run) => run.glyphs[0]),
      positions,
      get advanceWidth() {
        return positions.reduce((width, { xAdvance }) => width + xAdvance, 0);
      },
    } as GlyphRun;
  };
  return font;
}
