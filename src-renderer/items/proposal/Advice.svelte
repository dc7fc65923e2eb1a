<!-- @component One folded line: what could be changed for the better, and the way to the other options. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Advice, Explanation } from '../../../src-core/items/explain/index.ts';
  import type { Negotiation } from '../state/negotiation.svelte.ts';
  import Comparison from './Comparison.svelte';
  import Gains from './Gains.svelte';
  import OptionsDialog from './OptionsDialog.svelte';
  import RemedyDetails from './RemedyDetails.svelte';

  interface Props {
    negotiation: Negotiation;
    explanation: Explanation;
    advice: Advice;
  }

  const { negotiation, explanation, advice }: Props = $props();
  const { amounts } = $derived(negotiation.mediation);
  const { remedies, betterForAll: better } = $derived(advice);
  /** Contested values come first, so that a line that is cut short still names them. */
  const briefs = $derived([
    ...remedies.toSorted((a, b) => b.values.length - a.values.length).map(({ brief }) => brief),
    ...(better ? ['Another division is better for all'] : []),
  ]);
  const line = $derived(briefs.join(' · '));
  const id = $props.id();
  let isOpen = $state(false);
  let isComparing = $state(false);
  let fold = $state<HTMLElement>();

  /** The button that was pressed leaves the page, and would take the keyboard's place with it. */
  function showValues(): void {
    isOpen = true;
    fold?.focus();
  }
</script>

{#snippet take(change: Advice['remedies'][number]['change'], describedBy: string)}
  <button
    class="button"
    aria-describedby={describedBy}
    onclick={() => negotiation.solving.takeRemedy(change)}
  >
    Do that and solve
  </button>
{/snippet}

{#snippet useBetter(isRecommended: boolean)}
  <button class={['button', { primary: isRecommended }]} onclick={() => negotiation.useBetterForAll()}>
    Use this division
  </button>
{/snippet}

<section class={{ card: briefs.length > 0 }} aria-label="Advice">
  <div class="line">
    {#if briefs.length > 0}
      <button
        bind:this={fold}
        class="fold"
        aria-expanded={isOpen}
        title={line}
        onclick={() => (isOpen = !isOpen)}
      >
        {#if isOpen}<ChevronDown />{:else}<ChevronRight />{/if}
        <strong>Advice</strong>
        <span id="{id}-line" class="clipped">{line}</span>
      </button>
      {#if !isOpen && briefs.length === 1}
        {#if better}
          {@render useBetter(better.recommended)}
        {:else if remedies[0].values.length > 1}
          <!-- The line has no room for several new values, and none may be agreed unseen. -->
          <button class="button" onclick={showValues}>See the new values</button>
        {:else}
          {@render take(remedies[0].change, `${id}-line`)}
        {/if}
      {/if}
    {/if}
    <button class="link push" onclick={() => (isComparing = true)}>Compare the options</button>
  </div>

  {#if isOpen}
    {#each remedies as remedy, index (index)}
      <div class="piece">
        <div id="{id}-{index}" class="stack"><RemedyDetails {remedy} {amounts} /></div>
        {@render take(remedy.change, `${id}-${index}`)}
      </div>
    {/each}
    {#if better}
      {@const gains = better.comparison.parties.map((each) => ({ ...each, amount: each.ownGain ?? 0 }))}
      <div class="piece" role="group" aria-label="Better for all">
        <div class="stack">
          <p>{better.sentence}</p>
          <Gains {gains} {amounts} />
          <details>
            <summary>Side by side</summary>
            <Comparison
              first={{ name: 'The proposal', explanation }}
              second={{ name: 'Better for all', explanation: better.explanation }}
              {amounts}
            />
          </details>
        </div>
        {@render useBetter(better.recommended)}
      </div>
    {/if}
  {/if}
</section>

{#if isComparing}<OptionsDialog {negotiation} onclose={() => (isComparing = false)} />{/if}

<style>
  section:not(.card) {
    margin-block: -0.5rem;
  }

  .line {
    display: flex;
    align-items: center;
    gap: 0.75rem;
  }

  .card .line {
    --control: 1.625rem;
    padding: 0.2rem 0.875rem 0.2rem 0.625rem;
    border-radius: 7px;
    background: var(--accent-wash);
  }

  .fold {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 0.4rem;
    min-width: 0;
    min-height: var(--control);
  }

  .fold > :global(:not(span)),
  .link {
    flex: none;
  }

  .link {
    min-height: 1.5rem;
  }

  .piece {
    display: flex;
    flex-wrap: wrap;
    align-items: flex-start;
    gap: 0.5rem 1.25rem;
    padding: 0.625rem 0.875rem;
  }

  .piece + .piece {
    border-top: 1px solid var(--rule);
  }

  .stack {
    flex: 1 1 22rem;
    gap: 0.35rem;
  }

  details > :global(table) {
    margin-block: 0.5rem;
  }
</style>
