<!-- @component A party's part of what is kept together. Nobody places those items, so they cannot be moved. -->
<script lang="ts">
  import Users from '@lucide/svelte/icons/users';
  import { sum } from '../../../src-core/basics/index.ts';
  import type { Appraisal } from '../../../src-core/items/explain/index.ts';
  import type { AmountTexts } from '../../locale/amounts.ts';

  const { stakes, amounts }: { stakes: Appraisal['stakes']; amounts: AmountTexts } = $props();
  const MOST_UNFOLDED = 3;
  const nets = $derived(stakes.flatMap(({ net }) => net ?? []));
</script>

{#snippet list()}
  {#each stakes as { id, name, part, net } (id)}
    <p title="Kept together. Change that under Assets and debts.">
      <span class="mark" role="img" aria-label="Kept together"><Users /></span>
      <span class="name">{name} <span class="small soft">{part}</span></span>
      {#if net !== null}<span class="amount">{amounts.money(net)}</span>{/if}
    </p>
  {/each}
{/snippet}

{#if stakes.length > MOST_UNFOLDED}
  <details>
    <summary>
      {#if nets.length === stakes.length}<span class="amount">{amounts.money(sum(nets))}</span>{/if}
      Part of {stakes.length} items kept together
    </summary>
    {@render list()}
  </details>
{:else}
  {@render list()}
{/if}

<style>
  p,
  summary {
    padding: 0.2rem 0.5rem;
    line-height: 1.3;
  }

  p {
    display: flex;
    align-items: baseline;
    gap: 0.35rem;
  }

  summary {
    width: auto;
  }

  summary .amount {
    float: right;
    margin-left: 0.35rem;
    color: var(--ink);
  }

  .name {
    flex: 1;
    min-width: 0;
  }

  .mark {
    color: var(--ink-soft);
    font-size: 0.6875rem;
    translate: 0 1px;
  }
</style>
