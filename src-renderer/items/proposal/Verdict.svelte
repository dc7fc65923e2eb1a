<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Scale from '@lucide/svelte/icons/scale';
  import { measureOf } from '../../../src-core/items/case/index.ts';
  import type { Explanation } from '../../../src-core/items/explain/index.ts';
  import type { AmountTexts } from '../../locale/amounts.ts';
  import { unbroken } from '../../locale/words.ts';

  interface Props {
    explanation: Explanation;
    amounts: AmountTexts;
    /** `searching` while better may follow, and `rechecked` when the division was made for earlier figures. */
    stage: 'final' | 'searching' | 'rechecked';
  }

  const { explanation, amounts, stage }: Props = $props();
  const { verdict, advice } = $derived(explanation);
  const isProvisional = $derived(stage === 'searching');
  const quality = $derived(
    {
      final: [verdict.quality, ...(advice?.bounds ?? [])].join(' '),
      searching: 'The best so far. Stop keeps it.',
      rechecked: 'It was made for earlier figures, so there may now be a better one.',
    }[stage],
  );
  const Icon = $derived({ exact: CircleCheck, within: Scale, short: CircleAlert }[verdict.outcome]);
  const other = $derived(measureOf(verdict.goal) === 'equity' ? verdict.envy : verdict.equity);
</script>

<section class={['card', verdict.outcome]} aria-label="Verdict">
  <span class="icon"><Icon /></span>
  <div class="words">
    <p aria-live={isProvisional ? 'off' : 'polite'} aria-atomic="true">
      <span class="headline">{verdict.headline.sentence}</span>
      <span class="soft">{unbroken(`(${verdict.headline.term})`)}</span>
    </p>
    {#if verdict.shortfall && !isProvisional}<p>{verdict.shortfall}</p>{/if}
    <p class="soft">
      {unbroken(quality)}
    </p>
    <details class="soft">
      <summary>What else is guaranteed</summary>
      <p>{other.sentence} ({other.term})</p>
      <p>{verdict.theorem} {advice?.uncovered}</p>
      {#if advice?.noneBetter}<p>{advice.noneBetter}</p>{/if}
    </details>
  </div>
  {#if advice}
    <dl>
      <dt class="soft">Largest envy</dt>
      <dd class="amount">{amounts.money(advice.largestEnvy)}</dd>
      <dt class="soft">Largest inequity</dt>
      <dd class="amount">{amounts.money(advice.largestInequity)}</dd>
      <dt class="soft">Total value{explanation.hasPrivateFigures ? ', by own figures' : ''}</dt>
      <dd class="amount">{amounts.money(advice.total)}</dd>
    </dl>
  {/if}
</section>

<style>
  section {
    --tone: var(--accent);
    display: flex;
    flex-wrap: wrap;
    align-items: flex-start;
    gap: 0.5rem 0.75rem;
    padding: 0.875rem 1.125rem;
    border-top: 3px solid var(--tone);
  }

  .exact {
    --tone: var(--good);
  }

  .short {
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
    gap: 0.15rem;
  }

  .headline {
    margin-right: 0.25rem;
    font: 600 1.0625rem / 1.35 var(--sans);
    letter-spacing: -0.01em;
  }

  details p {
    margin-top: 0.25rem;
  }

  dl {
    display: grid;
    grid-template-columns: auto auto;
    gap: 0.2rem 1rem;
    margin-left: 0.75rem;
    padding-left: 1.25rem;
    border-left: 1px solid var(--rule);
  }

  dd {
    font-weight: 600;
  }
</style>
