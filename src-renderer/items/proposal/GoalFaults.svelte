<!-- @component What the goal needs that the case lacks. The case can still be divided under another goal. -->
<script lang="ts">
  import { sentenceOf } from '../../../src-core/faults/index.ts';
  import Notice from '../../components/Notice.svelte';
  import { counted } from '../../locale/words.ts';
  import type { Negotiation } from '../state/negotiation.svelte.ts';

  const { negotiation }: { negotiation: Negotiation } = $props();
  const { mediation, solving } = $derived(negotiation);
  const faults = $derived(mediation.goalFaults);
  const SHOWN = 3;
</script>

{#if faults.length > 0}
  <Notice tone="caution" title="Dues cannot be worked out yet.">
    <ul class="plain-list">
      {#each faults.slice(0, SHOWN) as fault, index (index)}
        <li><button class="link" onclick={() => mediation.goTo(fault)}>{sentenceOf(fault)}</button></li>
      {/each}
    </ul>
    {#if faults.length > SHOWN}<p>And {counted(faults.length - SHOWN, 'more', 'more')}.</p>{/if}
    {#snippet actions()}
      <button class="button" disabled={!solving.isAllowed} onclick={() => solving.chooseGoal('envy-free')}>
        Use the envy-free goal
      </button>
    {/snippet}
  </Notice>
{/if}

<style>
  .link {
    padding-block: 0.2rem;
  }
</style>
