import { SvelteSet } from 'svelte/reactivity';
import type { PreviewRow } from '../../src-core/sheet/index.ts';

/** The rows that are ticked, to be read as one kind together. Only rows that are listed count. */
export class Selection {
  readonly #listed: () => readonly PreviewRow[];
  readonly #keys = new SvelteSet<string>();
  /** The row ticked last, where a range starts. */
  #anchor: string | undefined;
  readonly rows: readonly PreviewRow[] = $derived.by(() => this.#listed().filter((row) => this.has(row)));

  constructor(listed: () => readonly PreviewRow[]) {
    this.#listed = listed;
  }

  has({ key }: PreviewRow): boolean {
    return this.#keys.has(key);
  }

  /** The header is passed over, since it can be read as nothing else. */
  set(rows: readonly PreviewRow[], isSelected: boolean): void {
    for (const { key, isHeader } of rows) {
      if (isSelected && !isHeader) this.#keys.add(key);
      else this.#keys.delete(key);
    }
  }

  /** With `isRange`, the rows back to the one ticked last change with it. */
  toggle(row: PreviewRow, isRange: boolean): void {
    const listed = this.#listed();
    const [from, to] = [this.#anchor, row.key].map((end) => listed.findIndex(({ key }) => key === end));
    const rows = isRange && from >= 0 ? listed.slice(Math.min(from, to), Math.max(from, to) + 1) : [row];
    this.set(rows, !this.has(row));
    this.#anchor = row.key;
  }

  clear(): void {
    this.#keys.clear();
    this.#anchor = undefined;
  }
}
