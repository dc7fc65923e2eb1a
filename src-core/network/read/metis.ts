import { sum } from '../../basics/numbers.ts';
import {
  errorAt,
  isNumber,
  linesOf,
  numberedNames,
  numberedVertex,
  refuseTooManyVertices,
  WEIGHTS_IGNORED,
  wholeNumber,
  wordsOf,
  type Listing,
  type TextLine,
} from './lines.ts';

interface Header {
  readonly line: number;
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** How many numbers come before a vertex's neighbours: its size and its weights. */
  readonly leading: number;
  readonly hasEdgeWeights: boolean;
}

interface Row {
  readonly line: number;
  /** In ascending order. */
  readonly neighbours: Int32Array;
}

function readHeader(line: TextLine): Header {
  const words = wordsOf(line);
  if (words.length < 2 || words.length > 4) {
    throw errorAt(line.number, 'metis.badHeader', { text: line.text });
  }
  const [vertices, edges, format = '0', weightCount = '1'] = words;
  const vertexCount = wholeNumber(line, vertices, 'vertexCount');
  refuseTooManyVertices(line, vertexCount);
  if (!/^[01]{1,3}$/.test(format)) {
    throw errorAt(line.number, 'metis.badFormat', { text: format });
  }
  const [sizes, weights, edgeWeights] = format.padStart(3, '0').split('').map(Number);
  return {
    line: line.number,
    vertexCount,
    edgeCount: wholeNumber(line, edges, 'edgeCount'),
    leading: sizes + weights * Math.max(1, wholeNumber(line, weightCount, 'weightCount')),
    hasEdgeWeights: edgeWeights === 1,
  };
}

function readRow(line: TextLine, { vertexCount, leading, hasEdgeWeights }: Header): Row {
  const words = wordsOf(line);
  const stride = hasEdgeWeights ? 2 : 1;
  if (words.length < leading || (words.length - leading) % stride !== 0) {
    throw errorAt(line.number, 'metis.noWeight');
  }
  const neighbours: number[] = [];
  words.forEach((word, at) => {
    if (at >= leading && (at - leading) % stride === 0)
      neighbours.push(numberedVertex(line, word, vertexCount));
    else if (!isNumber(word)) throw errorAt(line.number, 'metis.badWeight', { text: word });
  });
  return { line: line.number, neighbours: Int32Array.from(neighbours).sort() };
}

/** Each edge once. Every edge must be listed at both its ends, which is how a damaged line shows. */
function edgesOf(rows: readonly Row[]): number[] {
  const ends: number[] = [];
  // Vertices come in ascending order, so each row is searched by one pass in all.
  const searched = new Int32Array(rows.length);
  rows.forEach(({ line, neighbours }, vertex) => {
    for (const neighbour of neighbours) {
      const back = rows[neighbour];
      while (back.neighbours[searched[neighbour]] < vertex) searched[neighbour]++;
      if (back.neighbours[searched[neighbour]] !== vertex) {
        throw errorAt(line, 'metis.oneWay', { from: vertex + 1, to: neighbour + 1, toLine: back.line });
      }
      if (vertex <= neighbour) ends.push(vertex, neighbour);
    }
  });
  return ends;
}

/** A header, then one line of neighbours per vertex. A blank line is a vertex with none. */
export function readMetis(text: string): Listing {
  let header: Header | undefined;
  const rows: Row[] = [];
  for (const line of linesOf(text)) {
    if (/^\s*[%#]/.test(line.text)) continue;
    if (header && rows.length < header.vertexCount) rows.push(readRow(line, header));
    else if (line.text === '') continue;
    else if (!header) header = readHeader(line);
    else throw errorAt(line.number, 'metis.extraVertex', { headerLine: header.line, announced: rows.length });
  }
  if (!header) return { names: [], ends: [], notices: [] };
  const { line, vertexCount, edgeCount } = header;
  if (rows.length < vertexCount) {
    throw errorAt(line, 'metis.endsEarly', { announced: vertexCount });
  }
  const ends = edgesOf(rows);
  // Writers differ on whether loops and repeats count.
  const distinct = sum(rows.map((row, vertex) => new Set(row.neighbours.filter((to) => to > vertex)).size));
  if (edgeCount < distinct || edgeCount > ends.length / 2) {
    throw errorAt(line, 'metis.edgeCount', { announced: edgeCount, found: distinct });
  }
  const isWeighted = header.leading > 0 || header.hasEdgeWeights;
  return { names: numberedNames(vertexCount), ends, notices: isWeighted ? [WEIGHTS_IGNORED] : [] };
}
