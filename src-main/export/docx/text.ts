// Anyone's text as Word's runs, so that it stays text and leaves the words around it in their order.
import { Tab, TextRun, type IRunOptions } from 'docx';

export type Look = Pick<IRunOptions, 'style' | 'highlight' | 'size'>;

const RIGHT_TO_LEFT_SCRIPTS = ['Hebrew', 'Arabic', 'Syriac', 'Thaana', 'Nko', 'Adlam'];
const SCRIPTS = RIGHT_TO_LEFT_SCRIPTS.map((script) => `\\p{Script_Extensions=${script}}`).join('');
const LETTER = `(?=\\p{L})[${SCRIPTS}]`;
/** What may stand between the words of a name or an address. A colon, a bracket or a currency's sign ends one. */
const FILLER = '[^\\p{L}\\p{Sc}:;()[\\]\\n\\t]';
const WORDS = `${LETTER}(?:${FILLER}*${LETTER})*\\p{M}*`;
const ASIDE = ` ?\\(${FILLER}*${WORDS}${FILLER}*\\)`;
const PASSAGE = new RegExp(`(${WORDS}(?:${ASIDE})?)`, 'u');
const ANY_LETTER = new RegExp(LETTER, 'gu');

const LEFT_TO_RIGHT_MARK = '\u200E';
const RIGHT_TO_LEFT_MARK = '\u200F';

/** Without what XML forbids, and without codes of direction, which would go on to turn the amounts after them. */
function cleaned(text: string): string {
  return text
    .replace(/\r\n?|[\v\f\u0085\u2028\u2029]/g, '\n')
    .replace(/[^\P{Cc}\n\t]/gu, ' ')
    .replace(/\p{Bidi_Control}/gu, '')
    .replace(/[\p{Surrogate}\p{Noncharacter_Code_Point}]/gu, '\uFFFD');
}

export const onOneLine = (text: string): string => cleaned(text).replace(/[\n\t]+/g, ' ');

function leftToRight(text: string, look: Look): TextRun[] {
  // `docx` replaces the names of its lists wherever they stand in braces, so a run ends at each opening brace.
  const pieces = text.split(/([\n\t])|(?<=\{)/).filter(Boolean);
  return pieces.map((piece) => {
    if (piece === '\n') return new TextRun({ ...look, break: 1 });
    return new TextRun(piece === '\t' ? { ...look, children: [new Tab()] } : { ...look, text: piece });
  });
}

function rightToLeft(text: string, look: Look): TextRun {
  const language = { bidirectional: /\p{Script=Hebrew}/u.test(text) ? 'he-IL' : 'ar-SA' };
  return new TextRun({ ...look, text, rightToLeft: true, language });
}

/** Part of an English sentence. */
export function runsOf(text: string, look: Look = {}): TextRun[] {
  return cleaned(text)
    .split(PASSAGE)
    .flatMap((piece, at) => {
      const isPassage = at % 2 === 1;
      if (!isPassage) return leftToRight(piece, look);
      const closed = piece.endsWith(')') ? piece + RIGHT_TO_LEFT_MARK : piece;
      // Without the mark, a figure that follows would jump to the passage's left.
      return [rightToLeft(closed, look), new TextRun({ ...look, text: LEFT_TO_RIGHT_MARK })];
    });
}

/** A text that stands alone, as in a cell. If all its words run from right to left, so do its digits and brackets. */
export function runsOfWhole(text: string, look: Look = {}): TextRun[] {
  const clean = cleaned(text);
  const rest = clean.replace(ANY_LETTER, '');
  if (rest === clean || /[\p{L}\p{Sc}:;\n\t]/u.test(rest)) return runsOf(clean, look);
  return [rightToLeft(RIGHT_TO_LEFT_MARK + clean + RIGHT_TO_LEFT_MARK, look)];
}
