import { FieldScanner, QUOTED, type Dialect } from '../../text/fields.ts';
import { errorAt, isNumber, wordsOf, type TextLine } from './lines.ts';

/** A space stands for any run of white space. */
export type Separator = '\t' | ';' | ',' | '|' | ' ';

const SPACES = /^ *$/;
const DIALECTS: Record<Separator, Dialect> = {
  '\t': { plain: /[^\t]*/y, padding: SPACES },
  ';': { plain: /[^;]*/y, padding: SPACES },
  ',': { plain: /[^,]*/y, padding: SPACES },
  '|': { plain: /[^|]*/y, padding: SPACES },
  ' ': { plain: /\S*/y },
};

/** Two bare names and then a weight or NetworkX's attributes, either of which may hold a comma. */
const SPACED = /^[^\s,;|]+ +[^\s,;|]+ +(\{.*\}|\d+,\d+)$/;

/** The separator that most of the sample's lines hold outside quotes. */
export function separatorOf(sample: readonly TextLine[]): Separator {
  const bare = sample.map(({ text }) => (SPACED.test(text) ? '' : text.replace(QUOTED, 'name').trimStart()));
  const counts = (['\t', ';', ',', '|'] as const).map((separator) => ({
    separator,
    lines: bare.filter((text) => text.includes(separator)).length,
  }));
  const commonest = counts.reduce((a, b) => (b.lines > a.lines ? b : a));
  return 2 * commonest.lines >= sample.length ? commonest.separator : ' ';
}

function splitQuoted({ number, text }: TextLine, separator: Separator): string[] {
  const scanner = new FieldScanner(text, DIALECTS[separator]);
  const fields: string[] = [];
  do {
    const quoting = scanner.read();
    if (quoting === 'unclosed' || quoting === 'trailed') throw errorAt(number, 'link.strayQuote');
    // A run of white space is one separator, so there is no empty field within it.
    const isInRun = separator === ' ' && scanner.written === '';
    if (!isInRun) fields.push(quoting === 'closed' ? scanner.unquoted : scanner.written);
  } while (scanner.at++ < text.length);
  return fields;
}

/** Without the spaces around them, and without empty fields at the end. */
export function fieldsOf(line: TextLine, separator: Separator): string[] {
  // Lists of numbers often mix tabs and spaces, but two tabs in a row mark an empty column.
  const isSpaced =
    separator === ' ' ||
    (separator === '\t' && !/(^|\t) *\t/.test(line.text) && wordsOf(line).every(isNumber));
  let fields: string[];
  if (line.text.includes('"')) {
    fields = splitQuoted(isSpaced ? { ...line, text: line.text.trimStart() } : line, separator);
  } else fields = isSpaced ? wordsOf(line) : line.text.split(separator);
  fields = fields.map((field) => field.trim().normalize());
  while (fields.at(-1) === '') fields.pop();
  return fields;
}
