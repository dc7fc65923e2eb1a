<script lang="ts">
  import Scale from '@lucide/svelte/icons/scale';
</script>

<span><Scale />Evenhand</span>

<style>
  span {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 0.5rem;
    padding-left: 0.625rem;
    color: var(--accent);
    font: 600 1rem var(--sans);
  }
</style>
