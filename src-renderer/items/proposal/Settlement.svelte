<!-- @component The money behind the lots: who is paid what and when, and the accounts. -->
<script lang="ts">
  import { paymentsInBrief, type Explanation } from '../../../src-core/items/explain/index.ts';
  import { accountBlocks, disputeBlocks, paymentBlocks } from '../../../src-core/items/report/index.ts';
  import BarChart from '../../components/BarChart.svelte';
  import { partyColour } from '../../components/party-colour.ts';
  import type { AmountTexts } from '../../locale/amounts.ts';
  import { unbroken } from '../../locale/words.ts';
  import FoldedBlocks from './FoldedBlocks.svelte';

  const { explanation, amounts }: { explanation: Explanation; amounts: AmountTexts } = $props();
  const { lots, transfers, paid, claims, disputes, accounts } = $derived(explanation);
  const payments = $derived(paymentsInBrief(explanation));
  const hasSchedule = $derived(paid.length > 0 || transfers.some(({ month }) => month > 0));
  const bars = $derived(
    lots.flatMap(({ name, total, entitlement }, party) =>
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
</script>

{#if bars.length > 0 || payments.length > 0}
  <div class="pair">
    {#if payments.length > 0}
      <section class="card padded stack" aria-labelledby="payments">
        <h2 id="payments">Who is paid, and when</h2>
        <ol>
          {#each payments as sentence, index (index)}<li>{unbroken(sentence)}</li>{/each}
        </ol>
        {#each claims as { sentence }, index (index)}<p>{unbroken(sentence)}</p>{/each}
      </section>
    {/if}
    {#if bars.length > 0}
      <section class="card padded stack" aria-labelledby="received">
        <div>
          <h2 id="received">Each lot against its due</h2>
          <p class="small soft">At agreed values. The dashed mark is the due.</p>
        </div>
        <BarChart label="What each party receives" {bars} />
        {#if explanation.hasPrivateFigures && explanation.verdict.goal !== 'entitled'}
          <p class="small soft">This goal goes by own figures, so a lot may lie off its mark.</p>
        {/if}
      </section>
    {/if}
  </div>
{/if}
{#if hasSchedule}<FoldedBlocks
    title="Every payment, by date"
    blocks={() => paymentBlocks(explanation)}
  />{/if}
{#if disputes.length > 0}
  <FoldedBlocks title="Disputed values" isOpen blocks={() => disputeBlocks(explanation)} />
{/if}
{#if accounts}<FoldedBlocks title="The accounts" blocks={() => accountBlocks(explanation)} />{/if}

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
