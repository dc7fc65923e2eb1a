import type { Wording } from '../../../src-core/items/case/index.ts';
import { listOf } from '../../../src-core/text/index.ts';
import { counted } from '../../locale/words.ts';

/** Such as "1 clause switched off and 2 provisions reworded". */
export function changesIn({ off = [], reworded = {}, added = [] }: Wording): string {
  const counts = [
    [off.length, 'clause', 'switched off'],
    [Object.keys(reworded).length, 'provision', 'reworded'],
    [added.length, 'clause', 'added'],
  ] as const;
  return listOf(
    counts.flatMap(([count, noun, done]) => (count > 0 ? `${counted(count, noun)} ${done}` : [])),
  );
}
