<script lang="ts">
  import Search from '@lucide/svelte/icons/search';

  let { label, value = $bindable() }: { label: string; value: string } = $props();
</script>

<div>
  <Search />
  <input type="search" aria-label={label} placeholder={label} bind:value />
</div>

<style>
  div {
    position: relative;
    display: flex;
    align-items: center;
    color: var(--ink-soft);
  }

  div > :global(svg) {
    position: absolute;
    left: 0.55rem;
  }

  input {
    width: 11rem;
    padding-left: 1.85rem;
    color: var(--ink);
  }
</style>
