<script lang="ts">
  import type { Advice, Explanation } from '../../../src-core/items/explain/index.ts';
  import { signed } from '../../../src-core/money/index.ts';
  import Notice from '../../components/Notice.svelte';
  import PartyName from '../../components/PartyName.svelte';
  import type { Negotiation } from '../state/negotiation.svelte.ts';
  import Comparison from './Comparison.svelte';

  interface Props {
    negotiation: Negotiation;
    explanation: Explanation;
    advice: Advice;
  }

  const { negotiation, explanation, advice }: Props = $props();
  const { amounts } = $derived(negotiation.mediation);
  const better = $derived(advice.betterForAll);
</script>

{#each advice.remedies as { change, sentence }, index (index)}
  <Notice>
    {sentence}
    {#if change.kind === 'allow-payments'}Whoever has no limit on payment yet is given one of just what that
      needs.{/if}
    {#snippet actions()}
      <button class="button" onclick={() => negotiation.solving.takeRemedy(change)}>Do that and solve</button>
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
        onclick={() => negotiation.useBetterForAll()}
      >
        Use this division
      </button>
    </div>
    <p>{better.sentence}</p>
    <ul class="plain-list row" aria-label="Each party’s gain">
      {#each better.comparison.parties as { party, name, ownGain }, index (party)}
        <li>
          <PartyName {index} {name} /> <strong class="amount">{signed(amounts.money, ownGain ?? 0)}</strong>
        </li>
      {/each}
    </ul>
    <details>
      <summary>Side by side</summary>
      <Comparison
        first={{ name: 'The proposal', explanation }}
        second={{ name: 'Better for all', explanation: better.explanation }}
        {amounts}
      />
    </details>
  </section>
{/if}

<style>
  section {
    gap: 0.35rem;
    padding-block: 0.75rem;
  }

  ul {
    column-gap: 1.5rem;
  }

  details > :global(table) {
    margin-block: 0.5rem;
  }
</style>
