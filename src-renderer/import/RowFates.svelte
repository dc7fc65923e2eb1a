<!-- @component Every row of the sheet with what becomes of it, a page at a time. -->
<script lang="ts">
  import { isItemKind } from '../../src-core/sheet/index.ts';
  import type { Reading } from './reading.svelte.ts';
  import RowFate from './RowFate.svelte';

  const PAGE = 100;

  const { reading }: { reading: Reading } = $props();
  const { rows, totals, draft } = $derived(reading.preview);
  let onlyOthers = $state(false);
  let wanted = $state(0);

  const others = $derived(rows.filter(({ kind }) => !isItemKind(kind)));
  const listed = $derived(onlyOthers ? others : rows);
  const start = $derived(Math.min(wanted, Math.floor(Math.max(listed.length - 1, 0) / PAGE) * PAGE));
  const checks = $derived(new Map(totals.map((check) => [check.row, check])));
  const figureColumns = $derived(
    draft.parties.flatMap(({ name }, at) =>
      rows.some(({ figures }) => figures[at] !== null) ? [{ name, at }] : [],
    ),
  );
</script>

{#if rows.length > 0}
  <div class="row">
    <h3>Rows</h3>
    <label class="choice push">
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
  <div class="card scrolls">
    <table class="table" aria-label="Rows">
      <thead>
        <tr>
          <th scope="col">Row</th>
          <th scope="col">Name</th>
          <th scope="col">Read as</th>
          <th scope="col" class="amount">Amount</th>
          {#each figureColumns as { name, at } (at)}<th scope="col" class="amount">{name}</th>{/each}
          <th scope="col"><span class="unseen">Correct</span></th>
        </tr>
      </thead>
      <tbody>
        {#each listed.slice(start, start + PAGE) as row (row.key)}
          <RowFate {reading} {row} check={checks.get(row.key)} parties={figureColumns.map(({ at }) => at)} />
        {/each}
      </tbody>
    </table>
  </div>
{/if}
