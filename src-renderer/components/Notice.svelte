<!-- @component A state that the user should know of, with what to do next. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  const ICONS = { info: Info, good: CircleCheck, caution: TriangleAlert, bad: CircleAlert };

  interface Props {
    tone?: keyof typeof ICONS;
    title?: string;
    children?: Snippet;
    actions?: Snippet;
  }

  const { tone = 'info', title, children, actions }: Props = $props();
  const Icon = $derived(ICONS[tone]);
</script>

<div class={['notice', tone]} role={tone === 'bad' ? 'alert' : 'status'}>
  <div class="message">
    <span class="icon"><Icon /></span>
    <div class="words">
      {#if title}<strong>{title}</strong>{/if}
      {@render children?.()}
    </div>
  </div>
  {#if actions}<div class="row">{@render actions()}</div>{/if}
</div>

<style>
  .notice {
    --tone: var(--accent);
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem 1rem;
    padding: 0.625rem 0.875rem;
    border: 1px solid color-mix(in srgb, var(--tone) 22%, transparent);
    border-radius: 8px;
    background: var(--accent-wash);
  }

  .good {
    --tone: var(--good);
    background: var(--good-wash);
  }

  .caution {
    --tone: var(--caution);
    background: var(--caution-wash);
  }

  .bad {
    --tone: var(--bad);
    background: var(--bad-wash);
  }

  .message {
    display: flex;
    flex: 1 1 18rem;
    gap: 0.6rem;
    min-width: 0;
  }

  .icon {
    display: flex;
    padding-top: 0.15em;
    color: var(--tone);
  }

  .words {
    flex: 1;
    min-width: 0;
  }
</style>
