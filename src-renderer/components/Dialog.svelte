<!-- @component A modal dialog, open for as long as it is mounted. Give one control `data-autofocus` to start there. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    width?: string;
    /** Closing would lose the user's work, so Esc alone does not. */
    holdsWork?: boolean;
    onclose: () => void;
    /** Makes the dialog a form, so that Enter confirms it. Other buttons in it need `type="button"`. */
    onsubmit?: () => void;
    children: Snippet;
    actions?: Snippet;
  }

  const { title, width = '30rem', holdsWork, onclose, onsubmit, children, actions }: Props = $props();
  const id = $props.id();

  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return () => {
      dialog.close();
      if (opener instanceof HTMLElement) opener.focus();
    };
  }
</script>

<svelte:window onkeydown={(event) => holdsWork && event.key === 'Escape' && event.preventDefault()} />

<dialog
  {@attach show}
  aria-labelledby={id}
  style:width
  oncancel={(event) => {
    event.preventDefault();
    onclose();
  }}
>
  <svelte:element
    this={onsubmit ? 'form' : 'div'}
    class="frame"
    onsubmit={(event: SubmitEvent) => {
      event.preventDefault();
      onsubmit?.();
    }}
  >
    <div class="heading">
      <h2 {id} tabindex="-1">{title}</h2>
      <button type="button" class="button quiet icon" aria-label="Close" onclick={onclose}><X /></button>
    </div>
    <div class="body stack">{@render children()}</div>
    {#if actions}<div class="actions row">{@render actions()}</div>{/if}
  </svelte:element>
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 2rem);
    max-height: none;
    padding: 0;
    border: 1px solid light-dark(var(--rule), var(--rule-strong));
    border-radius: 10px;
    background: var(--paper);
    color: inherit;
    box-shadow: var(--lift);
  }

  dialog::backdrop {
    background: rgb(12 16 20 / 45%);
  }

  .frame {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 2.5rem);
  }

  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 0.875rem 0.875rem 0.25rem 1.25rem;
  }

  h2 {
    min-width: 0;
    font: 600 1.0625rem / 1.25 var(--sans);
  }

  .body {
    position: relative;
    gap: 0.875rem;
    padding: 0.5rem 1.25rem 1.25rem;
    overflow-y: auto;
  }

  .body > :global(*) {
    flex-shrink: 0;
  }

  .actions {
    justify-content: flex-end;
    padding: 0.75rem 1.25rem;
    border-top: 1px solid var(--rule);
    background: var(--desk);
  }
</style>
