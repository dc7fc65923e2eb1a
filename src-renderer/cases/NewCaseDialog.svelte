<script lang="ts">
  import type { Occasion } from '../../src-core/items/case/index.ts';
  import { startedFor } from '../../src-core/items/edit/index.ts';
  import { KINDS } from '../../src-core/kinds.ts';
  import CurrencySelect from '../components/CurrencySelect.svelte';
  import Dialog from '../components/Dialog.svelte';
  import OccasionChoice from '../components/OccasionChoice.svelte';
  import { system } from '../locale/system.svelte.ts';
  import { usualCurrency } from '../locale/usual-currency.ts';
  import { app } from '../state/app.svelte.ts';
  import { KIND_WORDS, type OtherKind } from './kind-words.ts';

  const { onclose }: { onclose: () => void } = $props();
  let title = $state('');
  let answer = $state<Occasion | OtherKind>('separation');
  let currency = $state(usualCurrency(system.region));

  const isOccasion = (key: string): key is Occasion => !(key in KIND_WORDS);

  function create(): void {
    const file = isOccasion(answer)
      ? startedFor(KINDS.items.blank(title.trim(), currency), answer)
      : KINDS[answer].blank(title.trim(), currency);
    onclose();
    void app.startCase(file);
  }
</script>

<Dialog title="New case" width="32rem" {onclose} onsubmit={create}>
  <label class="field">
    <span>Title</span><input placeholder="The firm’s name" bind:value={title} data-autofocus />
  </label>
  <OccasionChoice bind:value={answer} others={KIND_WORDS} />
  {#if isOccasion(answer) || KIND_WORDS[answer].hasCurrency}
    <CurrencySelect value={currency} onchange={(code) => (currency = code)} />
  {/if}
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary">Create</button>
  {/snippet}
</Dialog>
