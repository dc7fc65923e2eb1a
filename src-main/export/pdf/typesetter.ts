import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { create, type Font } from 'fontkit';

const { resolve } = createRequire(import.meta.url);
const REGULAR = resolve('@expo-google-fonts/noto-sans/400Regular/NotoSans_400Regular.ttf');
const BOLD = resolve('@expo-google-fonts/noto-sans/600SemiBold/NotoSans_600SemiBold.ttf');
const CHINESE = resolve('@expo-google-fonts/noto-sans-sc/400Regular/NotoSansSC_400Regular.ttf');

/** pdfmake opens a font at its first use, so the 10 MB of Chinese are read only for a report that has some. */
export const FONTS = {
  Sans: { normal: REGULAR, bold: BOLD },
  Chinese: { normal: CHINESE, bold: CHINESE },
};

type Family = keyof typeof FONTS;

interface Run {
  text: string;
  font: Family;
  noWrap?: true;
}

const REPLACEMENT = '\uFFFD';
/** A line could break after the sign of an amount such as -$5. */
const SIGNED_AMOUNT = /^\(?[-+−]\S{0,4}\s?\d\S{0,30}\s?$/;
const PLAIN = /^[ -~]*$/;
/** It may hold a signed amount or an overlong word. */
const NEEDS_CARE = /(?:^| )\(?[-+]|\S{100}/;
const MOST_NAMED = 10;
/** pdfmake measures the rest of an overlong word anew for each line that it fills, so such a word gets breaks. */
const OVERLONG_WORD = /\S{100,}/gu;
const ZERO_WIDTH_SPACE = '\u200B';

const opened = new Map<string, Font>();

function fontAt(path: string): Font {
  const font = opened.get(path) ?? (create(readFileSync(path)) as Font);
  opened.set(path, font);
  return font;
}

function familyOf(character: string): Family | undefined {
  if (character <= '~') return 'Sans';
  const code = character.codePointAt(0) ?? 0;
  return (['Sans', 'Chinese'] as const).find((family) =>
    fontAt(FONTS[family].normal).hasGlyphForCodePoint(code),
  );
}

/** Composes accents, and drops what has no shape: control codes, direction marks, variation selectors. */
function visible(text: string): string {
  if (PLAIN.test(text)) return text;
  return text
    .normalize('NFC')
    .replace(/[^\P{Cc}\n]/gu, ' ')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '');
}

type Weight = keyof (typeof FONTS)[Family];

const advances = { normal: new Map<string, number>(), bold: new Map<string, number>() };

function advanceOf(character: string, weight: Weight): number {
  let advance = advances[weight].get(character);
  if (advance === undefined) {
    const font = fontAt(FONTS[familyOf(character) ?? 'Sans'][weight]);
    advance = font.glyphForCodePoint(character.codePointAt(0) ?? 0).advanceWidth / font.unitsPerEm;
    advances[weight].set(character, advance);
  }
  return advance;
}

/** In points, by default set bold, and without kerning, so it errs on the wide side. */
export function widthOf(text: string, size: number, weight: Weight = 'bold'): number {
  let width = 0;
  for (const character of visible(text)) width += advanceOf(character, weight);
  return width * size;
}

/** Broken at spaces, each of which stays with its line. Null where that is not enough. */
function linesOf(text: string, size: number, width: number): string[] | null {
  if (text.includes('\n')) return null;
  const lines: string[] = [];
  let room = 0;
  for (const word of text.split(/(?<= )/)) {
    const needed = widthOf(word.trimEnd(), size, 'normal');
    if (needed >= width) return null;
    if (needed >= room) {
      lines.push('');
      room = width;
    }
    lines[lines.length - 1] += word;
    room -= widthOf(word, size, 'normal');
  }
  return lines;
}

/** One line of the text, cut with an ellipsis if it is wider than `width`. */
export function shortened(text: string, size: number, width: number): string {
  const line = text.replaceAll('\n', ' ');
  if (widthOf(line, size) <= width) return line;
  let room = width - widthOf('…', size);
  return (
    Array.from(line)
      .filter((character) => (room -= widthOf(character, size)) >= 0)
      .join('') + '…'
  );
}

function breakable(text: string): string {
  return text.replace(OVERLONG_WORD, (word) => word.replace(/.{20}/gu, `$&${ZERO_WIDTH_SPACE}`));
}

/** Gives each character a font that has it, and remembers the words for which there is none. */
export class Typesetter {
  private readonly unset = new Set<string>();

  set(text: string): Run[] {
    if (PLAIN.test(text) && !NEEDS_CARE.test(text)) return text === '' ? [] : [{ text, font: 'Sans' }];
    const runs: Run[] = [];
    for (const word of breakable(visible(text)).split(/(?<=[ \n])/)) {
      const noWrap = SIGNED_AMOUNT.test(word.replace('\n', '  '));
      Array.from(word).forEach((character, at) => {
        const family = familyOf(character);
        if (!family) this.unset.add(word.replace(/^\p{P}+|(’s)?[\p{P}\s]*$/gu, ''));
        const [font, shown] = family ? [family, character] : (['Sans', REPLACEMENT] as const);
        const last = runs.at(-1);
        if (last?.font === font && (at > 0 || !(noWrap || last.noWrap))) last.text += shown;
        else runs.push({ text: shown, font, ...(noWrap && { noWrap }) });
      });
    }
    return runs;
  }

  /** The same, in a run for each line. pdfmake takes about as long over a run that it may not break as over a word. */
  setInLines(text: string, size: number, width: number): Run[] {
    const lines = linesOf(text, size, width);
    if (lines === null) return this.set(text);
    return lines.flatMap((line) => this.set(line)).map((run) => ({ ...run, noWrap: true }));
  }

  warnings(alternative: string): string[] {
    if (this.unset.size === 0) return [];
    const named = [...this.unset].slice(0, MOST_NAMED).map((word) => `"${word}"`);
    const more = this.unset.size > MOST_NAMED ? ` and ${this.unset.size - MOST_NAMED} more words` : '';
    return [
      `The PDF cannot print ${named.join(', ')}${more}, and shows ${REPLACEMENT} for each missing character. ` +
        `Spell such names in Latin, Greek, Cyrillic or Chinese, or use the ${alternative}, which keeps them.`,
    ];
  }
}
