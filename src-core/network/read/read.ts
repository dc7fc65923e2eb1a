import { LIMITS } from '../../basics/limits.ts';
import { faultAt } from '../../faults/fault.ts';
import { InputError } from '../../faults/input-error.ts';
import { graphOf, type Graph } from '../case/graph.ts';
import type { NetworkCaseFile, Notation } from '../case/schema.ts';
import { readEdgeList } from './edge-list.ts';
import type { Listing } from './lines.ts';
import { BANNER, readMatrixMarket } from './matrix-market.ts';
import { readMetis } from './metis.ts';

export interface ReadGraph {
  readonly graph: Graph;
  /** What was dropped, ignored or guessed. */
  readonly notices: readonly string[];
}

/** The endings of network files, without the dot. Other files are told by their content. */
const NOTATION_BY_EXTENSION: Readonly<Record<string, Notation>> = {
  graph: 'metis',
  metis: 'metis',
  mtx: 'matrix-market',
  csv: 'edge-list',
  tsv: 'edge-list',
  edges: 'edge-list',
  edgelist: 'edge-list',
};

const READERS: Record<Notation, (text: string) => Listing> = {
  'edge-list': readEdgeList,
  metis: readMetis,
  'matrix-market': readMatrixMarket,
};

function isMetis(text: string): boolean {
  try {
    return readMetis(text).ends.length > 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** METIS states its counts and lists each edge twice, so an edge list does not pass for it by chance. */
export function notationOf(fileName: string, text: string): Notation {
  if (BANNER.test(text)) return 'matrix-market';
  const named = Object.entries(NOTATION_BY_EXTENSION).find(([end]) =>
    fileName.toLowerCase().endsWith(`.${end}`),
  );
  return named?.[1] ?? (isMetis(text) ? 'metis' : 'edge-list');
}

function dropped(count: number, one: string, several: string): string[] {
  if (count === 0) return [];
  return [count === 1 ? `1 ${one} was dropped.` : `${count.toLocaleString('en')} ${several} were dropped.`];
}

/** Throws an `InputError` that names the line and the cause. */
export function readGraph(text: string, notation: Notation): ReadGraph {
  const site = { path: ['edges'] };
  if (text.length > LIMITS.fileBytes) throw new InputError(faultAt(site, 'network.tooLarge'));
  const { names, ends, notices } = READERS[notation](text);
  if (names.length === 0) throw new InputError(faultAt(site, 'network.empty'));
  const graph = graphOf(names, ends);
  const loops = ends.filter((vertex, at) => at % 2 === 0 && vertex === ends[at + 1]).length;
  return {
    graph,
    notices: [
      ...notices,
      ...dropped(loops, 'link of a client to themselves', 'links of clients to themselves'),
      ...dropped(ends.length / 2 - loops - graph.edgeCount, 'repeated link', 'repeated links'),
    ],
  };
}

/** A new case around a network file's text, to be split in two by cut. The text is not checked here. */
export function networkCaseOf(fileName: string, text: string): NetworkCaseFile {
  return {
    format: 'evenhand-case',
    version: 1,
    kind: 'graph',
    title: fileName.replace(/\.[^.]*$/, ''),
    edges: text,
    notation: notationOf(fileName, text),
    parts: 2,
    measure: 'cut',
  };
}
