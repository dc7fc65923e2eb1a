<script lang="ts">
  import { tick } from 'svelte';
  import type { Explanation, Pair } from '../../../src-core/items/explain/index.ts';
  import PartyName from '../../components/PartyName.svelte';
  import type { AmountTexts } from '../../locale/amounts.ts';

  interface Props {
    explanation: Explanation;
    measure: 'envy' | 'equity';
    amounts: AmountTexts;
    chosen: Pair;
    onchoose: (pair: Pair) => void;
  }

  const { explanation, measure, amounts, chosen, onchoose }: Props = $props();
  const { lots, views } = $derived(explanation);
  const column = $derived(new Map(lots.map((lot, index) => [lot.party, index])));
  const rows = $derived.by(() => {
    const cells = new Map(views.map((view) => [view.party, lots.map((): Pair | undefined => undefined)]));
    for (const pair of explanation[measure])
      cells.get(pair.party)?.splice(column.get(pair.other) ?? 0, 1, pair);
    return [...cells.values()];
  });
  const largest = $derived(Math.max(0, ...explanation[measure].map(({ amount }) => amount)));
  const STEPS: Partial<Record<string, [down: number, across: number]>> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
  };
  let table: HTMLElement;

  async function onkeydown(event: KeyboardEvent, row: number, across: number): Promise<void> {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    // The second try steps over the diagonal.
    const next = [1, 2].map((far) => rows[row + far * step[0]]?.[across + far * step[1]]).find(Boolean);
    if (next) onchoose(next);
    await tick();
    table.querySelector<HTMLElement>('[aria-pressed="true"]')?.focus();
  }
</script>

<div class="scroller">
  <table
    bind:this={table}
    style:--parties={lots.length}
    style:--figures={amounts.money(largest).length}
    aria-label={measure === 'envy' ? 'Envy' : 'Inequity'}
  >
    <thead>
      <tr>
        <th scope="col" class="corner small soft">
          {measure === 'envy' ? 'Row envies column' : 'Row is behind column'}
        </th>
        {#each lots as { party, name }, index (party)}<th scope="col"><PartyName {index} {name} /></th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each views as view, row (view.party)}
        <tr>
          <th scope="row"><PartyName index={column.get(view.party) ?? 0} name={view.name} /></th>
          {#each rows[row] as pair, across (across)}
            <td>
              {#if pair}
                <button
                  class={{ some: pair.amount > 0, beyond: pair.edits === null }}
                  tabindex={pair === chosen ? 0 : -1}
                  aria-pressed={pair === chosen}
                  onclick={() => onchoose(pair)}
                  onkeydown={(event) => onkeydown(event, row, across)}
                >
                  {pair.amount > 0 ? amounts.money(pair.amount) : 'None'}
                </button>
              {/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    max-height: 30rem;
    margin: 0.625rem 0.875rem;
    overflow: auto;
    isolation: isolate;
    scroll-padding: 3rem 0 0 12rem;
  }

  table {
    width: max(100%, 11rem + var(--parties) * max(4.75rem, var(--figures) * 1ch + 0.75rem));
    table-layout: fixed;
    border-spacing: 3px;
  }

  th {
    position: sticky;
    inset: 0 auto auto 0;
    background: var(--paper);
    padding: 0.15rem 0.25rem;
    font-weight: 500;
  }

  th:first-child {
    width: 11rem;
    text-align: start;
  }

  .corner {
    z-index: 1;
  }

  td {
    padding: 0;
  }

  button {
    width: 100%;
    padding: 0.25rem;
    border-radius: 4px;
    background: var(--desk);
    color: var(--ink-soft);
    font-variant-numeric: tabular-nums;
    text-align: center;
    overflow-wrap: anywhere;
  }

  .some {
    background: var(--caution-wash);
    color: var(--caution);
    font-weight: 600;
  }

  .beyond {
    background: var(--bad-wash);
    color: var(--bad);
  }

  [aria-pressed='true'] {
    box-shadow: inset 0 0 0 2px var(--accent);
  }
</style>
