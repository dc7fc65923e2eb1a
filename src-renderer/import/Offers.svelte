<!-- @component The terms that the sheet suggests: a partner's loan, or a debt that goes with an asset. -->
<script lang="ts">
  import type { Reading } from './reading.svelte.ts';

  const { reading }: { reading: Reading } = $props();
  const { offers } = $derived(reading.preview);
</script>

{#if offers.length > 0}
  <fieldset class="field" inert={reading.showsOtherSheets}>
    <legend>Loans and mortgages</legend>
    {#each offers as { row, message, isTaken, take, leave } (`${row} ${take.label}`)}
      {@const pending = reading.pending(({ loans, goesWith }) => loans?.[row] ?? goesWith?.[row])}
      <label class="choice">
        <input
          type="checkbox"
          checked={pending === undefined ? isTaken : pending !== ''}
          onchange={({ currentTarget }) => reading.choose(currentTarget.checked ? take.choices : leave)}
        />
        {message}
      </label>
    {/each}
  </fieldset>
{/if}

<style>
  legend {
    margin-bottom: 0.25rem;
  }

  label {
    align-items: start;
    overflow-wrap: anywhere;
  }

  input {
    margin-top: 0.1rem;
  }
</style>
