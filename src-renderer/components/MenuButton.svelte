<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { Snippet } from 'svelte';
  import Menu from './Menu.svelte';
  import type { MenuEntry } from './menu.ts';

  interface Props {
    label: string;
    entries: readonly MenuEntry[];
    disabled?: boolean;
    /** The button's face; three dots without it. */
    children?: Snippet;
  }

  const { label, entries, disabled, children }: Props = $props();
  let anchor = $state<Element>();
</script>

<button
  type="button"
  class={['button', !children && 'quiet icon']}
  aria-label={children ? undefined : label}
  aria-haspopup="menu"
  aria-expanded={anchor !== undefined}
  {disabled}
  onclick={({ currentTarget }) => (anchor = anchor ? undefined : currentTarget)}
>
  {#if children}{@render children()}{:else}<Ellipsis />{/if}
</button>
{#if anchor}<Menu {label} {anchor} {entries} onclose={() => (anchor = undefined)} />{/if}
