<!-- @component Who gets their due and whether creditors are paid; then how the lots compare. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Scale from '@lucide/svelte/icons/scale';
  import { measureOf } from '../../../src-core/items/case/index.ts';
  import { isMoneyOnly, type Explanation } from '../../../src-core/items/explain/index.ts';
  import { unbroken } from '../../locale/words.ts';
  import type { Negotiation } from '../state/negotiation.svelte.ts';
  import LimitCautions from './LimitCautions.svelte';

  const { negotiation, explanation }: { negotiation: Negotiation; explanation: Explanation } = $props();
  const { solving, limits, isProvisional, status } = $derived(negotiation);
  const { amounts } = $derived(negotiation.mediation);
  const { verdict, advice } = $derived(explanation);
  const Icon = $derived({ good: CircleCheck, caution: Scale, alert: CircleAlert }[verdict.tone]);
  const other = $derived(measureOf(verdict.goal) === 'equity' ? verdict.envy : verdict.equity);
  const isCompared = $derived(!isMoneyOnly(explanation));
  const isRechecked = $derived(status?.state === 'changed');

  /** At agreed values alone, an item is worth the same in any hands. */
  const isBlindToWishes = $derived(
    !explanation.hasPrivateFigures &&
      explanation.lots.some(({ items }) =>
        items.some(({ locked, goesWith }) => !locked && goesWith === null),
      ),
  );

  /** The bound is for the mediator, and holds only for the goal that was searched for. */
  const leftToGain = $derived(verdict.goal === negotiation.goal ? negotiation.advice?.leftToGain : undefined);

  const standing = $derived.by(() => {
    if (isProvisional) return 'The best so far. Stop keeps it.';
    if (isRechecked) return 'It was made for earlier figures, so there may now be a better one.';
    if (verdict.isOutdone) return 'Another division is better for all.';
    if (verdict.proven && isBlindToWishes)
      return 'Proven best, but nobody has said who wants what, so other divisions may tie.';
    if (verdict.proven) return 'Proven best.';
    if (negotiation.line) return 'Made by the construction that is drawn below the lots.';
    if (verdict.endedEarly && !leftToGain) return 'The search ended early, so it is not proven best.';
    return verdict.method === 'manual' ? 'Set by hand, and checked.' : 'Checked, but not proven best.';
  });
</script>

{#snippet figure(label: string, amount: number)}
  <div>
    <dt class="soft">{label}</dt>
    <dd class="amount">{amounts.money(amount)}</dd>
  </div>
{/snippet}

<section class={['card', verdict.tone]} aria-label="Verdict">
  <span class="icon"><Icon /></span>
  <div class="words">
    <div class="line">
      <div class="words" aria-live={isProvisional ? 'off' : 'polite'} aria-atomic="true">
        <p class="lead">{unbroken(verdict.lead)}</p>
        <p>
          {unbroken(verdict.notes.join(' '))}
          {#if isCompared}
            {verdict.headline.sentence === verdict.lead ? '' : verdict.headline.sentence}
            <span class="soft">{unbroken(`(${verdict.headline.term})`)}</span>
          {/if}
        </p>
      </div>
      {#if verdict.offersEntitled && solving.isAllowed && !solving.run.isRunning}
        <button class="button" onclick={() => solving.solveFor('entitled')}>Solve for everyone’s due</button>
      {/if}
    </div>
    <LimitCautions {limits} />
    {#if leftToGain && !solving.run.isRunning}
      <p class="soft">
        The search ended early. {unbroken(leftToGain)}
        <button
          class="link"
          title="For up to a minute. Stop keeps the best so far."
          onclick={() => solving.searchOn()}
        >
          Search on
        </button>
      </p>
    {/if}
    <div class="line">
      <details class="soft">
        <summary><span class="soft">{standing}</span> What else is guaranteed</summary>
        {#if !isProvisional && !isRechecked}
          <p>{unbroken([verdict.quality, ...(advice?.bounds ?? [])].join(' '))}</p>
        {/if}
        {#if verdict.shortfall && !isProvisional}<p>{verdict.shortfall}</p>{/if}
        {#if !isCompared}<p>{verdict.headline.sentence} ({verdict.headline.term})</p>{/if}
        <p>{other.sentence} ({other.term})</p>
        {#if verdict.citesTheorem}<p>{verdict.theorem}</p>{/if}
        {#if verdict.shortfall && advice?.uncovered}<p>{advice.uncovered}</p>{/if}
        {#if advice?.noneBetter}<p>{advice.noneBetter}</p>{/if}
      </details>
      {#if advice && isCompared && (explanation.hasPrivateFigures || advice.largestEnvy > 0)}
        <dl class="small">
          {@render figure('Largest envy', advice.largestEnvy)}
          {@render figure('Largest inequity', advice.largestInequity)}
          {@render figure(`Total value${explanation.hasPrivateFigures ? ', own figures' : ''}`, advice.total)}
        </dl>
      {/if}
    </div>
  </div>
</section>

<style>
  section {
    --tone: var(--accent);
    display: flex;
    align-items: flex-start;
    gap: 0.5rem 0.75rem;
    padding: 0.625rem 1rem;
    border-top: 3px solid var(--tone);
  }

  .good {
    --tone: var(--good);
  }

  .alert {
    --tone: var(--bad);
  }

  .icon {
    display: flex;
    padding-top: 0.1rem;
    color: var(--tone);
    font-size: 1.2rem;
  }

  .words {
    display: grid;
    flex: 1 1 20rem;
    min-width: 0;
    gap: 0.15rem;
  }

  .lead {
    font: 600 1rem / 1.35 var(--sans);
    letter-spacing: -0.01em;
  }

  details p {
    margin-top: 0.25rem;
  }

  .line,
  dl {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0.15rem 1rem;
  }

  details {
    flex: 1 1 auto;
  }

  dl div {
    display: flex;
    gap: 0.35rem;
  }

  dd {
    font-weight: 600;
  }
</style>
