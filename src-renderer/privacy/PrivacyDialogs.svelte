<!-- @component Whichever dialog about a passphrase or a code is called for. -->
<script lang="ts">
  import { app } from '../state/app.svelte.ts';
  import { handOver } from '../state/hand-over.svelte.ts';
  import { outlastLock } from '../state/parking.ts';
  import { passphrase } from '../state/passphrase.svelte.ts';
  import EncryptedExportDialog from './EncryptedExportDialog.svelte';
  import HandOverDialog from './HandOverDialog.svelte';
  import MediatorDialog from './MediatorDialog.svelte';
  import PassphraseDialogs from './PassphraseDialogs.svelte';

  // A new recovery key may have been printed, and is not yet in force.
  outlastLock(
    'task of replacing the recovery key',
    () => (passphrase.task?.name === 'replace-recovery-key' ? passphrase.task : undefined),
    (parked) => (passphrase.task = parked),
  );
</script>

{#if handOver.wanted}<HandOverDialog wanted={handOver.wanted} />{/if}
{#if handOver.leaveAsked}
  <MediatorDialog
    reason="Saving shows the folders and files on this computer."
    action="Save…"
    onsecret={handOver.leaveAsked.give}
    onclose={handOver.leaveAsked.refuse}
  />
{/if}
{#if passphrase.task}<PassphraseDialogs task={passphrase.task} />{/if}
{#if app.toEncrypt}
  <EncryptedExportDialog file={app.toEncrypt} onclose={() => (app.toEncrypt = undefined)} />
{/if}
