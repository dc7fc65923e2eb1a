<script lang="ts">
  import Notice from '../components/Notice.svelte';
  import { passphrase } from '../state/passphrase.svelte.ts';

  const paths = $derived(passphrase.state?.unconverted ?? []);
</script>

<!-- The mediator deals with them in another program, and then comes back. -->
<svelte:window onfocus={() => paths.length > 0 && passphrase.load()} />

{#if paths.length > 0}
  <Notice
    tone="caution"
    title={passphrase.isOn
      ? 'The passphrase does not cover these files.'
      : 'These files are still encrypted.'}
  >
    {passphrase.isOn
      ? 'Evenhand could not convert them, and has left them as they were. Move or delete any that hold cases.'
      : 'Each needs the passphrase or the recovery key of its own time. Keep those for as long as you may need the files.'}
    {#each paths as path (path)}<p class="small">{path}</p>{/each}
  </Notice>
{/if}

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
