import { z } from 'zod';
import type { Kind } from '../common/kind.ts';
import {
  networkCaseSchema,
  networkResultSchema,
  type NetworkCaseFile,
  type NetworkResult,
} from './case/schema.ts';
import { networkReport } from './explain/report.ts';
import { checkNetworkResult } from './fairness/check.ts';
import { compileNetwork, type Network } from './read/compile.ts';
import { networkCaseOf } from './read/read.ts';
import { networkDigest, partitionNetwork, type NetworkRequest } from './solve/partition.ts';

/** Clients and their links, split into parts of like value. Its files call it a `graph`. */
export const networkKind: Kind<NetworkCaseFile, Network, NetworkResult, NetworkRequest> = {
  caseSchema: networkCaseSchema,
  resultSchema: networkResultSchema,
  requestSchema: z.strictObject({}),
  upgrades: [],

  blank: (title) => ({ ...networkCaseOf('', ''), title }),
  outline: () => ({ net: null, itemNames: [] }),
  compile: compileNetwork,
  digest: ({ file }) => networkDigest(file),

  solve: partitionNetwork,
  check: ({ graph }, result) => ({ falseClaims: checkNetworkResult(graph, result) }),
  // A network holds nothing private, so every audience gets the same.
  report: (network, result, _audience, letterhead) => networkReport(network, result, letterhead),
};
