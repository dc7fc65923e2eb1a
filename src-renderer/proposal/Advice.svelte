<script lang="ts">
  import type { Advice, Explanation } from '../../src-core/report/explanation.ts';
  import Notice from '../components/Notice.svelte';
  import Comparison from './Comparison.svelte';
  import type { Negotiation } from './negotiation.svelte.ts';

  interface Props {
    negotiation: Negotiation;
    explanation: Explanation;
    advice: Advice;
  }

  const { negotiation, explanation, advice }: Props = $props();
  const better = $derived(advice.betterForAll);
</script>

{#each advice.remedies as { change, sentence }, index (index)}
  <Notice>
    {sentence}
    {#snippet actions()}
      <button class="button" onclick={() => negotiation.takeRemedy(change)}>Do that and solve</button>
    {/snippet}
  </Notice>
{/each}

{#if better}
  <section class="card padded stack" aria-labelledby="better">
    <div class="row">
      <h2 id="better">Better for all</h2>
      {#if better.recommended}<span class="tag good">Recommended</span>{/if}
      <button
        class={['button push', { primary: better.recommended }]}
        onclick={() => negotiation.adoptResult('Use the division that is better for all', better.result)}
      >
        Use this division
      </button>
    </div>
    <p>{better.sentence}</p>
    <Comparison
      first={{ name: 'The proposal', explanation }}
      second={{ name: 'Better for all', explanation: better.explanation }}
      amounts={negotiation.mediation.amounts}
    />
  </section>
{/if}
