<!-- @component A grid that works like a spreadsheet. It draws only the rows in view, and changes no data itself. -->
<script lang="ts" generics="Row extends GridRow, Key extends string">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { flushSync, tick, untrack } from 'svelte';
  import { range } from '../../src-core/basics/index.ts';
  import Menu from '../components/Menu.svelte';
  import type { MenuEntry } from '../components/menu.ts';
  import { counted } from '../locale/words.ts';
  import { toasts } from '../state/toasts.svelte.ts';
  import { arrange, placeRows, type Sort } from './arrange.ts';
  import { copyOf, pastedTexts } from './clipboard.ts';
  import { Cursor } from './cursor.svelte.ts';
  import { intentInEditor, intentOnCell, type Intent } from './keys.ts';
  import type { Cell, Column, GridRow, RowEdit } from './types.ts';
  import { Writer } from './writer.ts';
  import './grid.css';
  import GridHeader from './GridHeader.svelte';
  import GridLine from './GridLine.svelte';
  import GridStatus from './GridStatus.svelte';

  interface Props {
    label: string;
    rows: readonly Row[];
    columns: readonly Column<Row, Key>[];
    filter?: string;
    /** The prompt in a blank last row, where typing adds one. Without it rows cannot be added. */
    newRow?: string;
    /** Where the cursor starts. */
    firstColumn?: number;
    /** It takes the focus when its dialog opens. */
    autofocus?: boolean;
    /** Without it the grid is for reading. */
    onedit?: (edits: RowEdit<Key>[]) => void;
    /** Hears what the text being typed would change. Returns the function that withdraws the draft. */
    ondraft?: (edits: RowEdit<Key>[]) => () => void;
    /** Is offered what is pasted at the start of the blank row, and says whether it took it. */
    onappend?: (clipboard: string) => boolean;
    onremove?: (rows: Row[]) => void;
    onselect?: (rows: Row[]) => void;
  }

  const {
    label,
    rows,
    columns,
    filter = '',
    newRow,
    firstColumn = 0,
    autofocus,
    onedit,
    ondraft,
    onappend,
    onremove,
    onselect,
  }: Props = $props();
  const ROW_HEIGHT = 30;
  const SPARE_ROWS = 6;
  const id = $props.id();

  let grid: HTMLElement;
  let scrollTop = $state(0);
  let height = $state(0);
  let sort = $state.raw<Sort>();
  let editor = $state.raw<{ typedOver: boolean }>();
  let typed = $state('');
  let menuAnchor = $state<Element>();
  let tabLeaves = false;

  const places = $derived.by(() => {
    const view = [sort, filter] as const;
    return untrack(() => placeRows(rows, columns, ...view));
  });
  const shown = $derived(arrange(rows, places));
  const count = $derived(shown.length + (newRow ? 1 : 0));
  const cursor = new Cursor(() => ({ rows: count, columns: columns.length }));
  untrack(() => cursor.go({ row: 0, column: firstColumn }));
  const selected = $derived(cursor.selection.rows.flatMap((row) => shown.at(row) ?? []));
  const activeRow = $derived(shown.at(cursor.active.row));
  const activeColumn = $derived(columns[cursor.active.column]);
  const isEditable = $derived(
    onedit !== undefined && (activeRow ? !activeColumn.readonly?.(activeRow) : newRow !== undefined),
  );
  const hasMenu = $derived(
    activeRow && isEditable && (activeColumn.menu ?? activeColumn.choices) !== undefined,
  );

  const pageRows = $derived(Math.max(1, Math.floor(height / ROW_HEIGHT) - 1));
  const firstInView = $derived(Math.floor(scrollTop / ROW_HEIGHT));
  const drawn = $derived.by(() => {
    const inView = range(pageRows + 2 * SPARE_ROWS).map((offset) => firstInView - SPARE_ROWS + offset);
    // The active row stays, so that scrolling away loses neither an edit nor a screen reader's place.
    const all = inView.includes(cursor.active.row) ? inView : [...inView, cursor.active.row];
    return all.filter((row) => row >= 0 && row < count).sort((a, b) => a - b);
  });
  const tracks = $derived(
    columns.map(({ width, grows }) => (grows ? `minmax(${width}rem, 1fr)` : `${width}rem`)).join(' '),
  );

  const sheet = $derived({ rows: shown, columns, appends: newRow !== undefined });
  const writer = new Writer(
    () => sheet,
    cursor,
    (edits) => onedit?.(edits),
  );

  $effect(() => onselect?.(selected));

  $effect(() => {
    const edits = typedEdits();
    return edits.length > 0 ? ondraft?.(edits) : undefined;
  });
  // Under another order or filter, the same positions would select other rows.
  $effect(() => {
    void places;
    untrack(() => cursor.go({ row: 0, column: cursor.active.column }));
    grid.scrollTop = 0;
  });

  const cellId = ({ row, column }: Cell): string => `${id}-${row}-${column}`;
  const activeCell = (): HTMLElement | null => document.getElementById(cellId(cursor.active));

  /** Puts the cursor on a cell, by default the first of the blank row. */
  export async function focusCell(rowId?: string, key?: string): Promise<void> {
    await tick();
    const row = shown.findIndex((each) => each.id === rowId);
    cursor.go({ row: row < 0 ? count : row, column: columns.findIndex((column) => column.key === key) });
    grid.focus();
    reveal();
  }

  /** Drops the selection, which would otherwise pass to the rows that move up into it. */
  export function collapse(): void {
    cursor.go({ row: cursor.block.top, column: cursor.active.column });
    grid.focus();
  }

  function reveal(): void {
    const top = cursor.reach.row * ROW_HEIGHT;
    grid.scrollTop = Math.min(top, Math.max(grid.scrollTop, top + 2 * ROW_HEIGHT - grid.clientHeight));
    scrollTop = grid.scrollTop;
    flushSync();
    document.getElementById(cellId(cursor.reach))?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  /** Text that was opened and left as it was changes nothing, in the other selected rows either. */
  function typedEdits(): RowEdit<Key>[] {
    if (!editor) return [];
    const isUntouched = !editor.typedOver && activeRow && typed === activeColumn.text(activeRow);
    return isUntouched ? [] : writer.editsInColumn(typed);
  }

  function clear(): void {
    if (cursor.isOfRows && onremove) onremove(selected);
    else writer.fill('');
  }

  function startEditing(typedOver: boolean): void {
    if (!isEditable) return;
    // A choice goes to every selected row, whether it is typed or picked. Other text goes to one cell.
    if (!hasMenu) cursor.collapse();
    typed = typedOver || !activeRow ? '' : activeColumn.text(activeRow);
    editor = { typedOver };
    // Drawn at once, so that the key being pressed lands in the editor.
    reveal();
    grid.querySelector('input')?.focus({ preventScroll: true });
  }

  function stopEditing(keep: boolean): void {
    if (!editor) return;
    const edits = typedEdits();
    editor = undefined;
    if (grid.contains(document.activeElement)) grid.focus();
    if (keep) writer.apply(edits);
  }

  function menuFor(row: Row): readonly MenuEntry[] {
    if (activeColumn.menu) return activeColumn.menu(selected);
    return (activeColumn.choices?.(row) ?? []).map((label) => ({
      label,
      run: () => writer.fillColumn(label),
    }));
  }

  function open(): void {
    if (hasMenu) menuAnchor = activeCell() ?? undefined;
    else startEditing(false);
  }

  function cycleSort(key: string): void {
    sort =
      sort?.key !== key
        ? { key, descending: false }
        : sort.descending
          ? undefined
          : { key, descending: true };
    grid.focus();
  }

  /** Says whether it dealt with the key. */
  function act(intent: Intent, event: KeyboardEvent, wasEditing: boolean): boolean {
    const step = event.shiftKey ? -1 : 1;
    const leaves = tabLeaves;
    if (event.key !== 'Shift') tabLeaves = intent === 'escape' && !wasEditing;

    if (intent === 'tab') return !leaves && (cursor.tab(step) || wasEditing);
    if (intent === 'steer') return cursor.steer(event, pageRows);
    // With no edit to end, Esc is left to close the dialog around the grid.
    if (intent === 'escape') return wasEditing;
    if (intent === 'enter' && (wasEditing || (activeRow && cursor.isInRun))) cursor.enter(step);
    else if (intent === 'enter' || intent === 'open') open();
    else if (intent === 'edit' || intent === 'type') startEditing(intent === 'type');
    else if (intent === 'clear' && !event.repeat) clear();
    else if (intent === 'remove' && !event.repeat) onremove?.(selected);
    else if (intent === 'sort') cycleSort(activeColumn.key);
    else if (intent === 'select-all') cursor.selectAll(shown.length);
    return intent !== 'type';
  }

  function onkeydown(event: KeyboardEvent): void {
    const wasEditing = editor !== undefined;
    const intent = editor ? intentInEditor(event, editor.typedOver) : intentOnCell(event);
    if (!intent) return;
    stopEditing(intent !== 'escape');
    if (!act(intent, event, wasEditing)) return;
    event.preventDefault();
    reveal();
  }

  function press(event: MouseEvent, cell: Cell): void {
    if (event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    stopEditing(true);
    grid.focus();
    // The list of choices opens on the whole selection.
    if (event.target instanceof Element && event.target.closest('.chevron')) return;
    if (event.shiftKey) cursor.extend(cell);
    else if (event.ctrlKey || event.metaKey) cursor.toggle(cell);
    else cursor.go(cell);
  }

  function onclipboard(event: ClipboardEvent): void {
    if (document.activeElement !== grid || !event.clipboardData) return;
    event.preventDefault();
    if (event.type !== 'paste') {
      event.clipboardData.setData('text/plain', copyOf(shown, columns, cursor.selection));
      if (event.type === 'cut') clear();
      return;
    }
    const clipboard = event.clipboardData.getData('text/plain');
    if (cursor.block.top === shown.length && cursor.block.left === 0 && onappend?.(clipboard)) return;
    const lost = writer.paste(pastedTexts(clipboard));
    if (lost > 0) toasts.fail(`${counted(lost, 'pasted cell')} had no place here and stayed out.`);
  }
</script>

<svelte:document oncopy={onclipboard} oncut={onclipboard} onpaste={onclipboard} />

{#snippet activeExtras(problem: string | undefined)}
  {#if editor}
    <input
      class={{ amount: activeColumn.numeric }}
      aria-label={activeColumn.label}
      bind:value={typed}
      onblur={() => stopEditing(true)}
    />
  {:else if hasMenu}
    <button type="button" class="chevron" tabindex="-1" aria-label="Choose" onclick={open}>
      <ChevronDown />
    </button>
  {/if}
  {#if problem}
    {@const above = cursor.active.row - firstInView > Math.max(2, pageRows - 4)}
    <p class={['grid-bubble problem', { numeric: activeColumn.numeric, above }]} aria-hidden="true">
      {problem}
    </p>
  {/if}
{/snippet}

<div class="grid-frame card">
  <div
    bind:this={grid}
    bind:clientHeight={height}
    class="grid"
    role="grid"
    tabindex="0"
    aria-label={label}
    aria-describedby="{id}-keys"
    aria-rowcount={count + 1}
    aria-readonly={!onedit}
    aria-multiselectable="true"
    data-autofocus={autofocus}
    aria-activedescendant={count > 0 ? cellId(cursor.active) : undefined}
    style:--row="{ROW_HEIGHT}px"
    style:--tracks="{count > 999 ? 3.25 : 2.5}rem {tracks}"
    onscroll={() => (scrollTop = grid.scrollTop)}
    {onkeydown}
  >
    <GridHeader {columns} {sort} onsort={cycleSort} />
    <div class="grid-body" role="rowgroup" style:height="{count * ROW_HEIGHT}px">
      {#each drawn as index (index)}
        <GridLine
          {index}
          row={shown.at(index)}
          {columns}
          {cursor}
          {newRow}
          {cellId}
          {activeExtras}
          onpress={press}
          onsweep={(cell) => editor ?? cursor.extend(cell)}
          onopen={() => editor ?? open()}
        />
      {/each}
    </div>
  </div>
  <GridStatus
    id="{id}-keys"
    rows={rows.length}
    shown={shown.length}
    selected={selected.length}
    isReadonly={!onedit}
  />
</div>

{#if menuAnchor && hasMenu && activeRow}
  <Menu
    label={activeColumn.label}
    anchor={menuAnchor}
    entries={menuFor(activeRow)}
    onclose={() => (menuAnchor = undefined)}
  />
{/if}
