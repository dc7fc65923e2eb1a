<script lang="ts">
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import Lock from '@lucide/svelte/icons/lock';
  import type { Snippet } from 'svelte';
  import { attempt } from '../state/api.ts';
  import { app } from '../state/app.svelte.ts';
  import { passphrase } from '../state/passphrase.svelte.ts';
  import AudienceSwitch from './AudienceSwitch.svelte';

  interface Props {
    parties?: readonly { id: string; name: string }[];
    /** There is no case yet, and so nothing to keep from anyone. */
    isEmpty?: boolean;
    children: Snippet;
  }

  const { parties = [], isEmpty, children }: Props = $props();
</script>

<header>
  {@render children()}
  <button class="button quiet icon" aria-label="Help" title="Help" onclick={() => (app.dialog = 'help')}>
    <CircleHelp />
  </button>
  {#if passphrase.isOn}
    <button
      class="button quiet icon"
      aria-label="Lock Evenhand"
      title="Lock Evenhand"
      onclick={() => attempt('lock.lock')}
    >
      <Lock />
    </button>
  {/if}
  {#if !isEmpty}<AudienceSwitch {parties} />{/if}
</header>

<style>
  header {
    position: relative;
    display: flex;
    grid-area: top;
    align-items: center;
    gap: 0.25rem;
    min-width: 0;
    padding: 0.45rem 0.75rem 0.45rem 0.5rem;
    border-bottom: 1px solid var(--rule);
    background: var(--paper);
  }

  @media (height < 30rem) {
    header {
      padding-block: 0.1rem;
    }
  }
</style>
