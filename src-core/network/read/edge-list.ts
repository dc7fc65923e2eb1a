import { quotedLine } from '../../faults/english/network.ts';
import { guessLinkColumns, SAMPLE_ROWS, type Rows } from './columns.ts';
import { fieldsOf, separatorOf, type Separator } from './fields.ts';
import { errorAt, isNumber, linesOf, refuseTooManyVertices, type Listing, type TextLine } from './lines.ts';

const LONGEST_LINE = 10_000;
/** Published lists may add a weight and a time. More numbers than that are some other format. */
const MOST_WEIGHTS = 2;

interface Layout {
  readonly separator: Separator;
  /** The line of the header, or 0. Lines up to it are no edges. */
  readonly header: number;
  readonly columns: readonly [number, number];
  /** How many fields a line may have, beside weights. More mean that a name was split. */
  readonly width: number;
}

function* contentOf(text: string): Generator<TextLine> {
  for (const line of linesOf(text)) {
    if (/^\s*([%#]|sep=.?$)|^[\s,;|]*$/.test(line.text)) continue;
    if (line.text.length > LONGEST_LINE) throw errorAt(line.number, 'link.tooLong');
    yield line;
  }
}

function sampleOf(text: string): TextLine[] {
  const sample: TextLine[] = [];
  for (const line of contentOf(text)) if (sample.push(line) === SAMPLE_ROWS) break;
  return sample;
}

/** All the columns of an edge list, for choosing two of them. */
export function rowsOfEdgeList(text: string): Rows {
  const separator = separatorOf(sampleOf(text));
  return Array.from(contentOf(text), (line) => fieldsOf(line, separator));
}

function layoutOf(text: string): Layout {
  const sample = sampleOf(text);
  const separator = separatorOf(sample);
  const rows = sample.map((line) => fieldsOf(line, separator));
  const { headerRows, columns } = guessLinkColumns(rows);
  if (headerRows > 0) {
    return { separator, header: sample[headerRows - 1].number, columns, width: rows[headerRows - 1].length };
  }
  const widths = rows.map((fields) => fields.length).sort((a, b) => a - b);
  const isPairs = separator === ' ' || (widths.at((widths.length - 1) >> 1) ?? 0) <= 2;
  return { separator, header: 0, columns, width: isPairs ? 2 : Infinity };
}

function checkFields(line: TextLine, fields: readonly string[], { separator, width }: Layout): void {
  // A tab at the end of a line cannot be seen, so editors drop it. Any other blank partner shows by its separator.
  if (fields.length === 1 && separator !== '\t' && !line.text.endsWith(separator)) {
    throw errorAt(line.number, 'link.oneClient', { text: line.text, separator });
  }
  const rest = fields.slice(2);
  const isWeight = rest.length <= MOST_WEIGHTS && rest.every(isNumber);
  if (isWeight || rest[0].startsWith('{') || fields.length <= width) return;
  throw errorAt(line.number, 'link.tooManyFields', { text: line.text, separator });
}

function loneNotices(lines: readonly TextLine[]): string[] {
  if (lines.length === 0) return [];
  const more = lines.length > 1 ? ` So do ${(lines.length - 1).toLocaleString('en')} more.` : '';
  return [`Line ${lines[0].number}, ${quotedLine(lines[0].text)}, names one client and no link.${more}`];
}

/** A mistyped name is a new vertex, so point out the likely ones. */
function typoNotices(names: readonly string[]): string[] {
  const words = names.filter((name) => !isNumber(name));
  if (words.length > 0 && 5 * words.length <= names.length) {
    return [`Most names are numbers, but ${quotedLine(words[0])} is not. Check that it is no typo.`];
  }
  const spellings = new Map<string, string>();
  for (const name of words) {
    const plain = name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\s+|\.$/g, '');
    const other = spellings.get(plain);
    if (other)
      return [
        `${quotedLine(other)} and ${quotedLine(name)} count as two clients. If they are one, spell them alike.`,
      ];
    spellings.set(plain, name);
  }
  return [];
}

/** An edge on each line, as two names with a comma, semicolon, tab, bar or spaces between them. */
export function readEdgeList(text: string): Listing {
  const layout = layoutOf(text);
  const vertices = new Map<string, number>();
  const ends: number[] = [];
  const notices: string[] = [];
  const lone: TextLine[] = [];
  let firstEdge: TextLine | undefined;
  let hasMoreColumns = false;
  for (const line of contentOf(text)) {
    if (line.number <= layout.header) {
      notices.push(`Line ${line.number}, ${quotedLine(line.text)}, was taken for a heading, not a link.`);
      continue;
    }
    const fields = fieldsOf(line, layout.separator);
    checkFields(line, fields, layout);
    firstEdge ??= line;
    hasMoreColumns ||= fields.length > 2;
    const linked = layout.columns.map((column) => fields.at(column) ?? '').filter(Boolean);
    if (linked.length === 0) throw errorAt(line.number, 'link.noClient', { text: line.text });
    if (linked.length === 1) lone.push(line);
    for (const name of linked) {
      if (!vertices.has(name)) refuseTooManyVertices(line, vertices.set(name, vertices.size).size);
      if (linked.length === 2) ends.push(vertices.get(name) ?? 0);
    }
  }
  const names = [...vertices.keys()];
  const standsAlone = ends.length > 2 && ends.every((vertex, at) => at < 2 || vertex > 1);
  if (firstEdge && layout.header === 0 && standsAlone && !isNumber(names[0])) {
    const { number, text } = firstEdge;
    notices.push(
      `Line ${number}, ${quotedLine(text)}, was taken for a link. If it is a heading, start it with #.`,
    );
  }
  notices.push(...loneNotices(lone), ...typoNotices(names));
  if (hasMoreColumns) {
    const used = layout.columns
      .map((column) => column + 1)
      .sort((a, b) => a - b)
      .join(' and ');
    notices.push(
      `Columns ${used} name the clients. Further columns, such as weights, are ignored: every link counts once.`,
    );
  }
  return { names, ends, notices };
}
