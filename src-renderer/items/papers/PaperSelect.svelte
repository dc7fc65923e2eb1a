<!-- @component Chooses the paper on screen: the agreement, or a report that whoever is looking may see. -->
<script lang="ts">
  import type { Reporting } from '../../report/reporting.svelte.ts';
  import type { Papers } from '../state/papers.svelte.ts';

  const { papers, reporting }: { papers: Papers; reporting: Reporting } = $props();
  const names = $derived(['Draft agreement', ...reporting.titles]);
  const chosen = $derived(papers.shown === 'agreement' ? 0 : reporting.reader + 1);

  function choose(index: number): void {
    papers.shown = index === 0 ? 'agreement' : 'reports';
    if (index > 0) reporting.choose(index - 1);
  }
</script>

<select
  aria-label="Paper"
  value={chosen}
  onchange={({ currentTarget }) => choose(currentTarget.selectedIndex)}
>
  {#each names as name, index (index)}<option value={index}>{name}</option>{/each}
</select>

<style>
  select {
    width: 14rem;
    font-weight: 500;
    text-overflow: ellipsis;
  }
</style>
