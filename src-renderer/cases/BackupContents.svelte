<!-- @component The cases in a backup, and those of today that restoring it would take off the list. -->
<script lang="ts">
  import type { Backup, HeldCase } from '../../src-main/contract/contract.ts';
  import { moment, titleOf } from '../locale/words.ts';

  const { backup, present = [] }: { backup: Backup; present?: readonly HeldCase[] } = $props();

  const lacking = $derived(present.filter(({ id }) => !backup.cases.some((held) => held.id === id)));

  function isOlder({ id, changedAt }: HeldCase): boolean {
    return present.some((now) => now.id === id && now.changedAt > changedAt);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<section class="stack" aria-label="What the backup holds" tabindex="0">
  {#if lacking.length > 0}
    <p><strong>Not in this backup:</strong> {lacking.map(titleOf).join('; ')}</p>
  {/if}
  <h3>{backup.cases.length > 0 ? 'It holds' : 'It holds no case'}</h3>
  {#each backup.cases as held (held.id)}
    <div>
      <p class="clipped">{backup.isLocked ? 'A case whose title is encrypted' : titleOf(held)}</p>
      <p class="small soft">As of {moment(held.changedAt)}{isOlder(held) ? '. It has changed since.' : ''}</p>
    </div>
  {/each}
</section>

<style>
  section {
    gap: 0.4rem;
  }
</style>
