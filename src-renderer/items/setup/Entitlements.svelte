<script lang="ts">
  import { sum } from '../../../src-core/basics/index.ts';
  import PartyName from '../../components/PartyName.svelte';
  import type { Mediation } from '../state/mediation.svelte.ts';

  const { mediation }: { mediation: Mediation } = $props();
  const { entitlements, amounts, parties } = $derived(mediation);
  const isShort = $derived(entitlements?.some((each) => each.shareOfRest < 0));
  const PARTS = ['capital', 'shareOfRest', 'total'] as const;
</script>

<section class="card scrolls" aria-labelledby="entitlements">
  <div class="heading">
    <h2 id="entitlements">What each is entitled to</h2>
    <p class="soft">
      Capital is returned first, and the rest of the agreed net value goes by shares.
      {#if entitlements?.some((each) => each.total < 0)}An entitlement below zero is a burden to bear.{/if}
      {#if !entitlements}The amounts appear once the case is complete and every item has an agreed value.{/if}
    </p>
  </div>
  {#if entitlements}
    <table class="table">
      <thead>
        <tr>
          <th scope="col">Party</th>
          <th scope="col" class="amount">Capital account</th>
          <th scope="col" class="amount">Share of the {isShort ? 'shortfall' : 'rest'}</th>
          <th scope="col" class="amount">Entitlement</th>
        </tr>
      </thead>
      <tbody>
        {#each entitlements as entitlement, index (index)}
          <tr>
            <th scope="row"><PartyName {index} name={parties[index].name} /></th>
            {#each PARTS as part (part)}<td class="amount">{amounts.money(entitlement[part])}</td>{/each}
          </tr>
        {/each}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Together</th>
          {#each PARTS as part (part)}
            <td class="amount">{amounts.money(sum(entitlements.map((each) => each[part])))}</td>
          {/each}
        </tr>
      </tfoot>
    </table>
  {/if}
</section>

<style>
  .heading {
    padding: 0.875rem 1.125rem;
  }

  th,
  td {
    padding-inline: 1.125rem;
  }

  tbody th {
    max-width: 16rem;
  }
</style>
