<!-- @component One row of the grid, or the blank one below them all. -->
<script lang="ts" generics="Row">
  import type { Snippet } from 'svelte';
  import CellContent from './CellContent.svelte';

  import type { Cursor } from './cursor.svelte.ts';
  import type { Cell, Column } from './types.ts';

  interface Props {
    index: number;
    row: Row | undefined;
    columns: readonly Column<Row>[];
    cursor: Cursor;
    newRow: string | undefined;
    cellId: (cell: Cell) => string;
    /** Drawn in the active cell. */
    activeExtras: Snippet<[problem: string | undefined]>;
    onpress: (event: MouseEvent, cell: Cell) => void;
    /** The mouse came over a cell with its button held. */
    onsweep: (cell: Cell) => void;
    onopen: () => void;
  }

  const { index, row, columns, cursor, newRow, cellId, activeExtras, onpress, onsweep, onopen }: Props =
    $props();
</script>

<div
  role="row"
  aria-rowindex={index + 2}
  class={['grid-row', { chosen: cursor.rows.has(index) }]}
  style:top="calc({index} * var(--row))"
>
  <div
    role="rowheader"
    tabindex="-1"
    class="grid-cell number"
    onmousedown={(event) => {
      onpress(event, { row: index, column: 0 });
      if (row) cursor.spanRows();
    }}
  >
    {row ? index + 1 : '+'}
  </div>
  {#each columns as column, across (column.key)}
    {@const cell = { row: index, column: across }}
    {@const active = index === cursor.active.row && across === cursor.active.column}
    {@const problem = row && column.problem?.(row)}
    <div
      id={cellId(cell)}
      role="gridcell"
      tabindex="-1"
      class={['grid-cell', { active, marked: row && column.isMarked?.(row) }]}
      aria-selected={cursor.selects(cell)}
      aria-readonly={row && column.readonly?.(row)}
      aria-invalid={problem !== undefined}
      onmousedown={(event) => onpress(event, cell)}
      onmouseenter={({ buttons }) => buttons === 1 && onsweep(cell)}
      ondblclick={onopen}
    >
      {#if row}
        <CellContent {row} {column} />
      {:else if across === 0}
        <span class="clipped soft">{newRow}</span>
      {/if}
      {#if active}{@render activeExtras(problem)}{/if}
    </div>
  {/each}
</div>
