<script lang="ts">
  import { CURRENCIES, isCurrency, POINTS } from '../../src-core/money/index.ts';

  const { value, onchange }: { value: string; onchange: (currency: string) => void } = $props();
  const id = $props.id();
  const names = new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' });
</script>

<div class="field">
  <label for={id}>Currency</label>
  <select {id} {value} onchange={({ currentTarget }) => onchange(currentTarget.value)}>
    {#if !isCurrency(value)}<option {value}>{value} (not a known currency)</option>{/if}
    <option value={POINTS}>Points, in no currency</option>
    {#each CURRENCIES.filter((code) => code !== POINTS) as code (code)}
      <option value={code}>{[code, names.of(code)].filter(Boolean).join(' · ')}</option>
    {/each}
  </select>
</div>
