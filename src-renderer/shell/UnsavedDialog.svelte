<script lang="ts">
  import Dialog from '../components/Dialog.svelte';
  import { app } from '../state/app.svelte.ts';
  import type { OpenCase } from '../state/open-case.svelte.ts';

  const { open, onclose }: { open: OpenCase; onclose: () => void } = $props();

  function leave(): void {
    app.abandonCase();
    onclose();
  }
</script>

<Dialog title="Your latest changes are not saved" {onclose}>
  <p>{open.failure}</p>
  <p>Leaving now loses them. Stay, to try again or to save a copy of the case elsewhere.</p>
  {#snippet actions()}
    <button class="button danger" onclick={leave}>Leave and lose them</button>
    <button class="button primary" onclick={onclose} data-autofocus>Stay</button>
  {/snippet}
</Dialog>
