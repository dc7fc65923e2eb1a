<script lang="ts">
  import { totalClaims, type Appraisal, type Lot } from '../../../src-core/items/explain/index.ts';
  import { signed } from '../../../src-core/money/index.ts';
  import AmountField from '../../components/AmountField.svelte';
  import type { Negotiation } from '../state/negotiation.svelte.ts';

  interface Props {
    negotiation: Negotiation;
    party: number;
    appraisal: Appraisal;
    /** These hold for any lot, so that the lines of all the lots stand level. */
    hasCash: boolean;
    hasDifferences: boolean;
    hasInstalments: boolean;
    /** Given at agreed values, where there is a due to set the total against. */
    lot: Lot | undefined;
  }

  const { negotiation, party, appraisal, hasCash, hasDifferences, hasInstalments, lot }: Props = $props();
  const { amounts } = $derived(negotiation.mediation);

  /** What a party could not pay is a debt, and must not read as a gain. */
  const claims = $derived(negotiation.appraisal?.claims ?? []);
  const owed = $derived(lot ? totalClaims('from', lot.party, claims) : 0);
  const held = $derived(lot ? totalClaims('to', lot.party, claims) : 0);

  /** An amount that could not be taken stays in its field until the proposal changes. */
  let refused: { stored: string; reason: string } | undefined = $derived(void negotiation.explanation);

  function typeCash(stored = '0'): void {
    const amount = amounts.read(stored);
    const reason = amount === undefined ? amounts.fault(stored) : negotiation.edits.typeCash(party, amount);
    refused = reason === undefined ? undefined : { stored, reason };
  }
</script>

{#snippet figure(label: string, text: string, kind = '')}
  <p class={kind}><span>{label}</span> <span class="amount">{text}</span></p>
{/snippet}

{#if appraisal.total !== null}
  {@render figure('Total', amounts.money(appraisal.total), 'total')}
{:else}
  <p class="small soft">No total: not every item has an agreed value.</p>
{/if}
{#if lot?.entitlement && lot.difference !== null}
  {@render figure('Due', amounts.money(lot.entitlement.total), 'soft')}
  {#if lot.short > 0}
    {@render figure('Short by', amounts.money(lot.short), 'short')}
  {:else if owed > 0}
    {@render figure(held > 0 ? 'Still owes, net' : 'Still owes', amounts.money(owed - held), 'short')}
  {:else if hasDifferences}
    {@render figure('Difference', signed(amounts.money, lot.difference), 'soft')}
  {/if}
{/if}
{#if hasCash && negotiation.edits.arePossible}
  <div class="cash">
    <span aria-hidden="true">Cash</span>
    <AmountField
      bare
      label="Cash for {appraisal.name}"
      {amounts}
      stored={refused?.stored ?? amounts.write(appraisal.cash)}
      problem={refused?.reason}
      oncommit={typeCash}
      ondraft={() => negotiation.mediation.open.draft()}
    />
  </div>
{:else if hasCash}
  {@render figure('Cash', amounts.money(appraisal.cash), 'fixed')}
{/if}
{#if hasInstalments && lot}
  {@render figure('at closing', amounts.money(lot.cash - lot.deferred), 'soft part')}
  {@render figure('later', amounts.money(lot.deferred), 'soft part')}
{/if}

<style>
  p,
  .cash {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 0.5rem;
    padding-block: 0.05rem;
  }

  .cash {
    margin: 0.15rem -0.375rem 0 0;
  }

  .cash > :global(.field) {
    width: max(8.25rem, var(--figures-width) + 1rem);
  }

  .cash :global(input) {
    min-height: 1.625rem;
    padding: 0 calc(0.375rem - 1px);
  }

  .fixed {
    margin-top: 0.15rem;
    line-height: 1.625rem;
  }

  .part {
    padding: 0 0 0 0.6rem;
  }

  .short {
    color: var(--bad);
    font-weight: 600;
  }

  .total {
    font-weight: 600;
  }
</style>
