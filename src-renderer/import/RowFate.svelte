<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import {
    isItemKind,
    ROW_KINDS,
    type PreviewRow,
    type RowKind,
    type TotalCheck,
  } from '../../src-core/sheet/index.ts';
  import Field from '../components/Field.svelte';
  import type { Reading } from './reading.svelte.ts';
  import { KIND_LABELS } from './row-kinds.ts';
  import type { Selection } from './selection.svelte.ts';

  const NEARBY_ROWS = 60;

  interface Props {
    reading: Reading;
    selection: Selection;
    row: PreviewRow;
    showsBook: boolean;
    check?: TotalCheck;
    /** The positions of the parties whose figures are shown. */
    parties: readonly number[];
  }

  const { reading, selection, row, showsBook, check, parties }: Props = $props();
  const { key, name, kind, reason, amount, cell } = $derived(row);
  const lowers = $derived(reading.pending((choices) => choices.lowers?.[key]) ?? row.lowers);
  const isLoan = $derived(kind === 'equity' && Boolean(reading.choices.loans?.[key]));
  const shown = (figure: number | null): string => (figure === null ? '' : reading.money(figure));
  let isOpen = $state(false);

  function nearbyAssets(): PreviewRow[] {
    const { rows } = reading.preview;
    const at = rows.indexOf(row);
    return rows.filter(
      (other, index) =>
        other.kind === 'asset' && (Math.abs(index - at) <= NEARBY_ROWS || lowers?.includes(other.key)),
    );
  }

  function toggleLowered(asset: string, isLowered: boolean): void {
    const others = (lowers ?? []).filter((other) => other !== asset);
    reading.choose({ lowers: { [key]: isLowered ? [...others, asset] : others } });
  }
</script>

<tr class={{ soft: kind !== null && !isItemKind(kind), open: kind === null, selected: selection.has(row) }}>
  <td class="soft">
    <label class="choice">
      <input
        type="checkbox"
        aria-label="Select row {key}"
        checked={selection.has(row)}
        disabled={row.isHeader}
        onclick={({ shiftKey }) => selection.toggle(row, shiftKey)}
      />
      {key}
    </label>
  </td>
  <th scope="row">
    {name}
    {#if check?.agrees}
      <span class="tag good">Agrees</span>
    {:else if check}
      <span class="tag bad">The rows add up to {reading.money(check.computed)}</span>
    {:else if reason && kind !== 'heading'}
      <span class="reason small soft">{reason}</span>
    {/if}
  </th>
  <td>
    <select
      aria-label="Read row {key} as"
      value={reading.pending(({ rows }) => rows?.[key]) ?? (isLoan ? '' : (kind ?? ''))}
      disabled={row.isHeader}
      onchange={({ currentTarget }) => reading.readAs([key], currentTarget.value as RowKind)}
    >
      {#if kind === null}<option value="" disabled>To be settled</option>{:else if isLoan}<option
          value=""
          disabled
        >
          Partner’s loan
        </option>{/if}
      {#each ROW_KINDS as option (option)}<option value={option}>{KIND_LABELS[option]}</option>{/each}
    </select>
  </td>
  {#if showsBook}<td class="amount soft">{shown(row.book ?? null)}</td>{/if}
  <td class="amount">{shown(amount)}</td>
  {#each parties as party (party)}<td class="amount">{shown(row.figures[party])}</td>{/each}
  <td class="tool">
    {#if cell && kind !== 'skip' && kind !== 'heading'}
      <button
        class="button quiet icon"
        aria-label="Correct row {key}"
        aria-expanded={isOpen}
        onclick={() => (isOpen = !isOpen)}
      >
        <Pencil />
      </button>
    {/if}
  </td>
</tr>
{#if isOpen && cell}
  <tr class="correction">
    <td></td>
    <td colspan={parties.length + (showsBook ? 5 : 4)}>
      <div class="stack">
        <div class="narrow">
          <Field
            label="The amount in row {key}"
            numeric
            value={reading.pending(({ corrections }) => corrections?.[key]?.[cell.column]) ?? cell.text}
            oncommit={(text) => reading.correct(key, cell.column, text)}
          />
        </div>
        {#if kind === 'depreciation'}
          <div class="row" role="group" aria-label="Assets that row {key} lowers">
            It lowers:
            {#each nearbyAssets() as asset (asset.key)}
              <label class="choice">
                <input
                  type="checkbox"
                  checked={lowers?.includes(asset.key)}
                  onchange={({ currentTarget }) => toggleLowered(asset.key, currentTarget.checked)}
                />
                {asset.name}
              </label>
            {/each}
          </div>
        {/if}
      </div>
    </td>
  </tr>
{/if}

<style>
  tr:not(.correction) > * {
    padding: 0.15rem 0.4rem;
  }

  td > label {
    white-space: nowrap;
  }

  .tag {
    white-space: normal;
  }

  th {
    width: 100%;
    min-width: 8rem;
    overflow-wrap: anywhere;
  }

  select {
    /* The column is as wide as the kinds in use, and not as the longest on offer, which leaves room for names. */
    field-sizing: content;
    min-width: 100%;
    max-width: none;
    min-height: 1.625rem;
    padding-block: 0;
    font-size: var(--text-small);
  }

  .reason::before {
    content: '· ';
  }

  tr > td.tool {
    --control: 1.625rem;
    padding-inline: 0 0.35rem;
  }

  .open {
    background: var(--caution-wash);
  }

  .selected {
    background: var(--accent-wash);
  }

  /* The row that "Show row" leads to stands out, also after a click, which draws no focus ring. */
  tr:has(select:focus) {
    background: var(--accent-wash);
  }

  .correction {
    background: var(--desk);
  }

  .narrow {
    width: 12rem;
  }
</style>
