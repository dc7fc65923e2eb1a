import { InputError } from '../../src-core/faults/index.ts';
import type { ItemsCaseFile } from '../../src-core/items/case/index.ts';
import { takeFigures, type ReturnedFigures, type Workbook } from '../../src-core/sheet/index.ts';
import { isLarge, SheetThread } from './sheet-thread.ts';

/**
 * Takes a party's figures into the case as it stands when they are ready, so that no edit made meanwhile is lost.
 * Undefined if by then `fileNow` gives no case. Throws an `InputError`.
 */
export async function readFigures(
  fileNow: () => ItemsCaseFile | undefined,
  party: string | undefined,
  workbook: Workbook,
): Promise<ReturnedFigures | undefined> {
  const thread = isLarge(workbook) ? new SheetThread(workbook) : undefined;
  try {
    for (let file = fileNow(); file; file = fileNow()) {
      if (!thread) return takeFigures(file, party, workbook);
      const figures = await thread.run({ name: 'takeFigures', file, party });
      if (file === fileNow()) return figures;
    }
    return undefined;
  } catch (error) {
    if (error instanceof InputError) throw error;
    // Without a worker the window waits a moment, which is better than losing the sheet.
    const file = fileNow();
    return file && takeFigures(file, party, workbook);
  } finally {
    thread?.stop();
  }
}
