<!-- @component Each column with what it is read as, folded to one line unless that is in doubt. -->
<script lang="ts">
  import { COLUMN_ROLES, listed, type ColumnRole } from '../../src-core/sheet/index.ts';
  import { areColumnsInDoubt } from './folding.ts';
  import type { Reading } from './reading.svelte.ts';

  const ROLES: Record<ColumnRole, string> = {
    name: 'Name',
    value: 'Agreed value',
    type: 'Type',
    party: 'A party’s figures',
    lien: 'Lien',
    cost: 'Cost of taking',
    depreciation: 'Depreciation',
    quantity: 'Quantity',
    debit: 'Owned (debit)',
    credit: 'Owed (credit)',
    book: 'Book value',
    code: 'Account number',
    currency: 'Currency',
    note: 'Note',
    ignored: 'Not used',
  };

  const { reading }: { reading: Reading } = $props();
  const id = $props.id();
  const used = $derived(reading.preview.columns.filter(({ role }) => role !== 'ignored'));
  /** A choice that ends the doubt must not fold away the control that made it. */
  let wasChanged = $state(false);
  const isNeeded = $derived(wasChanged || areColumnsInDoubt(reading.preview));
  let isOpen = $derived(isNeeded);

  function giveRole(column: string, role: ColumnRole): void {
    wasChanged = true;
    reading.giveRole(column, role);
  }
</script>

{#if reading.preview.columns.length > 0}
  <details bind:open={isOpen}>
    <summary>
      <strong>Columns</strong>
      <span class="small soft">{listed(used.map(({ header, role }) => header || ROLES[role]))}</span>
    </summary>
    <div class="columns">
      {#each reading.preview.columns as { id: column, header, label, sample, role }, at (column)}
        <div class={['field', { used: role !== 'ignored' }]}>
          <label for="{id}-{at}" title={header}>
            {label.startsWith('column') ? `C${label.slice(1)} ${header}`.trim() : header}
          </label>
          <select
            id="{id}-{at}"
            value={reading.pending(({ columns }) => columns?.[column]) ?? role}
            onchange={({ currentTarget }) => giveRole(column, currentTarget.value as ColumnRole)}
          >
            {#each COLUMN_ROLES as option (option)}<option value={option}>{ROLES[option]}</option>{/each}
          </select>
          <p class="small soft">{sample || 'Empty'}</p>
        </div>
      {/each}
    </div>
  </details>
{/if}

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(9rem, 1fr));
    gap: 0.6rem 0.5rem;
    margin-top: 0.5rem;
  }

  summary span {
    margin-inline-start: 0.35rem;
    overflow-wrap: anywhere;
  }

  label,
  p {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .used select {
    border-color: var(--accent);
    background-color: var(--accent-wash);
  }
</style>
