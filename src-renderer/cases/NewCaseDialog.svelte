<script lang="ts">
  import type { CaseFile } from '../../src-core/kinds.ts';
  import CurrencySelect from '../components/CurrencySelect.svelte';
  import Dialog from '../components/Dialog.svelte';
  import { system } from '../locale/system.ts';
  import { app } from '../state/app.svelte.ts';
  import { blankCase, usualCurrency } from './new-case.ts';

  const { onclose }: { onclose: () => void } = $props();
  const KINDS: { kind: CaseFile['kind']; name: string; about: string }[] = [
    {
      kind: 'items',
      name: 'A firm’s assets and debts',
      about: 'Each item goes whole to one party, and cash evens out the lots.',
    },
    {
      kind: 'cake',
      name: 'Something divisible',
      about: 'A strip of land or a calendar, in one connected piece for each party.',
    },
    { kind: 'graph', name: 'A network', about: 'Clients or referrals, split into parts of like value.' },
  ];
  let title = $state('');
  let kind = $state<CaseFile['kind']>('items');
  let currency = $state(usualCurrency(system.locale));

  function create(): void {
    const file = blankCase(kind, title.trim(), currency);
    onclose();
    void app.addCase(file);
  }
</script>

<Dialog title="New case" width="32rem" {onclose} onsubmit={create}>
  <label class="field">
    <span>Title</span><input placeholder="The firm’s name" bind:value={title} data-autofocus />
  </label>
  <fieldset class="field">
    <legend>What is to be divided</legend>
    {#each KINDS as each (each.kind)}
      <label class="choice">
        <input type="radio" name="kind" value={each.kind} bind:group={kind} />
        <span><strong>{each.name}</strong><br /><span class="small soft">{each.about}</span></span>
      </label>
    {/each}
  </fieldset>
  {#if kind !== 'graph'}<CurrencySelect value={currency} onchange={(code) => (currency = code)} />{/if}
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
