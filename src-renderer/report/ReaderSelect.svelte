<script lang="ts">
  import type { Reporting } from './reporting.svelte.ts';

  const { reporting }: { reporting: Reporting } = $props();
</script>

<label for="audience" class="soft">Report for</label>
<select
  id="audience"
  value={reporting.reader}
  onchange={({ currentTarget }) => reporting.choose(currentTarget.selectedIndex)}
>
  {#each reporting.readers as label, index (index)}<option value={index}>{label}</option>{/each}
</select>

<style>
  select {
    max-width: 12rem;
    margin-right: 0.5rem;
  }
</style>
