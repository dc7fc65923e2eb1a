import { InputError } from '../../faults/input-error.ts';
import type { Graph } from '../case/graph.ts';
import type { NetworkResult } from '../case/schema.ts';
import { certifyNetworkResult } from './certificate.ts';

/** Allows for another program's order of floating-point operations. */
const TOLERANCE = 1e-9;

function faults(what: string, said: number, actual: number): string[] {
  return Math.abs(said - actual) <= TOLERANCE ? [] : [`${what} is given as ${said}, but is ${actual}.`];
}

/** Recomputes what a result claims about a network, and returns a sentence for each false claim. */
export function checkNetworkResult(graph: Graph, result: NetworkResult): string[] {
  let certificate;
  try {
    certificate = certifyNetworkResult(graph, result);
  } catch (error) {
    if (error instanceof InputError) return [error.message];
    throw error;
  }
  const { sizes, values, gap, bound, edgesCut } = certificate;
  return [
    ...result.parts.flatMap(({ size, value }, part) => [
      ...faults(`The size of part ${part + 1}`, size, sizes[part]),
      ...faults(`The value of part ${part + 1}`, value, values[part]),
    ]),
    ...faults('The gap', result.gap, gap),
    ...faults('The bound', result.bound, bound),
    ...faults('The number of edges cut', result.edgesCut, edgesCut),
    ...(gap > bound ? [`The gap of ${gap} is beyond the bound of ${bound}.`] : []),
  ];
}
