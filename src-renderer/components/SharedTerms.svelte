<!-- @component Fields of terms that all parties share. They are for reading while one party has the screen. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { app } from '../state/app.svelte.ts';

  const { children }: { children: Snippet } = $props();
</script>

<fieldset role="none" disabled={app.isOneParty}>{@render children()}</fieldset>

<style>
  fieldset {
    display: contents;
  }

  /* They must stay easy to read, so they lose their box and are not dimmed. */
  fieldset:disabled :global(:is(input, select)) {
    border-color: transparent;
    background: var(--shade);
    opacity: 1;
  }
</style>
