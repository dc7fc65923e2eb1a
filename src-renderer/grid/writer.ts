import { fillSelection, pasteAt, type Sheet } from './cells.ts';
import type { Cursor } from './cursor.svelte.ts';
import type { GridRow, RowEdit } from './types.ts';

/** Turns text that is typed, picked or pasted into edits of the selected cells. */
export class Writer<Row extends GridRow, Key extends string> {
  private readonly sheet: () => Sheet<Row, Key>;
  private readonly cursor: Cursor;
  private readonly onedit: (edits: RowEdit<Key>[]) => void;

  constructor(sheet: () => Sheet<Row, Key>, cursor: Cursor, onedit: (edits: RowEdit<Key>[]) => void) {
    this.sheet = sheet;
    this.cursor = cursor;
    this.onedit = onedit;
  }

  apply(edits: RowEdit<Key>[]): void {
    if (edits.length > 0) this.onedit(edits);
  }

  fill(text: string): void {
    this.apply(fillSelection(this.sheet(), this.cursor.selection, text));
  }

  /** For the active column alone. The blank row counts only if the cursor is in it. */
  editsInColumn(text: string): RowEdit<Key>[] {
    const sheet = this.sheet();
    const { active, selection } = this.cursor;
    const rows = selection.rows.filter((row) => row < sheet.rows.length || row === active.row);
    return fillSelection(sheet, { rows, left: active.column, right: active.column }, text);
  }

  fillColumn(text: string): void {
    this.apply(this.editsInColumn(text));
  }

  /** Returns how many texts found no cell. */
  paste(texts: string[][]): number {
    if (texts.length === 1 && texts[0].length === 1) {
      if (this.cursor.isOfRows) this.fillColumn(texts[0][0]);
      else this.fill(texts[0][0]);
      return 0;
    }
    const { edits, lost } = pasteAt(this.sheet(), this.cursor.selection, texts);
    this.apply(edits);
    return lost;
  }
}
