<!-- @component Offers the sheet's equity rows as the parties' capital, and shows what each party would have. -->
<script lang="ts">
  import { sum } from '../../src-core/basics/index.ts';
  import type { CapitalAccount } from '../../src-core/sheet/index.ts';
  import OwnersCapital from './OwnersCapital.svelte';
  import type { Reading } from './reading.svelte.ts';

  const { reading }: { reading: Reading } = $props();
  const id = $props.id();
  const { capitalAccounts, draft, sums } = $derived(reading.preview);
  const isTaken = $derived(reading.choices.capital ?? false);
  const owners = $derived([...draft.parties.map(({ name }) => name), null]);
  const owned = $derived(capitalAccounts.filter(({ owner }) => owner !== null));

  function accountsOf(party: string | null): CapitalAccount[] {
    return capitalAccounts.filter(({ owner }) => owner === party);
  }
</script>

{#if capitalAccounts.length > 0 && draft.parties.length === 0}
  <p class="small soft">The sheet has equity rows. Name the parties to give each their capital.</p>
{:else if capitalAccounts.length > 0}
  <section class="card stack" aria-label="Capital" inert={reading.showsOtherSheets}>
    <div>
      <label class="choice">
        <input
          type="checkbox"
          checked={isTaken}
          onchange={({ currentTarget }) => reading.choose({ capital: currentTarget.checked })}
        />
        <strong>Use equity as capital accounts</strong>
      </label>
      <p class="small soft">Each party then gets their capital back before the rest is shared.</p>
    </div>
    {#each owners as owner (owner)}
      {@const accounts = accountsOf(owner)}
      {#if accounts.length > 0}<OwnersCapital {reading} {owner} {accounts} idPrefix={id} />{/if}
    {/each}
    {#if isTaken && sums && owned.length > 0}
      {@const left = sums.net - sums.loans - sum(owned.map(({ amount }) => amount))}
      <div class="left">
        <p class="row">
          <strong>{left < 0 ? 'Loss to be shared' : 'Left to be shared'}</strong>
          <strong class="amount push">{reading.money(Math.abs(left))}</strong>
        </p>
        <p class="small soft">
          The sheet’s net value, less the parties’ {sums.loans === 0 ? 'capital' : 'loans and capital'}.
        </p>
      </div>
    {/if}
  </section>
{/if}

<style>
  section {
    gap: 0.5rem;
    padding: 0.625rem 0.75rem;
  }

  .left {
    padding-top: 0.5rem;
    border-top: 1px solid var(--rule-strong);
  }
</style>
