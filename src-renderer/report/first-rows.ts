import type { Block } from '../../src-core/document/index.ts';

function sizeOf(block: Block): number {
  if (block.kind === 'table') return block.rows.length;
  return block.kind === 'bars' ? block.bars.length : 1;
}

/** The blocks up to a number of rows, with the last table cut short. */
export function firstRows(blocks: readonly Block[], rows: number): { shown: Block[]; isAll: boolean } {
  const shown: Block[] = [];
  let left = rows;
  for (const block of blocks) {
    if (left <= 0) return { shown, isAll: false };
    if (block.kind === 'table' && block.rows.length > left)
      return { shown: [...shown, { ...block, rows: block.rows.slice(0, left) }], isAll: false };
    shown.push(block);
    left -= sizeOf(block);
  }
  return { shown, isAll: true };
}
