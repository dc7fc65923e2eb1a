// What can be wrong with a network's file, or with a partition of it.

import { LIMITS } from '../../basics/limits.ts';
import { grouped } from './counts.ts';
import { excerpt } from './excerpt.ts';

const NUMBERS = {
  vertex: 'a vertex',
  size: 'a size',
  vertexCount: 'the number of vertices',
  edgeCount: 'the number of edges',
  weightCount: 'the number of weights',
};

/** What a whole number in a network's file stands for. */
export type NumberName = keyof typeof NUMBERS;

/** A line of a network's file, or a word from one. */
export const quotedLine = (text: string): string => `"${excerpt(text, 40)}"`;

const clients = (count: number): string => (count === 1 ? '1 client' : `${grouped(count)} clients`);

const howToStandAlone = (separator: string): string =>
  separator === ' ' ? '' : `; for a client with no link, end the line with "${separator}"`;

export const NETWORK_FAULTS = {
  'network.tooLarge': () => `The network is beyond the limit of ${LIMITS.fileBytes / 1e6} MB.`,
  'network.empty': () => 'The network has no clients. List its links, one to a line.',
  'network.tooManyVertices': () => `there are more clients than the limit of ${grouped(LIMITS.vertices)}.`,
  'network.notWhole': (v: { name: NumberName; text: string }) =>
    `${NUMBERS[v.name]} must be a whole number, not ${quotedLine(v.text)}.`,
  'network.noSuchVertex': (v: { vertex: number; count: number }) =>
    `there is no vertex ${v.vertex}; they are numbered from 1 to ${v.count}.`,

  'link.tooLong': () => 'it is far too long to be a link.',
  'link.strayQuote': () => 'a name in quotes is not closed, or has more text after it.',
  'link.noClient': (v: { text: string }) => `${quotedLine(v.text)} names no client.`,
  'link.oneClient': (v: { text: string; separator: string }) =>
    `a link needs two clients, and ${quotedLine(v.text)} lacks one${howToStandAlone(v.separator)}.`,
  'link.tooManyFields': (v: { text: string; separator: string }) =>
    `${quotedLine(v.text)} is more than two clients and a weight; put a name that holds a ${v.separator === ' ' ? 'space' : 'separator'} in quotes.`,

  'metis.badHeader': (v: { text: string }) =>
    `a METIS file starts with its numbers of vertices and edges, not ${quotedLine(v.text)}.`,
  'metis.badFormat': (v: { text: string }) =>
    `the format code must be up to three digits, each 0 or 1, not ${quotedLine(v.text)}.`,
  'metis.noWeight': () => 'a weight that the first line announces is missing.',
  'metis.badWeight': (v: { text: string }) => `a weight must be a number, not ${quotedLine(v.text)}.`,
  'metis.oneWay': (v: { from: number; to: number; toLine: number }) =>
    `vertex ${v.from} lists ${v.to}, but vertex ${v.to} (line ${v.toLine}) does not list ${v.from}.`,
  'metis.extraVertex': (v: { headerLine: number; announced: number }) =>
    `line ${v.headerLine} announces ${v.announced} vertices, and this is one more.`,
  'metis.endsEarly': (v: { announced: number }) =>
    `it announces ${v.announced} vertices, but the file ends before the last of them.`,
  'metis.edgeCount': (v: { announced: number; found: number }) =>
    `it announces ${v.announced} edges, but the file lists ${v.found}.`,

  'matrix.notCoordinate': () => 'only the "matrix coordinate" form of Matrix Market holds a network.',
  'matrix.badSize': (v: { text: string }) =>
    `expected the numbers of rows, columns and entries, not ${quotedLine(v.text)}.`,
  'matrix.notSquare': (v: { rows: number; columns: number }) =>
    `a network's matrix is square, not ${v.rows} by ${v.columns}.`,
  'matrix.badEntry': (v: { text: string }) =>
    `an entry is a row, a column and perhaps a value, not ${quotedLine(v.text)}.`,
  'matrix.extraEntry': (v: { sizeLine: number; announced: number }) =>
    `line ${v.sizeLine} announces ${v.announced} entries, and this is one more.`,
  'matrix.endsEarly': (v: { announced: number; found: number }) =>
    `it announces ${v.announced} entries, but the file ends after ${v.found}.`,

  'parts.notWhole': (v: { text: string }) =>
    `The number of parts must be a whole number of at least 1, not "${v.text.slice(0, 40)}".`,
  'parts.tooMany': (v: { parts: number; vertices: number }) =>
    `There are more parts (${v.parts}) than clients: the network has ${clients(v.vertices)}.`,

  'partition.emptyPart': (v: { part: number }) => `Part ${v.part} is empty.`,
  'partition.unknownVertex': (v: { part: number; name: string }) =>
    `Part ${v.part} holds "${v.name}", which is not in the network.`,
  'partition.placedTwice': (v: { name: string }) => `Vertex "${v.name}" is placed twice.`,
  'partition.notPlaced': (v: { name: string }) => `Vertex "${v.name}" is in no part.`,
  'links.sameColumn': () => 'Choose two different columns.',
};
