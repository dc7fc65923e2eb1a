<!-- @component Above the list of cases: the one offer of a passphrase, or the files that it does not cover. -->
<script lang="ts">
  import Notice from '../components/Notice.svelte';
  import { passphrase } from '../state/passphrase.svelte.ts';
  import Unconverted from './Unconverted.svelte';
</script>

{#if passphrase.isOn}
  <Unconverted />
{:else if passphrase.state?.wasOffered === false}
  <Notice title="Anyone who gets hold of this computer can read these cases.">
    A passphrase encrypts them. You can also set one later, under Settings.
    {#snippet actions()}
      <button class="button" onclick={() => (passphrase.task = { name: 'turn-on' })}>
        Set a passphrase…
      </button>
      <button class="button quiet" onclick={() => passphrase.decline()}>No thanks</button>
    {/snippet}
  </Notice>
{/if}
