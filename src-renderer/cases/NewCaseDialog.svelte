<script lang="ts">
  import type { Occasion } from '../../src-core/items/case/index.ts';
  import { startedFor } from '../../src-core/items/edit/index.ts';
  import { KINDS, type KindName } from '../../src-core/kinds.ts';
  import CurrencySelect from '../components/CurrencySelect.svelte';
  import Dialog from '../components/Dialog.svelte';
  import OccasionChoice from '../components/OccasionChoice.svelte';
  import { system } from '../locale/system.svelte.ts';
  import { usualCurrency } from '../locale/usual-currency.ts';
  import { app } from '../state/app.svelte.ts';
  import { KIND_WORDS } from './kind-words.ts';

  const { onclose }: { onclose: () => void } = $props();
  let title = $state('');
  let kind = $state<KindName>('items');
  let occasion = $state<Occasion>('separation');
  let currency = $state(usualCurrency(system.region));

  function create(): void {
    const file = KINDS[kind].blank(title.trim(), currency);
    onclose();
    void app.startCase(file.kind === 'items' ? startedFor(file, occasion) : file);
  }
</script>

<Dialog title="New case" width="32rem" {onclose} onsubmit={create}>
  <label class="field">
    <span>Title</span><input placeholder="The firm’s name" bind:value={title} data-autofocus />
  </label>
  <fieldset class="field">
    <legend>What is to be divided</legend>
    {#each Object.entries(KIND_WORDS) as [value, each] (value)}
      <label class="choice">
        <input type="radio" name="kind" {value} bind:group={kind} />
        <span><strong>{each.name}</strong><br /><span class="small soft">{each.about}</span></span>
      </label>
    {/each}
  </fieldset>
  {#if kind === 'items'}<OccasionChoice bind:value={occasion} />{/if}
  {#if KIND_WORDS[kind].hasCurrency}<CurrencySelect
      value={currency}
      onchange={(code) => (currency = code)}
    />{/if}
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary">Create</button>
  {/snippet}
</Dialog>

<style>
  .choice {
    gap: 0.75rem;
    padding: 0.4rem 0.75rem;
    border-radius: var(--radius);
  }

  .choice:has(:checked) {
    background: var(--accent-wash);
  }
</style>
