<!-- @component Offers the sheet's equity rows as the parties' capital accounts. -->
<script lang="ts">
  import type { Reading } from './reading.svelte.ts';

  const { reading }: { reading: Reading } = $props();
  const { capitalAccounts, draft } = $derived(reading.preview);
</script>

{#if capitalAccounts.length > 0}
  <div class="card padded stack" inert={reading.showsOtherSheets}>
    <label class="choice">
      <input
        type="checkbox"
        checked={reading.choices.capital ?? false}
        onchange={({ currentTarget }) => reading.choose({ capital: currentTarget.checked })}
      />
      <strong>Use equity as capital accounts</strong>
    </label>
    <p class="small soft">Each party then gets their capital back before the rest is shared.</p>
    {#each capitalAccounts.slice(0, 200) as { row, name, amount, owner } (row)}
      <div class="field">
        <div class="row">{name}<span class="amount push">{reading.money(amount)}</span></div>
        {#if reading.choices.capital}
          <select
            aria-label="Whose capital is {name}?"
            value={reading.pending(({ owners }) => owners?.[row]) ?? owner ?? ''}
            onchange={({ currentTarget }) => reading.choose({ owners: { [row]: currentTarget.value } })}
          >
            <option value="">Nobody’s: shared with the rest</option>
            {#each draft.parties as party (party.id)}<option value={party.name}>{party.name}</option>{/each}
          </select>
        {/if}
      </div>
    {/each}
  </div>
{/if}
