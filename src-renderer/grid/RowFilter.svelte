<!-- @component A filter, for a list that is too long to take in at a glance. -->
<script lang="ts">
  import Search from '../components/Search.svelte';

  let { rowCount, value = $bindable() }: { rowCount: number; value: string } = $props();
  const MOST_AT_A_GLANCE = 8;
</script>

{#if rowCount > MOST_AT_A_GLANCE || value !== ''}<Search label="Filter" bind:value />{/if}
