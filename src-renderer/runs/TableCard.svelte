<!-- @component A report's table of parties or parts, in the window's colours. -->
<script lang="ts">
  import type { Table } from '../../src-core/document/index.ts';
  import PartyName from '../components/PartyName.svelte';

  const { label, table }: { label: string; table: Table } = $props();
</script>

<div class="card">
  <table class="table" aria-label={label}>
    <thead>
      <tr>
        {#each table.columns as column, index (index)}
          <th scope="col" class={{ amount: column.figures }}>{column.label}</th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each table.rows as { cells: [name, ...figures], ink }, row (row)}
        <tr>
          <th scope="row"><PartyName index={Number(ink)} {name} /></th>
          {#each figures as figure, index (index)}<td class="amount">{figure}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  table {
    table-layout: fixed;
  }
</style>
