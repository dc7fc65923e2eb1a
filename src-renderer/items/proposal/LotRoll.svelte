<!-- @component Where the lots take more than one row: each one's total, and the way to it. -->
<script lang="ts">
  import type { Lot } from '../../../src-core/items/explain/index.ts';
  import type { Amount } from '../../../src-core/money/index.ts';
  import PartyName from '../../components/PartyName.svelte';
  import type { AmountTexts } from '../../locale/amounts.ts';

  interface Props {
    lots: readonly Lot[];
    totalOf: (party: number) => Amount | null;
    amounts: AmountTexts;
    /** The grid that has a child for each lot. */
    cards: HTMLElement;
  }

  const { lots, totalOf, amounts, cards }: Props = $props();
  let perRow = $state(Infinity);

  $effect(() => {
    const observer = new ResizeObserver(() => {
      const tracks = getComputedStyle(cards).gridTemplateColumns.split(' ');
      perRow = tracks.filter((track) => track !== '0px').length;
    });
    observer.observe(cards);
    return () => observer.disconnect();
  });

  function goTo(party: number): void {
    const card = cards.children[party];
    card.querySelector<HTMLElement>('input, button')?.focus({ preventScroll: true });
    card.querySelector('h3')?.scrollIntoView({ block: 'center' });
  }
</script>

{#if lots.length > perRow}
  <ul class="plain-list small" aria-label="All lots">
    {#each lots as { party: id, name, short }, party (id)}
      {@const total = totalOf(party)}
      <li>
        <button class="card" onclick={() => goTo(party)}>
          <PartyName index={party} {name} />
          {#if short > 0}<span class="short">short</span>{/if}
          {#if total !== null}<span class="amount push">{amounts.money(total)}</span>{/if}
        </button>
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(11rem, 1fr));
    gap: 0.25rem;
  }

  button {
    display: flex;
    align-items: center;
    gap: 0.4rem;
    width: 100%;
    min-height: 1.5rem;
    padding-inline: 0.5rem;
  }

  button:hover {
    border-color: var(--accent);
  }

  .short {
    flex: none;
    color: var(--bad);
  }
</style>
