<!-- @component An item in a lot. Unless it only follows another, it can be dragged, clicked and moved by key. -->
<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import type { AmountTexts } from '../../locale/amounts.ts';
  import { deductionsOf, type Entry } from './entries.ts';
  import { DRAG_TYPE, type Handling } from './handling.ts';

  interface Props {
    line: Entry;
    holder: number;
    amounts: AmountTexts;
    /** Absent while nothing may be moved. */
    handling: Handling | undefined;
    isMisplaced: boolean;
    /** Tab reaches one item of a lot, and the arrows the rest. */
    isTabStop: boolean;
    onfocus: () => void;
  }

  const { line, holder, amounts, handling, isMisplaced, isTabStop, onfocus }: Props = $props();
  const { id } = $derived(line);

  function focusBeside(button: HTMLElement, step: 1 | -1): void {
    const buttons = [...(button.closest('ul')?.querySelectorAll<HTMLElement>('button') ?? [])];
    buttons[buttons.indexOf(button) + step]?.focus();
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const { key, shiftKey, currentTarget } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (key === 'ArrowDown') focusBeside(currentTarget, 1);
    else if (key === 'ArrowUp') focusBeside(currentTarget, -1);
    else if (shiftKey && key === 'ArrowLeft') handling?.shift(id, holder, -1);
    else if (shiftKey && key === 'ArrowRight') handling?.shift(id, holder, 1);
    else if (key.toLowerCase() === 'l') handling?.toggleLock(id, holder);
    else if (key.toLowerCase() === 'w') handling?.askWhyNot(id, holder);
    else return;
    event.preventDefault();
  }

  function ondragstart(event: DragEvent): void {
    if (!handling) return event.preventDefault();
    event.dataTransfer?.setData(DRAG_TYPE, id);
    handling.drag(id);
  }
</script>

{#snippet wording()}
  {@const deductions = deductionsOf(line, amounts.money)}
  <span class="name">{line.name}</span>
  {#if line.net !== null}<span class="amount">{amounts.money(line.net)}</span>{/if}
  {#if deductions}<span class="deductions small soft">{deductions}</span>{/if}
  {#if isMisplaced}<strong class="misplaced small">Not allowed here</strong>{/if}
{/snippet}

{#if line.goesWith !== null}
  <p class="follower" title="It goes with the item before it.">
    <span class="soft">with</span>
    {@render wording()}
  </p>
{:else}
  <button
    class={{ movable: handling }}
    data-item={id}
    title={line.name}
    tabindex={isTabStop ? 0 : -1}
    draggable="true"
    aria-haspopup="menu"
    aria-describedby="lot-keys"
    {onfocus}
    onclick={({ currentTarget }) => handling?.openMenu(currentTarget, id, holder)}
    {onkeydown}
    {ondragstart}
    ondragend={() => handling?.drag(undefined)}
  >
    {#if line.locked}<span class="lock" role="img" aria-label="Locked"><Lock /></span>{/if}
    {@render wording()}
  </button>
{/if}

<style>
  button,
  .follower {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 0.35rem;
    width: 100%;
    padding: 0.2rem 0.5rem;
    border-radius: 4px;
    outline-offset: -2px;
    line-height: 1.3;
  }

  .follower {
    padding-block-start: 0;
    padding-left: 1rem;
  }

  .movable:hover {
    background: var(--shade);
    cursor: grab;
  }

  .name {
    display: -webkit-box;
    flex: 1;
    min-width: 0;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }

  .deductions,
  .misplaced {
    width: 100%;
  }

  .misplaced {
    color: var(--bad);
  }

  .lock {
    color: var(--accent);
    font-size: 0.6875rem;
    translate: 0 1px;
  }
</style>
