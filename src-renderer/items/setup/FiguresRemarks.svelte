<!-- @component What there is to say about a returned sheet. A long list is folded, so that it hides nothing below it. -->
<script lang="ts">
  const {
    label,
    lines,
    shownAtFirst = 10,
  }: { label: string; lines: readonly string[]; shownAtFirst?: number } = $props();
  let isUnfolded = $state(false);
  const shown = $derived(isUnfolded ? lines : lines.slice(0, shownAtFirst));
</script>

<div>
  <ul aria-label={label}>
    {#each shown as line, index (index)}<li>{line}</li>{/each}
  </ul>
  {#if lines.length > shownAtFirst}
    <button class="link" aria-expanded={isUnfolded} onclick={() => (isUnfolded = !isUnfolded)}>
      {isUnfolded ? 'Show fewer' : `Show ${lines.length - shownAtFirst} more`}
    </button>
  {/if}
</div>

<style>
  ul {
    display: grid;
    gap: 0.25rem;
    margin: 0;
    padding-inline-start: 1.1rem;
    overflow-wrap: anywhere;
  }

  button {
    margin: 0.25rem 1.1rem 0;
  }
</style>
