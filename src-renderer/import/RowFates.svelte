<!-- @component Every row of the sheet with what becomes of it, a page at a time. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { isItemKind } from '../../src-core/sheet/index.ts';
  import { countTitleRows } from './folding.ts';
  import type { Reading } from './reading.svelte.ts';
  import RowFate from './RowFate.svelte';
  import SelectedRows from './SelectedRows.svelte';
  import { Selection } from './selection.svelte.ts';

  const PAGE = 100;

  const { reading }: { reading: Reading } = $props();
  const { rows, totals, draft } = $derived(reading.preview);
  let onlyOthers = $state(false);
  let showsTitle = $state(false);
  let wanted = $state(0);

  const titleRows = $derived(countTitleRows(reading.preview, reading.choices));
  const unfolded = $derived(showsTitle ? rows : rows.slice(titleRows));
  const others = $derived(unfolded.filter(({ kind }) => !isItemKind(kind)));
  const listed = $derived(onlyOthers ? others : unfolded);
  const start = $derived(Math.min(wanted, Math.floor(Math.max(listed.length - 1, 0) / PAGE) * PAGE));
  const page = $derived(listed.slice(start, start + PAGE));
  const selection = new Selection(() => listed);
  const selectable = $derived(page.filter(({ isHeader }) => !isHeader));
  const isPageSelected = $derived(selectable.length > 0 && selectable.every((row) => selection.has(row)));
  const showsBook = $derived(rows.some(({ book }) => book !== undefined));
  const checks = $derived(new Map(totals.map((check) => [check.row, check])));
  const figureColumns = $derived(
    draft.parties.flatMap(({ name }, at) =>
      rows.some(({ figures }) => figures[at] !== null) ? [{ name, at }] : [],
    ),
  );
  let body = $state<HTMLElement>();

  /** Turns to the row's page, and puts the keyboard on the row. */
  export async function show(key: string): Promise<void> {
    onlyOthers = false;
    if (!unfolded.some((row) => row.key === key)) showsTitle = true;
    const at = unfolded.findIndex((row) => row.key === key);
    wanted = Math.floor(Math.max(at, 0) / PAGE) * PAGE;
    await tick();
    const select = body?.querySelectorAll('select').item(at - start);
    select?.focus({ preventScroll: true });
    select?.scrollIntoView({ block: 'center' });
  }
</script>

{#if rows.length > 0}
  <div class="row filters">
    <h3>Rows</h3>
    {#if titleRows > 0}
      <label class="choice">
        <input type="checkbox" bind:checked={showsTitle} />
        Title rows ({titleRows})
      </label>
    {/if}
    <label class="choice">
      <input type="checkbox" bind:checked={onlyOthers} />
      Only those that are not items ({others.length})
    </label>
    {#if listed.length > PAGE}
      <button class="button" disabled={start === 0} data-repeats onclick={() => (wanted = start - PAGE)}>
        Earlier
      </button>
      <span class="soft" role="status">
        {start + 1}–{Math.min(start + PAGE, listed.length)} of {listed.length}
      </span>
      <button
        class="button"
        disabled={start + PAGE >= listed.length}
        data-repeats
        onclick={() => (wanted = start + PAGE)}
      >
        Later
      </button>
    {/if}
  </div>
  <SelectedRows {reading} {selection} />
  <div class={['card', 'scrolls', { fits: figureColumns.length === 0 }]}>
    <table class="table" aria-label="Rows">
      <thead>
        <tr>
          <th scope="col">
            <label class="choice">
              <input
                type="checkbox"
                aria-label="Select every row on this page"
                checked={isPageSelected}
                indeterminate={!isPageSelected && selectable.some((row) => selection.has(row))}
                onchange={({ currentTarget }) => selection.set(page, currentTarget.checked)}
              />
              Row
            </label>
          </th>
          <th scope="col">Name</th>
          <th scope="col">Read as</th>
          {#if showsBook}<th scope="col" class="amount">Book value</th>{/if}
          <th scope="col" class="amount">{showsBook ? 'Agreed value' : 'Amount'}</th>
          {#each figureColumns as { name, at } (at)}<th scope="col" class="amount">{name}</th>{/each}
          <th scope="col"><span class="unseen">Correct</span></th>
        </tr>
      </thead>
      <tbody bind:this={body}>
        {#each page as row (row.key)}
          <RowFate
            {reading}
            {selection}
            {row}
            {showsBook}
            check={checks.get(row.key)}
            parties={figureColumns.map(({ at }) => at)}
          />
        {/each}
      </tbody>
    </table>
  </div>
{/if}

<style>
  .filters {
    column-gap: 1rem;
  }

  h3 {
    margin-inline-end: auto;
  }

  th {
    padding: 0.3rem 0.4rem;
    white-space: nowrap;
  }

  /* Headings cannot stick inside a box that scrolls sideways, as one with the parties' figures may have to. */
  @media (width >= 64rem) {
    .card.fits {
      overflow: visible;
    }

    .fits th {
      position: sticky;
      /* Just under the bar of selected rows. */
      top: 2.4rem;
      z-index: 1;
      background: var(--paper);
      box-shadow: inset 0 -1px var(--rule);

      &:first-child {
        border-start-start-radius: 8px;
      }

      &:last-child {
        border-start-end-radius: 8px;
      }
    }
  }
</style>
