<!-- @component The choices that apply to the whole sheet. -->
<script lang="ts">
  import type { SheetChoices } from '../../src-core/sheet/index.ts';
  import type { Reading } from './reading.svelte.ts';

  const { reading }: { reading: Reading } = $props();
  const { choices, preview, workbook } = $derived(reading);
  const chosen = $derived(reading.pending(({ sheets }) => sheets) ?? preview.sheets);
  const rows = $derived(
    workbook.sheets.find(({ name }) => name === preview.sheets[0])?.rows.slice(0, 60) ?? [],
  );

  function toggleSheet(sheet: string, isRead: boolean): void {
    const names = workbook.sheets.map(({ name }) => name);
    reading.choose({
      sheets: names.filter((name) => (name === sheet ? isRead : chosen.includes(name))),
    });
  }
</script>

{#snippet choice(
  label: string,
  value: string | number | undefined,
  options: [string | number, string][],
  choose: (value: string) => SheetChoices,
)}
  <label class="field">
    <span>{label}</span>
    <select
      value={String(value ?? '')}
      onchange={({ currentTarget }) => reading.choose(choose(currentTarget.value))}
    >
      {#each options as [option, text] (option)}<option value={String(option)}>{text}</option>{/each}
    </select>
  </label>
{/snippet}

{#if workbook.sheets.length > 1}
  <fieldset class="field">
    <legend>Sheets to read</legend>
    {#each workbook.sheets as { name, hidden }, at (at)}
      <label class="choice">
        <input
          type="checkbox"
          checked={chosen.includes(name)}
          onchange={({ currentTarget }) => toggleSheet(name, currentTarget.checked)}
        />
        {name}{hidden ? ' (hidden)' : ''}
      </label>
    {/each}
  </fieldset>
{/if}
<div class="pairs">
  {@render choice(
    'Header',
    reading.pending(({ headerRow }) => headerRow) ?? preview.headerRow,
    [[0, 'None'], ...rows.map(({ number }): [number, string] => [number, `Row ${number}`])],
    (row) => ({ headerRow: Number(row) }),
  )}
  {@render choice(
    'Decimal mark',
    choices.decimal,
    [
      ['', 'As detected'],
      ['.', 'Point: 1,250.50'],
      [',', 'Comma: 1.250,50'],
    ],
    (mark) => ({ decimal: (mark || undefined) as SheetChoices['decimal'] }),
  )}
  {@render choice(
    'Amounts are in',
    choices.scale,
    [
      ['', 'As detected'],
      [1, 'Ones'],
      [1_000, 'Thousands'],
      [1_000_000, 'Millions'],
    ],
    (scale) => ({ scale: (Number(scale) || undefined) as SheetChoices['scale'] }),
  )}
</div>

<style>
  .pairs {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0.75rem 0.5rem;
  }

  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
</style>
