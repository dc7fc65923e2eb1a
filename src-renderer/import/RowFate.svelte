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

  const KINDS: Record<RowKind, string> = {
    asset: 'Asset',
    debt: 'Debt',
    cash: 'Cash',
    depreciation: 'Depreciation',
    equity: 'Equity',
    total: 'Total',
    heading: 'Heading',
    skip: 'Left out',
  };
  const NEARBY_ROWS = 60;

  interface Props {
    reading: Reading;
    row: PreviewRow;
    check?: TotalCheck;
    /** The positions of the parties whose figures are shown. */
    parties: readonly number[];
  }

  const { reading, row, check, parties }: Props = $props();
  const { key, name, kind, reason, amount, cell } = $derived(row);
  const lowers = $derived(reading.pending((choices) => choices.lowers?.[key]) ?? row.lowers);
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

<tr class={{ soft: kind !== null && !isItemKind(kind), open: kind === null }}>
  <td class="soft">{key}</td>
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
      value={reading.pending(({ rows }) => rows?.[key]) ?? kind ?? ''}
      disabled={row.isHeader}
      onchange={({ currentTarget }) => reading.choose({ rows: { [key]: currentTarget.value as RowKind } })}
    >
      {#if kind === null}<option value="">To be settled</option>{/if}
      {#each ROW_KINDS as option (option)}<option value={option}>{KINDS[option]}</option>{/each}
    </select>
  </td>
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
    <td colspan={parties.length + 4}>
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
    padding-block: 0.15rem;
  }

  th {
    width: 100%;
    min-width: 8rem;
    overflow-wrap: anywhere;
  }

  select {
    max-width: none;
    min-height: 1.625rem;
    padding-block: 0;
  }

  .reason::before {
    content: '· ';
  }

  .tool {
    --control: 1.625rem;
    padding-inline: 0 0.35rem;
  }

  .open {
    background: var(--caution-wash);
  }

  .correction {
    background: var(--desk);
  }

  .narrow {
    width: 12rem;
  }
</style>
