import { fieldsOf, separatorOf, type Separator } from './fields.ts';
import {
  faultAt,
  isNumber,
  linesOf,
  quoted,
  refuseTooManyVertices,
  type Listing,
  type TextLine,
} from './lines.ts';

const SAMPLE_LINES = 50;
const LONGEST_LINE = 10_000;
/** Published lists may add a weight and a time. More numbers than that are some other format. */
const MOST_WEIGHTS = 2;

const NOUN = '(node|vertex|client|person|name|id)';
const [FIRST_HEADING, SECOND_HEADING] = [
  ['source|src|from|start|tail|referrer|von|quelle|origen|origine', '1|a'],
  ['target|dst|dest|destination|to|end|head|referred|nach|ziel|destino|cible', '2|b'],
].map(([words, suffix]) => new RegExp(`^((${words})${NOUN}{0,2}|${NOUN}(${suffix}|${words}))$`));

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
    if (line.text.length > LONGEST_LINE) throw faultAt(line.number, 'it is far too long to be an edge');
    yield line;
  }
}

/** A header is known by its words, or by standing over columns of numbers. Only titles may precede it. */
function layoutOf(text: string): Layout {
  const sample: TextLine[] = [];
  for (const line of contentOf(text)) if (sample.push(line) === SAMPLE_LINES) break;
  const separator = separatorOf(sample);
  const rows = sample.map((line) => fieldsOf(line, separator));
  const top = Math.max(
    0,
    rows.findIndex((fields) => fields.filter(Boolean).length > 1),
  );
  const headings = (rows.at(top) ?? []).map((field) => field.toLowerCase().replace(/[\s_.-]/g, ''));
  const [first, second] = [FIRST_HEADING, SECOND_HEADING].map((pattern) =>
    headings.findIndex((heading) => pattern.test(heading)),
  );
  const body = rows.slice(top + 1);
  // "node1,node2" may as well be an edge, and is one if either name comes again.
  const recurs = (column: number): boolean => body.some((fields) => fields.includes(rows[top][column]));
  if (first >= 0 && second >= 0 && !recurs(first) && !recurs(second)) {
    return { separator, header: sample[top].number, columns: [first, second], width: headings.length };
  }
  const isOverNumbers =
    body.length > 0 &&
    !headings.slice(0, 2).some(isNumber) &&
    body.every((fields) => fields.slice(0, 2).every(isNumber));
  if (isOverNumbers)
    return { separator, header: sample[top].number, columns: [0, 1], width: headings.length };
  const widths = rows.map((fields) => fields.length).sort((a, b) => a - b);
  const isPairs = separator === ' ' || widths.at((widths.length - 1) >> 1) === 2;
  return { separator, header: 0, columns: [0, 1], width: isPairs ? 2 : Infinity };
}

function checkEdge(line: TextLine, fields: readonly string[], { separator, columns, width }: Layout): void {
  if (columns.some((column) => !fields[column])) {
    throw faultAt(line.number, `an edge needs two vertices, and ${quoted(line.text)} lacks one`);
  }
  const rest = fields.slice(2);
  const isWeight = rest.length <= MOST_WEIGHTS && rest.every(isNumber);
  if (isWeight || rest[0].startsWith('{') || fields.length <= width) return;
  const advice = `put a name that holds a ${separator === ' ' ? 'space' : 'separator'} in quotes`;
  throw faultAt(line.number, `${quoted(line.text)} is more than two vertices and a weight; ${advice}`);
}

/** A mistyped name is a new vertex, so point out the likely ones. */
function typoNotices(names: readonly string[]): string[] {
  const words = names.filter((name) => !isNumber(name));
  if (words.length > 0 && 5 * words.length <= names.length) {
    return [`Most vertices are numbers, but ${quoted(words[0])} is not. Check that it is no typo.`];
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
        `${quoted(other)} and ${quoted(name)} count as two vertices. If they are one, spell them alike.`,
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
  let firstEdge: TextLine | undefined;
  let hasMoreColumns = false;
  for (const line of contentOf(text)) {
    if (line.number <= layout.header) {
      notices.push(`Line ${line.number}, ${quoted(line.text)}, was taken for a heading, not an edge.`);
      continue;
    }
    const fields = fieldsOf(line, layout.separator);
    checkEdge(line, fields, layout);
    firstEdge ??= line;
    hasMoreColumns ||= fields.length > 2;
    for (const name of layout.columns.map((column) => fields[column])) {
      const vertex = vertices.get(name) ?? vertices.size;
      if (vertex === vertices.size) refuseTooManyVertices(line, vertices.set(name, vertex).size);
      ends.push(vertex);
    }
  }
  const names = [...vertices.keys()];
  const standsAlone = ends.length > 2 && ends.every((vertex, at) => at < 2 || vertex > 1);
  if (firstEdge && layout.header === 0 && standsAlone && !isNumber(names[0])) {
    const { number, text } = firstEdge;
    notices.push(
      `Line ${number}, ${quoted(text)}, was taken for an edge. If it is a heading, start it with #.`,
    );
  }
  notices.push(...typoNotices(names));
  if (hasMoreColumns) notices.push('Further columns, such as weights, are ignored: every edge counts once.');
  return { names, ends, notices };
}
