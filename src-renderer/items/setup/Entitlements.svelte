<script lang="ts">
  import { sum } from '../../../src-core/basics/index.ts';
  import PartyName from '../../components/PartyName.svelte';
  import type { Mediation } from '../state/mediation.svelte.ts';

  const { mediation }: { mediation: Mediation } = $props();
  const { entitlements, amounts, parties } = $derived(mediation);
  const isShort = $derived(entitlements?.some((each) => each.shareOfRest < 0));
  const mayMove = $derived(
    (mediation.groups?.length ?? 0) > 0 ||
      mediation.items.some(({ salePrice, cost }) => (salePrice ?? cost) !== undefined),
  );
  const loans = $derived(parties.map(({ loan }) => amounts.read(loan) ?? 0));
  const hasLoans = $derived(loans.some((loan) => loan !== 0));
  // An entitlement counts the loan in with the capital.
  const lines = $derived(
    entitlements?.map(({ capital, shareOfRest, total }, index) => [
      ...(hasLoans ? [loans[index]] : []),
      capital - loans[index],
      shareOfRest,
      total,
    ]),
  );
</script>

<section class="card scrolls" aria-labelledby="entitlements">
  <div class="heading">
    <h2 id="entitlements">What each is entitled to</h2>
    <p class="soft">
      {hasLoans ? 'Loans and then capital are' : 'Capital is'} returned first, and the rest of the agreed net value
      goes by shares.
      {#if entitlements && mayMove}That allows for sales that are fixed. Other sales, shared costs and groups
        count once there is a proposal.{/if}
      {#if entitlements?.some((each) => each.total < 0)}An entitlement below zero is a burden to bear.{/if}
      {#if !entitlements}The amounts appear once the case is complete and every item has an agreed value.{/if}
    </p>
  </div>
  {#if lines}
    <table class="table">
      <thead>
        <tr>
          <th scope="col">Party</th>
          {#if hasLoans}<th scope="col" class="amount">Loan to the firm</th>{/if}
          <th scope="col" class="amount">Capital account</th>
          <th scope="col" class="amount">Share of the {isShort ? 'shortfall' : 'rest'}</th>
          <th scope="col" class="amount">Entitlement</th>
        </tr>
      </thead>
      <tbody>
        {#each lines as line, index (index)}
          <tr>
            <th scope="row"><PartyName {index} name={parties[index].name} /></th>
            {#each line as amount, column (column)}<td class="amount">{amounts.money(amount)}</td>{/each}
          </tr>
        {/each}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Together</th>
          {#each lines[0].keys() as column (column)}
            <td class="amount">{amounts.money(sum(lines.map((line) => line[column])))}</td>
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
