<!-- @component A choice of one among a few, all in view. -->
<script lang="ts" generics="Value extends string">
  import PartyName from './PartyName.svelte';

  interface Props {
    label: string;
    options: readonly { value: Value; label: string; party?: number }[];
    value: Value;
    onchange: (value: Value) => void;
  }

  const { label, options, value, onchange }: Props = $props();
  const name = $props.id();
</script>

<div role="radiogroup" aria-label={label}>
  {#each options as option (option.value)}
    <label>
      <input type="radio" {name} checked={option.value === value} onchange={() => onchange(option.value)} />
      {#if option.party === undefined}
        {option.label}
      {:else}
        <PartyName index={option.party} name={option.label} />
      {/if}
    </label>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex-wrap: wrap;
    width: fit-content;
    padding: 2px;
    border: 1px solid var(--rule);
    border-radius: 8px;
    background: var(--shade);
  }

  label {
    position: relative;
    display: flex;
    align-items: center;
    max-width: 14rem;
    padding: 0.2rem 0.75rem;
    border-radius: var(--radius);
    color: var(--ink-soft);
    font-weight: 500;
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }

  label:has(:checked) {
    background: var(--paper);
    color: var(--ink);
    box-shadow: 0 0 0 1px color-mix(in srgb, var(--rule-strong) 60%, transparent);
  }
</style>
