<!-- @component The guesses that were made, where none of them is a warning. -->
<script lang="ts">
  import type { Reading } from './reading.svelte.ts';

  /** These have controls of their own, which show the same. */
  const SHOWN_ELSEWHERE = ['capital', 'owners', 'loans', 'goesWith'];

  const { reading }: { reading: Reading } = $props();
  const notices = $derived(
    reading.preview.notices.filter(
      ({ warning, otherwise }) => !warning && !SHOWN_ELSEWHERE.includes(otherwise?.choice ?? ''),
    ),
  );
</script>

{#if notices.length > 0}
  <h3>What was assumed</h3>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll to it) -->
  <ul class="small soft" tabindex="0" aria-label="Assumptions">
    {#each notices as { message }, at (at)}<li>{message}</li>{/each}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    gap: 0.35rem;
    margin: 0;
    padding-inline-start: 1.1rem;
    overflow-wrap: anywhere;
  }
</style>
