import type { NetworkCaseFile } from '../case/schema.ts';
import { readGraph, type ReadGraph } from './read.ts';

/** A case of a network, with its links read. */
export interface Network extends ReadGraph {
  readonly file: NetworkCaseFile;
}

/** Throws an `InputError` that names the line and the cause. */
export function compileNetwork(file: NetworkCaseFile): Network {
  return { file, ...readGraph(file.edges, file.notation) };
}
