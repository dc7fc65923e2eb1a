<script lang="ts">
  import { sum } from '../../../src-core/basics/index.ts';
  import type { Explanation } from '../../../src-core/items/explain/index.ts';
  import BarChart from '../../components/BarChart.svelte';
  import { partyColour } from '../../components/party-colour.ts';
  import type { AmountTexts } from '../../locale/amounts.ts';

  const { explanation, amounts }: { explanation: Explanation; amounts: AmountTexts } = $props();
  const bars = $derived(
    explanation.lots.flatMap(({ name, total, entitlement }, party) =>
      total === null || !entitlement
        ? []
        : {
            label: name,
            value: total,
            text: amounts.money(total),
            colour: partyColour(party),
            mark: entitlement.total,
          },
    ),
  );
  const shortfall = $derived(-sum(explanation.lots.map((lot) => lot.difference ?? 0)));
</script>

{#if bars.length > 0 || explanation.schedule.length > 0}
  <div class="pair">
    {#if bars.length > 0}
      <section class="card padded stack" aria-labelledby="received">
        <div>
          <h2 id="received">Received against entitlement</h2>
          <p class="small soft">At agreed values. The dashed mark is the entitlement.</p>
        </div>
        <BarChart label="What each party receives" {bars} />
        {#if explanation.hasPrivateFigures}
          <p class="small soft">The verdict rests on own figures, so a lot may lie off its mark.</p>
        {/if}
        {#if shortfall > 0}
          <p class="small soft">
            Together the lots come to {amounts.money(shortfall)} less than the entitlements, after sales, costs
            and groups.
          </p>
        {/if}
      </section>
    {/if}
    {#if explanation.schedule.length > 0}
      <section class="card padded stack" aria-labelledby="payments">
        <h2 id="payments">Who pays whom</h2>
        <ol>
          {#each explanation.schedule as { sentence }, index (index)}<li>{sentence}</li>{/each}
        </ol>
      </section>
    {/if}
  </div>
{/if}

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr));
    gap: 0.625rem;
  }

  ol {
    display: grid;
    gap: 0.25rem;
    padding-left: 1.5rem;
    font-variant-numeric: tabular-nums;
  }
</style>
