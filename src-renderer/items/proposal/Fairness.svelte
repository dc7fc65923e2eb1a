<!-- @component The grid of pairs with the chosen one's explanation, and every lot through each party's eyes. -->
<script lang="ts">
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import { measureOf } from '../../../src-core/items/case/index.ts';
  import { isMoneyOnly, type Explanation } from '../../../src-core/items/explain/index.ts';
  import { possessive } from '../../../src-core/text/index.ts';
  import BarChart from '../../components/BarChart.svelte';
  import { partyColour } from '../../components/party-colour.ts';
  import PartyName from '../../components/PartyName.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import type { AmountTexts } from '../../locale/amounts.ts';
  import PairDetail from './PairDetail.svelte';
  import PairGrid from './PairGrid.svelte';

  const { explanation, amounts }: { explanation: Explanation; amounts: AmountTexts } = $props();
  const { lots, views, verdict } = $derived(explanation);
  const CHARTS_UP_TO = 12;

  let chosenMeasure = $state<'envy' | 'equity'>();
  let chosen = $state.raw<{ party: string; other: string }>();
  const hasBoth = $derived(explanation.hasPrivateFigures && explanation.equity.length > 0);
  const measure = $derived(hasBoth ? (chosenMeasure ?? measureOf(verdict.goal)) : 'envy');
  const pairs = $derived(explanation[measure]);
  const pair = $derived(
    pairs.find(({ party, other }) => party === chosen?.party && other === chosen.other) ??
      pairs.toSorted((a, b) => b.amount - a.amount).at(0),
  );
  /** Where capital accounts take up the whole net value, every lot may stand at zero. */
  const hasBars = $derived(views.some((view) => view.lots.some((lot) => lot.standing !== 0)));
  const charted = $derived(
    views.filter((view) => views.length <= CHARTS_UP_TO || view.party === pair?.party),
  );
  /** At agreed values alone, lots without envy have nothing more to tell than that each meets its due. */
  const isPlainlyFair = $derived(!explanation.hasPrivateFigures && pairs.every(({ amount }) => amount <= 0));
  const isPlain = $derived(lots.every((lot) => lot.share === lots[0].share && lot.capital === 0));
</script>

{#if pair && !isPlainlyFair && !isMoneyOnly(explanation)}
  <section class="stack" aria-labelledby="pairs">
    <div class="row">
      <h2 id="pairs">Pair by pair</h2>
      <span class="small soft hint">
        {measure === 'envy'
          ? 'How much each would rather have another’s lot.'
          : 'How far each is behind another, both by their own figures.'}
        Choose a cell for the reason.
      </span>
      {#if hasBoth}
        <Segmented
          label="What to compare"
          options={[
            { value: 'envy', label: 'Envy' },
            { value: 'equity', label: 'Equity' },
          ]}
          value={measure}
          onchange={(value) => (chosenMeasure = value)}
        />
      {/if}
    </div>
    <div class="card">
      <PairGrid {explanation} {measure} {amounts} chosen={pair} onchoose={(next) => (chosen = next)} />
      <PairDetail {explanation} {measure} {amounts} {pair} />
    </div>
  </section>

  {#if hasBars}<section class="stack" aria-labelledby="views">
      <div class="row">
        <h2 id="views">Every lot, through each party’s eyes</h2>
        <span class="small soft hint">
          {isPlain ? '' : 'After capital, and scaled to the viewer’s share.'} The dashed mark is their own lot.
          A higher figure is envy, unless it is only rounding.
        </span>
      </div>
      <div class="charts">
        {#each charted as view (view.party)}
          {@const own = lots.findIndex((lot) => lot.party === view.party)}
          <div class="card padded stack">
            <h3>
              <PartyName
                index={own}
                name={explanation.hasPrivateFigures
                  ? `By ${possessive(view.name)} figures`
                  : `From ${possessive(view.name)} side`}
              />
            </h3>
            <BarChart
              label="The lots as {view.name} sees them"
              bars={view.lots.map(({ name, standing, standingText }, party) => ({
                label: name,
                value: standing,
                text: standingText,
                colour: partyColour(party),
                muted: party !== own,
                mark: view.lots[own].standing,
              }))}
            />
          </div>
        {/each}
      </div>
    </section>{/if}
{:else if !pair && lots.length > 1 && !isMoneyOnly(explanation)}
  <p class="row soft">
    <EyeOff />The comparisons rest on private figures. Each party sees theirs when they are the one looking.
  </p>
{/if}

<style>
  section {
    gap: 0.5rem;
    margin-top: 0.25rem;
  }

  .hint {
    flex: 1 1 10rem;
    margin-left: 0.25rem;
  }

  .charts {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr));
    gap: 0.625rem;
  }

  .charts .card {
    content-visibility: auto;
    contain-intrinsic-block-size: auto 12rem;
    gap: 0.4rem;
  }
</style>
