<!-- @component Shows what a table would be as a network, and lets the user choose its two columns of clients. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { range } from '../../src-core/basics/index.ts';
  import { fault, InputError, orFault } from '../../src-core/faults/index.ts';
  import { edgeListOf, guessLinkColumns, readGraph, type Rows } from '../../src-core/network/index.ts';
  import { columnLetter } from '../../src-core/sheet/index.ts';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import { counted } from '../locale/words.ts';
  import { outlastLock } from '../state/parking.ts';
  import { sizeInWords } from './words.ts';

  interface Props {
    name: string;
    rows: Rows;
    /** What was guessed in reading the file. */
    notices?: readonly string[];
    /** What the links would take the place of. */
    replaces?: string;
    /** Gets the two columns as an edge list. */
    onuse: (edges: string) => void;
    /** Offered where the table was only guessed to be a network. */
    onsheet?: () => void;
    oncancel: () => void;
  }

  const { name, rows, notices = [], replaces, onuse, onsheet, oncancel }: Props = $props();

  const ROWS_SHOWN = 8;
  const HEADER_CHOICES = 10;
  const guess = untrack(() => guessLinkColumns(rows));
  let headerRows = $state(guess.headerRows);
  let first = $state(guess.columns[0]);
  let second = $state(guess.columns[1]);
  outlastLock(
    'columns of links',
    () => ({ headerRows, first, second }),
    (parked) => ({ headerRows, first, second } = parked),
  );

  const shown = $derived(rows.slice(headerRows, headerRows + ROWS_SHOWN));
  const header = $derived(headerRows > 0 ? rows[headerRows - 1] : []);
  const width = $derived(Math.max(2, header.length, ...shown.map((fields) => fields.length)));
  const labels = $derived(
    range(width).map((column) => header.at(column) || `Column ${columnLetter(column)}`),
  );
  const edges = $derived(edgeListOf(rows, { headerRows, columns: [first, second] }));
  const read = $derived(
    first === second
      ? new InputError(fault('links.sameColumn'))
      : orFault(() => readGraph(edges, 'edge-list')),
  );
  const isUsed = (column: number): boolean => column === first || column === second;
</script>

{#snippet columnOptions()}
  {#each labels as label, column (column)}<option value={column}>{label}</option>{/each}
{/snippet}

<Dialog title="Read “{name}” as a network" width="52rem" onclose={oncancel}>
  <div class="row choices">
    <label class="field">
      <span>One client</span>
      <select bind:value={first} data-autofocus>{@render columnOptions()}</select>
    </label>
    <label class="field">
      <span>Linked to</span>
      <select bind:value={second}>{@render columnOptions()}</select>
    </label>
    <label class="field">
      <span>Headings</span>
      <select bind:value={headerRows}>
        {#each range(Math.min(rows.length, Math.max(HEADER_CHOICES, guess.headerRows)) + 1) as row (row)}
          <option value={row}>{row === 0 ? 'None' : `In row ${row}`}</option>
        {/each}
      </select>
    </label>
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <section class="card scrolls" aria-label="The first rows" tabindex="0">
    <table class="table">
      <thead>
        <tr>
          {#each labels as label, column (column)}<th scope="col" class={{ used: isUsed(column) }}>
              {label}
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each shown as fields, row (row)}
          <tr>
            {#each range(width) as column (column)}<td class={isUsed(column) ? 'used' : 'soft'}>
                {fields.at(column)}
              </td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </section>
  {#if read instanceof InputError}
    <Notice tone="bad">{read.message}</Notice>
  {:else}
    <Notice title="{sizeInWords(read.graph)}, from {counted(rows.length - headerRows, 'row')}.">
      A row with one name is a client with no link. The other columns are left out.
      {notices.join(' ')}
      {#if replaces}They replace the {replaces} that the case has now.{/if}
    </Notice>
  {/if}
  {#snippet actions()}
    {#if onsheet}<button class="button" onclick={onsheet}>These are assets and debts</button>{/if}
    <button class="button push" onclick={oncancel}>Cancel</button>
    <button class="button primary" disabled={read instanceof InputError} onclick={() => onuse(edges)}>
      Use these links
    </button>
  {/snippet}
</Dialog>

<style>
  .choices > * {
    flex: 1 1 9rem;
    min-width: 0;
  }

  section {
    flex: none;
  }

  .used {
    background: var(--accent-wash);
  }
</style>
