<!-- @component Shows a new recovery key, once, before it comes into force. -->
<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import Notice from '../components/Notice.svelte';
  import RecoverySheet from './RecoverySheet.svelte';
  import type { Attempt } from './submission.svelte.ts';
  import SubmitDialog from './SubmitDialog.svelte';

  interface Props {
    recoveryKey: string;
    action: string;
    onkept: Attempt;
    onclose: () => void;
  }

  const { recoveryKey, action, onkept, onclose }: Props = $props();
  let isKept = $state(false);
  const onsubmit: Attempt = () =>
    isKept ? onkept() : 'Print the key or write it down, and then tick the box.';
</script>

<SubmitDialog title="Your recovery key" width="33rem" {action} {onsubmit} {onclose}>
  <p>
    It opens the cases if you forget the passphrase. It is shown only now. Keep it away from this computer.
  </p>
  <p class="key card">{recoveryKey}</p>
  <div>
    <button type="button" class="button" onclick={() => print()} data-autofocus><Printer />Print…</button>
  </div>
  <Notice tone="caution">
    Without the passphrase or this key, nobody can open the cases or their backups: not you, and not the
    makers of Evenhand.
  </Notice>
  <label class="choice">
    <input type="checkbox" bind:checked={isKept} />I have printed it or written it down
  </label>
</SubmitDialog>
<RecoverySheet {recoveryKey} />

<style>
  .key {
    padding: 0.875rem;
    font: 600 1.125rem / 1.5 monospace;
    text-align: center;
    user-select: all;
  }
</style>
