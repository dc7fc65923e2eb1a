import type { Graph } from '../../src-core/graph/graph.ts';
import { counted } from '../words.ts';

export function sizeInWords({ names, edgeCount }: Graph): string {
  return `${counted(names.length, 'client')} and ${counted(edgeCount, 'link')}`;
}
