<!-- @component One line of text, handed over on Enter or on leaving, so that one change is one undo step. -->
<script lang="ts">
  import type { Entry } from '../state/entry.ts';

  interface Props extends Entry<string> {
    label: string;
    /** Leaves the label to screen readers, as in a table whose header names the field. */
    bare?: boolean;
    value: string;
    /** What stands in the field while it is not being edited, if not `value`. */
    shown?: string;
    placeholder?: string;
    problem?: string;
    hint?: string;
    numeric?: boolean;
    readonly?: boolean;

    /** Where Enter takes the focus, if anywhere. */
    next?: () => HTMLElement | null | undefined;
  }

  const {
    label,
    bare,
    value,
    shown,
    placeholder,
    problem,
    hint,
    numeric,
    readonly,
    oncommit,
    ondraft,
    next,
  }: Props = $props();
  const id = $props.id();
  let focused = $state(false);
  const settled = $derived(focused ? value : (shown ?? value));
  let text = $derived(settled);
  let wasTyped = false;

  $effect(() => (text === settled ? undefined : ondraft?.(text)));

  function commit(): void {
    // The same number is worth reading again if it was turned down, as the number format may have changed.
    const isRetyped = wasTyped && numeric && problem !== undefined;
    if (text !== settled || isRetyped) oncommit(text);
    text = settled;
    wasTyped = false;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !event.isComposing) {
      commit();
      // Or the same key would also press a button that comes next.
      if (next) event.preventDefault();
      next?.()?.focus();
    }
    if (event.key === 'Escape' && text !== settled) {
      event.preventDefault();
      text = settled;
      wasTyped = false;
    }
  }

  function onfocus({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    focused = true;
    // Set at once, as a later change of value would drop the selection.
    currentTarget.value = value;
    if (numeric) currentTarget.select();
  }

  function onblur(): void {
    commit();
    focused = false;
  }
</script>

<div class="field">
  <label for={id} class={{ unseen: bare }}>{label}</label>
  <input
    {id}
    class={{ amount: numeric }}
    bind:value={text}
    {placeholder}
    {readonly}
    data-settled={text === settled ? '' : undefined}
    aria-invalid={problem !== undefined}
    aria-describedby={(problem ?? hint) ? `${id}-note` : undefined}
    oninput={() => (wasTyped = true)}
    {onkeydown}
    {onfocus}
    {onblur}
  />
  {#if problem ?? hint}
    <p id="{id}-note" class={problem ? 'problem' : 'small soft'}>{problem ?? hint}</p>
  {/if}
</div>
