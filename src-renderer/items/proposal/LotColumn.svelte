<script lang="ts" module>
  /** What can be done to an item. A holder is a party's index, or `SOLD`. */
  export interface Handling {
    openMenu: (anchor: Element, id: string, holder: number) => void;
    drag: (id: string | undefined) => void;
    drop: (holder: number) => void;
    shift: (id: string, holder: number, step: 1 | -1) => void;
    toggleLock: (id: string, holder: number) => void;
    askWhyNot: (id: string, holder: number) => void;
  }
</script>

<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import type { Snippet } from 'svelte';
  import { SOLD } from '../../../src-core/items/case/index.ts';
  import type { Appraisal } from '../../../src-core/items/explain/index.ts';
  import { signed } from '../../../src-core/money/index.ts';
  import type { AmountTexts } from '../../locale/amounts.ts';
  import { deductionsOf, keepingUnchanged, type Entry } from './entries.ts';
  import Stakes from './Stakes.svelte';

  interface Props {
    holder: number;
    name: string;
    note: string;
    colour: string;
    lines: readonly Entry[];
    stakes?: Appraisal['stakes'];
    adjustments?: Appraisal['adjustments'];
    amounts: AmountTexts;
    /** The ids of items that break the case's terms where they are. */
    misplaced?: readonly string[];
    /** The item being dragged may come here. */
    welcomes: boolean;
    /** Absent while nothing may be moved. */
    handling: Handling | undefined;
    /** The sums, which come before the items so that a long list does not push them out of view. */
    children: Snippet;
  }

  const {
    holder,
    name,
    note,
    colour,
    lines,
    stakes = [],
    adjustments = [],
    amounts,
    misplaced = [],
    welcomes,
    handling,
    children,
  }: Props = $props();
  const DRAG_TYPE = 'application/x-evenhand-item';
  /** A shorter list is always shown whole, so that no debt hides below a scroll bar. */
  const SCROLLS_FROM = 16;
  const LONG_LIST = 50;
  const steady = keepingUnchanged();
  const entries = $derived(steady(lines));
  let isOver = $state(false);
  let lastFocused = $state<string>();
  const tabStop = $derived(
    lines.some(({ id, goesWith }) => id === lastFocused && goesWith === null) ? lastFocused : lines.at(0)?.id,
  );

  function focusBeside(button: HTMLElement, step: 1 | -1): void {
    const buttons = [...(button.closest('ul')?.querySelectorAll<HTMLElement>('button') ?? [])];
    buttons[buttons.indexOf(button) + step]?.focus();
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }, id: string): void {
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

  function ondragstart(event: DragEvent, id: string): void {
    if (!handling) return event.preventDefault();
    event.dataTransfer?.setData(DRAG_TYPE, id);
    handling.drag(id);
  }

  function ondragover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes(DRAG_TYPE)) return;
    // Also where the item may not go, so that dropping it there can say why.
    event.preventDefault();
    isOver = true;
  }
</script>

{#snippet wording(line: Entry)}
  {@const deductions = deductionsOf(line, amounts.money)}
  <span class="name">{line.name}</span>
  {#if line.net !== null}<span class="amount">{amounts.money(line.net)}</span>{/if}
  {#if deductions}<span class="deductions small soft">{deductions}</span>{/if}
  {#if misplaced.includes(line.id)}<strong class="misplaced small">Not allowed here</strong>{/if}
{/snippet}

<div
  class={['card lot', { welcomes, over: isOver, strip: holder === SOLD }]}
  role="group"
  aria-label={name}
  aria-disabled={!handling}
  style:--colour={colour}
  {ondragover}
  ondragleave={() => (isOver = false)}
  ondrop={() => {
    isOver = false;
    handling?.drop(holder);
  }}
>
  <div class="heading">
    <h3 class="clipped" title={name}>{name}</h3>
    <span class="small soft amount">{note}</span>
  </div>
  <div class="sums">{@render children()}</div>
  <ul class={['plain-list', { tall: lines.length >= SCROLLS_FROM, long: lines.length > LONG_LIST }]}>
    {#each entries as line (line.id)}
      <li>
        {#if line.goesWith !== null}
          <p class="follower" title="It goes with the item before it.">
            <span class="soft">with</span>
            {@render wording(line)}
          </p>
        {:else}
          <button
            data-item={line.id}
            title={line.name}
            tabindex={line.id === tabStop ? 0 : -1}
            draggable="true"
            aria-haspopup="menu"
            aria-describedby="lot-keys"
            onfocus={() => (lastFocused = line.id)}
            onclick={({ currentTarget }) => handling?.openMenu(currentTarget, line.id, holder)}
            onkeydown={(event) => onkeydown(event, line.id)}
            ondragstart={(event) => ondragstart(event, line.id)}
            ondragend={() => handling?.drag(undefined)}
          >
            {#if line.locked}<span class="lock" role="img" aria-label="Locked"><Lock /></span>{/if}
            {@render wording(line)}
          </button>
        {/if}
      </li>
    {:else}
      {#if stakes.length === 0}<li class="none soft">{holder === SOLD ? 'Nothing' : 'No items'}</li>{/if}
    {/each}
    {#if stakes.length > 0}<li><Stakes {stakes} {amounts} /></li>{/if}
    {#each adjustments as { id, name, reason, amount } (id)}
      <li class="adjustment small">
        <span>{name}: {reason}</span> <span class="amount">{signed(amounts.money, amount)}</span>
      </li>
    {/each}
  </ul>
</div>

<style>
  .lot {
    display: grid;
    grid-template: auto auto 1fr / minmax(0, 1fr);
    border-top: 3px solid var(--colour);
    font-size: 0.8125rem;
  }

  .welcomes {
    outline: 1px dashed var(--accent);
  }

  .welcomes.over {
    outline: 2px solid var(--accent);
    background: var(--accent-wash);
  }

  .heading {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 0.5rem;
    padding: 0.35rem 0.75rem 0.25rem;
  }

  ul {
    padding: 0.25rem;
  }

  .tall {
    max-height: max(22rem, 100vh - 28rem);
    overflow-y: auto;
  }

  .long li {
    content-visibility: auto;
    contain-intrinsic-block-size: auto 1.45rem;
  }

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

  .lot[aria-disabled='false'] button:hover {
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

  .none {
    padding: 0.2rem 0.5rem;
  }

  .adjustment {
    display: flex;
    justify-content: space-between;
    gap: 0.5rem;
    padding: 0.2rem 0.5rem;
  }

  .sums {
    padding: 0.25rem 0.75rem;
    border-block: 1px solid var(--rule);
    background: color-mix(in srgb, var(--desk) 55%, var(--paper));
  }

  .strip {
    display: flex;
    align-items: center;
    border-top: 1px solid var(--rule);
  }

  .strip .heading {
    flex: none;
    padding-block: 0;
  }

  .strip .follower {
    flex-wrap: nowrap;
    padding: 0.2rem 0.5rem;
  }

  .strip .name {
    flex: auto;
  }

  .strip ul {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    column-gap: 0.75rem;
    padding-block: 0.25rem;
  }

  .strip .sums {
    order: 1;
    border: 0;
    background: none;
  }
</style>
