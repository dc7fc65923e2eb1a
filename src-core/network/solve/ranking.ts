import type { NetworkMeasure } from '../case/schema.ts';
import { GAP_AIM } from '../fairness/certificate.ts';

const LARGE_NETWORK = 1_000;

/** Under density in a large network, a gap of half a percent of the mean weighs as much as doubling the cut. */
const LARGE_DENSITY_GAP_WEIGHT = 200;

export interface Quality {
  readonly gap: number;
  readonly mean: number;
  readonly edgesCut: number;
}

/** Whether the first is the better. */
export type Ranking = (a: Quality, b: Quality) => boolean;

/**
 * A gap within the aim comes first, then few edges cut. Within the aim a narrower gap is still worth a few
 * edges, and more of them under density in a large network, where any compact parts come within the aim.
 */
export function rankingFor(vertexCount: number, measure: NetworkMeasure): Ranking {
  const gapWeight = measure === 'density' && vertexCount > LARGE_NETWORK ? LARGE_DENSITY_GAP_WEIGHT : 1;
  return (a, b) => {
    const [gapA, gapB] = [a, b].map(({ gap, mean }) => (gap === 0 ? 0 : gap / mean));
    if (gapA > GAP_AIM || gapB > GAP_AIM) return gapA < gapB || (gapA === gapB && a.edgesCut < b.edgesCut);
    // One is added so that the gap still counts where no edge is cut.
    return (a.edgesCut + 1) * (1 + gapWeight * gapA) < (b.edgesCut + 1) * (1 + gapWeight * gapB);
  };
}
