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

export const BANNER = /^\s*%{1,2}MatrixMarket\b/i;

interface Size {
  readonly line: number;
  readonly vertexCount: number;
  readonly entryCount: number;
}

function readSize(line: TextLine): Size {
  const words = wordsOf(line);
  if (words.length !== 3) {
    throw errorAt(line.number, 'matrix.badSize', { text: line.text });
  }
  const [rows, columns, entryCount] = words.map((word) => wholeNumber(line, word, 'size'));
  if (rows !== columns) throw errorAt(line.number, 'matrix.notSquare', { rows, columns });
  refuseTooManyVertices(line, rows);
  return { line: line.number, vertexCount: rows, entryCount };
}

/** The coordinate form: a line of sizes, then a row and a column for each entry. Each entry is an edge. */
export function readMatrixMarket(text: string): Listing {
  let size: Size | undefined;
  let isWeighted = false;
  const ends: number[] = [];
  for (const line of linesOf(text)) {
    if (BANNER.test(line.text) && !/\bmatrix\s+coordinate\b/i.test(line.text)) {
      throw errorAt(line.number, 'matrix.notCoordinate');
    }
    if (/^\s*([%#]|$)/.test(line.text)) continue;
    if (!size) {
      size = readSize(line);
      continue;
    }
    const words = wordsOf(line);
    if (words.length < 2 || words.length > 4 || !words.slice(2).every(isNumber)) {
      throw errorAt(line.number, 'matrix.badEntry', { text: line.text });
    }
    if (ends.length === 2 * size.entryCount) {
      throw errorAt(line.number, 'matrix.extraEntry', { sizeLine: size.line, announced: size.entryCount });
    }
    ends.push(
      numberedVertex(line, words[0], size.vertexCount),
      numberedVertex(line, words[1], size.vertexCount),
    );
    isWeighted ||= words.length > 2;
  }
  if (size && ends.length < 2 * size.entryCount) {
    throw errorAt(size.line, 'matrix.endsEarly', { announced: size.entryCount, found: ends.length / 2 });
  }
  return { names: numberedNames(size?.vertexCount ?? 0), ends, notices: isWeighted ? [WEIGHTS_IGNORED] : [] };
}
