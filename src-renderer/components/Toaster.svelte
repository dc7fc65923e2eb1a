<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import X from '@lucide/svelte/icons/x';
  import { toasts } from '../state/toasts.svelte.ts';

  function act(): void {
    const action = toasts.current?.action;
    toasts.clear();
    action?.run();
  }
</script>

<div role="status" aria-label="Messages">
  {#if toasts.current}
    {@const { message, tone, action } = toasts.current}
    {#key toasts.current}<div class={['toast', tone]} popover="manual" {@attach (node) => node.showPopover()}>
        {#if tone}<CircleAlert />{/if}
        <p>{message}</p>
        {#if action}<button class="button" onclick={act}>{action.label}</button>{/if}
        <button class="button quiet icon" aria-label="Dismiss" onclick={() => toasts.clear()}><X /></button>
      </div>{/key}
  {/if}
</div>

<style>
  .toast {
    color: inherit;
    inset: auto 0 3.25rem;
    display: flex;
    align-items: center;
    gap: 0.625rem;
    width: fit-content;
    max-width: min(42rem, 100vw - 2rem);
    margin: 0 auto;
    padding: 0.375rem 0.375rem 0.375rem 1rem;
    border: 1px solid var(--rule-strong);
    border-radius: 8px;
    background: var(--paper);
    box-shadow: var(--lift);
  }

  /* A dialog's buttons are at its foot. */
  :global(body:has(dialog[open])) .toast {
    inset: 0.25rem 0 auto;
  }

  .caution {
    border-color: var(--caution);
    background: var(--caution-wash);
  }

  .bad {
    border-color: var(--bad);
    background: var(--bad-wash);
  }

  p {
    min-width: 0;
  }
</style>
