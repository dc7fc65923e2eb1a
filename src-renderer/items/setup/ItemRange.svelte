<!-- @component The two ends of a value that is disputed or uncertain. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { ItemEntry } from '../../../src-core/items/case/index.ts';
  import { withRangeEnd } from '../../../src-core/items/edit/index.ts';
  import AmountField from '../../components/AmountField.svelte';
  import SharedTerms from '../../components/SharedTerms.svelte';
  import type { Mediation } from '../state/mediation.svelte.ts';

  const { mediation, item }: { mediation: Mediation; item: ItemEntry } = $props();
  const { open, amounts, faults } = $derived(mediation);
  const ENDS = [
    ['low', 'Lowest value'],
    ['high', 'Highest value'],
  ] as const;
  const index = $derived(mediation.itemIndex.get(item.id) ?? -1);
  const problem = $derived(faults.at('items', index, 'range'));
  let isOpen = $state(untrack(() => item.range !== undefined));
</script>

<details bind:open={isOpen}>
  <summary>Disputed value</summary>
  <div class="stack">
    <SharedTerms>
      {#each ENDS as [end, label] (end)}
        {@const isBlank = item.range?.[end] === ''}
        <AmountField
          {label}
          {amounts}
          stored={isBlank ? undefined : item.range?.[end]}
          problem={isBlank ? 'Give both ends, or neither.' : faults.at('items', index, 'range', end)}
          {...open.entry('Change a range', (file, amount?: string) =>
            withRangeEnd(file, item.id, end, amount),
          )}
        />
      {/each}
    </SharedTerms>
    {#if problem}<p class="problem">{problem}</p>{/if}
    <p class="small soft">
      The agreed value is then a working figure. Each party’s gain or loss is shown at both ends.
    </p>
  </div>
</details>

<style>
  .stack {
    gap: 0.5rem;
    margin-top: 0.5rem;
  }
</style>
