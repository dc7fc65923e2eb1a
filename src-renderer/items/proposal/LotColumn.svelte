<!-- @component One lot's card, on which an item can be dropped. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { SOLD } from '../../../src-core/items/case/index.ts';
  import type { Appraisal } from '../../../src-core/items/explain/index.ts';
  import { signed } from '../../../src-core/money/index.ts';
  import type { AmountTexts } from '../../locale/amounts.ts';
  import { keepingUnchanged, type Entry } from './entries.ts';
  import { DRAG_TYPE, type Handling } from './handling.ts';
  import LotItem from './LotItem.svelte';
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

  function ondragover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes(DRAG_TYPE)) return;
    // Also where the item may not go, so that dropping it there can say why.
    event.preventDefault();
    isOver = true;
  }
</script>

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
        <LotItem
          {line}
          {holder}
          {amounts}
          {handling}
          isMisplaced={misplaced.includes(line.id)}
          isTabStop={line.id === tabStop}
          onfocus={() => (lastFocused = line.id)}
        />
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

  .strip :global(.follower) {
    flex-wrap: nowrap;
    padding: 0.2rem 0.5rem;
  }

  .strip :global(.name) {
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
