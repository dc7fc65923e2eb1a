import type { Graph } from '../../src-core/network/index.ts';
import { counted } from '../locale/words.ts';

export function sizeInWords({ names, edgeCount }: Graph): string {
  return `${counted(names.length, 'client')} and ${counted(edgeCount, 'link')}`;
}
