import { errorAt, isNumber, wordsOf, type TextLine } from './lines.ts';

/** A space stands for any run of white space. */
export type Separator = '\t' | ';' | ',' | '|' | ' ';

const QUOTED = /"(?:[^"]|"")*"/g;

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
  const [stop, gap] = separator === ' ' ? ['\\s', '\\s+'] : [separator, `[${separator}]`];
  const field = new RegExp(` *"((?:[^"]|"")*)"(?: *(?=${gap}|$))|(?! *")([^${stop}]*)`, 'y');
  const between = new RegExp(gap, 'y');
  const fields: string[] = [];
  for (;;) {
    const match: (string | undefined)[] | null = field.exec(text);
    if (!match) throw errorAt(number, 'link.strayQuote');
    fields.push(match[1]?.replaceAll('""', '"') ?? match[2] ?? '');
    between.lastIndex = field.lastIndex;
    if (!between.test(text)) return fields;
    field.lastIndex = between.lastIndex;
  }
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
