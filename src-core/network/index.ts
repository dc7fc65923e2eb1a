// The front door: what the window may use of this folder.
export { neighboursOf, type Graph } from './case/graph.ts';
export { MEASURES, NOTATIONS, type NetworkCaseFile, type Notation } from './case/schema.ts';
export { MEASURE_WORDS, summarisePartition } from './explain/report.ts';
export { certifyNetworkResult, type PartitionCertificate } from './fairness/certificate.ts';
export { edgeListOf, guessLinkColumns, looksLikeLinks, type Rows } from './read/columns.ts';
export { rowsOfEdgeList } from './read/edge-list.ts';
export { networkCaseOf, notationOf, readGraph, type ReadGraph } from './read/read.ts';
export { networkDigest, partCountOf } from './solve/partition.ts';
