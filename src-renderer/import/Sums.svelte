<!-- @component What the items come to, at agreed values. -->
<script lang="ts">
  import type { Amount } from '../../src-core/money/index.ts';
  import type { Reading } from './reading.svelte.ts';

  const { reading, hasEqualShares }: { reading: Reading; hasEqualShares: boolean } = $props();
  const figures = $derived.by((): [label: string, amount: Amount][] => {
    const { sums, draft } = reading.preview;
    if (!sums || draft.items.length === 0) return [];
    const loans: [string, Amount] = ['Partners’ loans', sums.loans];
    return [
      ['Assets', sums.assets],
      ['Cash', sums.cash],
      ['Debts', sums.debts],
      ['Net value', sums.net],
      ...(draft.parties.some(({ loan }) => loan !== undefined) ? [loans] : []),
    ];
  });
</script>

<dl class="row" aria-label="Sums">
  {#each figures as [label, amount] (label)}
    <div>
      <dt class="small soft">{label}</dt>
      <dd class="amount">{reading.money(amount)}</dd>
    </div>
  {/each}
  <!-- The share fields may be scrolled out of sight, and this never is. -->
  {#if hasEqualShares}
    <div>
      <dt class="small soft">Shares</dt>
      <dd>Equal</dd>
    </div>
  {/if}
</dl>

<style>
  dl {
    gap: 0.25rem 1rem;
  }

  dd {
    font-weight: 600;
    text-align: start;
  }
</style>
