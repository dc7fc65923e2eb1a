<!-- @component A dialog whose one action may be refused. It stays open while that is under way. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Dialog from '../components/Dialog.svelte';
  import { Submission, type Attempt } from './submission.svelte.ts';

  interface Props {
    title: string;
    /** The words on the button. */
    action: string;
    width?: string;
    onsubmit: Attempt;
    onclose: () => void;
    children: Snippet;
  }

  const { title, action, width = '28rem', onsubmit, onclose, children }: Props = $props();
  const submission = new Submission();

  function close(): void {
    if (!submission.isBusy) onclose();
  }
</script>

<Dialog
  {title}
  {width}
  holdsWork={submission.isBusy}
  onclose={close}
  onsubmit={() => submission.run(onsubmit)}
>
  {@render children()}
  {#if submission.problem}<p class="problem" role="alert">{submission.problem}</p>{/if}
  {#snippet actions()}
    <span class="soft" role="status">{submission.isBusy ? 'Working…' : ''}</span>
    <button type="button" class="button" aria-disabled={submission.isBusy} onclick={close}>Cancel</button>
    <button class="button primary" aria-disabled={submission.isBusy}>{action}</button>
  {/snippet}
</Dialog>
