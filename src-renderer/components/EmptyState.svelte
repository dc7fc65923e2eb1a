<script lang="ts">
  import type { Component, Snippet } from 'svelte';

  interface Props {
    icon: Component;
    title: string;
    children: Snippet;
    actions?: Snippet;
  }

  const { icon: Icon, title, children, actions }: Props = $props();
</script>

<div class="empty card">
  <span class="icon"><Icon /></span>
  <h2>{title}</h2>
  <p class="soft">{@render children()}</p>
  {#if actions}<div class="row">{@render actions()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    justify-items: center;
    gap: 0.5rem;
    padding: 2.75rem 1.5rem;
    text-align: center;
  }

  .icon {
    display: flex;
    margin-bottom: 0.25rem;
    padding: 0.75rem;
    border-radius: 50%;
    background: var(--accent-wash);
    color: var(--accent);
    font-size: 1.2rem;
  }

  p {
    max-width: 29rem;
  }

  .row {
    justify-content: center;
    margin-top: 0.625rem;
  }
</style>
