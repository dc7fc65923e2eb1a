<!-- @component Says that the proposal is not the goal's own division but one that is better for all. -->
<script lang="ts">
  import Notice from '../../components/Notice.svelte';
  import { unbroken } from '../../locale/words.ts';
  import type { Negotiation } from '../state/negotiation.svelte.ts';

  interface Props {
    negotiation: Negotiation;
    /** Sets a scenario beside the proposal. */
    oncompare: (scenario: string) => void;
  }

  const { negotiation, oncompare }: Props = $props();
  const { passedOver, mediation } = $derived(negotiation);
</script>

{#if passedOver}
  {@const { id, goal, leastGain, gain } = passedOver}
  <Notice title="This division is better for all than the best one for the {goal} goal.">
    {unbroken(
      leastGain > 0
        ? `Every partner gains at least ${mediation.amounts.money(leastGain)}.`
        : `Nobody loses, and ${mediation.amounts.money(gain)} is gained in all.`,
    )}
    {#snippet actions()}
      <button class="button" onclick={() => oncompare(id)}>See the goal’s own</button>
    {/snippet}
  </Notice>
{/if}
