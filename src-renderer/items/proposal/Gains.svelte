<script lang="ts">
  import type { AdvisedChange } from '../../../src-core/items/explain/index.ts';
  import { signed } from '../../../src-core/money/index.ts';
  import PartyName from '../../components/PartyName.svelte';
  import type { AmountTexts } from '../../locale/amounts.ts';

  const { gains, amounts }: { gains: AdvisedChange['gains']; amounts: AmountTexts } = $props();
</script>

<div class="row">
  <span class="soft">Gain or loss, by own figures:</span>
  <ul class="plain-list row" aria-label="Each party’s gain">
    {#each gains as { party, name, amount }, index (party)}
      <li><PartyName {index} {name} /> <strong class="amount">{signed(amounts.money, amount)}</strong></li>
    {/each}
  </ul>
</div>

<style>
  ul {
    column-gap: 1.5rem;
  }
</style>
