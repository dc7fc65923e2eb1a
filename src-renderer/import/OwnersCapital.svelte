<!-- @component One party's equity rows and their sum, or those that are nobody's. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { sum } from '../../src-core/basics/index.ts';
  import type { CapitalAccount } from '../../src-core/sheet/index.ts';
  import { counted } from '../locale/words.ts';
  import type { Reading } from './reading.svelte.ts';

  const MOST_SHOWN = 200;

  interface Props {
    reading: Reading;
    owner: string | null;
    accounts: readonly CapitalAccount[];
    /** The same for every owner, so that a row's control can be found after it has moved. */
    idPrefix: string;
  }

  const { reading, owner, accounts, idPrefix }: Props = $props();
  const title = $derived(owner ?? 'Nobody’s own');
  const { parties } = $derived(reading.preview.draft);

  /** The row moves under its new owner, and the keyboard's place follows it. */
  async function give(row: string, { id, value }: HTMLSelectElement): Promise<void> {
    reading.choose({ owners: { [row]: value } });
    await reading.settled();
    await tick();
    if (document.activeElement === document.body) document.getElementById(id)?.focus();
  }
</script>

<div class="owner" role="group" aria-label={title}>
  <p class="line">
    <strong class="name">{title}</strong>
    <strong class="amount">{reading.money(sum(accounts.map(({ amount }) => amount)))}</strong>
  </p>
  {#each accounts.slice(0, MOST_SHOWN) as { row, name, amount } (row)}
    <div class="line small">
      <span class="name">{name}</span>
      {#if reading.choices.capital}
        <select
          id="{idPrefix}-{encodeURIComponent(row)}"
          aria-label="Whose capital is {name}?"
          value={reading.pending(({ owners }) => owners?.[row]) ?? owner ?? ''}
          onchange={({ currentTarget }) => give(row, currentTarget)}
        >
          <option value="">Nobody’s</option>
          {#each parties as party (party.id)}<option value={party.name}>{party.name}</option>{/each}
        </select>
      {/if}
      <span class="amount">{reading.money(amount)}</span>
    </div>
  {/each}
  {#if accounts.length > MOST_SHOWN}
    <p class="small soft">And {counted(accounts.length - MOST_SHOWN, 'more row')}.</p>
  {/if}
</div>

<style>
  .owner {
    display: grid;
    gap: 0.2rem;
    padding-top: 0.5rem;
    border-top: 1px solid var(--rule);
  }

  .line {
    display: flex;
    align-items: center;
    gap: 0.35rem;
  }

  .name {
    flex: 1;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }

  .amount {
    min-width: 4.75rem;
  }

  select {
    width: 5.5rem;
    min-height: 1.5rem;
    padding: 0 1.25rem 0 0.35rem;
    text-overflow: ellipsis;
  }
</style>
