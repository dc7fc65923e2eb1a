<!-- @component What a change of terms would do: its promise, any new values, and each party's gain or loss. -->
<script lang="ts">
  import type { AdvisedChange } from '../../../src-core/items/explain/index.ts';
  import type { AmountTexts } from '../../locale/amounts.ts';
  import Gains from './Gains.svelte';

  const { remedy, amounts }: { remedy: AdvisedChange; amounts: AmountTexts } = $props();
  const { sentence, notes, values, gains } = $derived(remedy);
</script>

<p>{sentence}</p>
{#if values.length > 0}
  <table class="table" aria-label="Contested values">
    <thead>
      <tr>
        <th scope="col">Item</th>
        <th scope="col">Why it is contested</th>
        <th scope="col" class="amount">Agreed now</th>
        <th scope="col" class="amount">Advised</th>
      </tr>
    </thead>
    <tbody>
      {#each values as { id, name, reason, from, to } (id)}
        <tr>
          <th scope="row">{name}</th>
          <td>{reason}</td>
          <td class="amount">{amounts.money(from)}</td>
          <td class="amount"><strong>{amounts.money(to)}</strong></td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}
{#if gains.length > 0}<Gains {gains} {amounts} />{/if}
{#each notes as note (note)}<p class="small soft">{note}</p>{/each}

<style>
  .table :is(th, td) {
    padding: 0.2rem 0.75rem 0.2rem 0;
  }
</style>
