<!-- @component Two divisions side by side: verdicts, each party's gain or loss, and what moved. -->
<script lang="ts">
  import { sum } from '../../../src-core/basics/index.ts';
  import { compare, isMoneyOnly, type Explanation, type Lot } from '../../../src-core/items/explain/index.ts';
  import { signed } from '../../../src-core/money/index.ts';
  import PartyName from '../../components/PartyName.svelte';
  import type { AmountTexts } from '../../locale/amounts.ts';
  import { counted } from '../../locale/words.ts';

  interface Side {
    name: string;
    explanation: Explanation;
  }

  interface Section {
    title: string;
    rows: { party: number; name: string; from: number; to: number }[];
  }

  const { first, second, amounts }: { first: Side; second: Side; amounts: AmountTexts } = $props();
  const [before, after] = $derived([first.explanation, second.explanation]);
  const { moves } = $derived(compare(before, after));
  const shortfalls = $derived([before, after].map(({ lots }) => sum(lots.map(({ short }) => short))));
  const isCompared = $derived(!isMoneyOnly(before) || !isMoneyOnly(after));
  const MOVES_IN_VIEW = 8;

  const sections = $derived.by(() => {
    const byParty = (title: string, figure: (lot: Lot) => number | null): Section => ({
      title,
      rows: before.lots.flatMap((lot, party) => {
        const [from, to] = [figure(lot), figure(after.lots[party])];
        return from === null || to === null ? [] : { party, name: lot.name, from, to };
      }),
    });
    const cashMoves = before.lots.some((lot, party) => lot.cash !== after.lots[party].cash);
    return [
      byParty('Lots by their holder’s own figures', (lot) =>
        before.hasPrivateFigures ? lot.ownTotal : null,
      ),
      byParty('Lots at agreed values', (lot) => lot.total),
      byParty('Of which cash', (lot) => (cashMoves ? lot.cash : null)),
    ].filter(({ rows }) => rows.length > 0);
  });
</script>

{#snippet figures(from: number, to: number)}
  <td class="amount">{amounts.money(from)}</td>
  <td class="amount">{amounts.money(to)}</td>
  <td class={['amount', from === to ? 'soft' : 'change']}>
    {from === to ? 'same' : signed(amounts.money, to - from)}
  </td>
{/snippet}

{#if moves.length === 0}
  <p class="soft">No item moves.</p>
{:else}
  <details open={moves.length <= MOVES_IN_VIEW}>
    <summary>{counted(moves.length, 'item moves', 'items move')}</summary>
    <ul>
      {#each moves as { id, sentence } (id)}<li>{sentence}</li>{/each}
    </ul>
  </details>
{/if}
<table class="table">
  <thead>
    <tr>
      <td></td>
      <th scope="col" class="side">{first.name}</th>
      <th scope="col" class="side">{second.name}</th>
      <th scope="col" class="side">Change</th>
    </tr>
  </thead>
  <tbody>
    {#if shortfalls.some((short) => short > 0)}
      <tr><th scope="row">Short of their dues</th>{@render figures(shortfalls[0], shortfalls[1])}</tr>
    {/if}
    {#if isCompared}<tr>
        <th scope="row">Verdict</th>
        <td class="side">{before.verdict.headline.term}</td>
        <td class="side">{after.verdict.headline.term}</td>
        <td></td>
      </tr>{/if}
    {#if isCompared && before.advice && after.advice}
      <tr>
        <th scope="row">Largest envy</th>{@render figures(
          before.advice.largestEnvy,
          after.advice.largestEnvy,
        )}
      </tr>
      <tr>
        <th scope="row">Largest inequity</th>{@render figures(
          before.advice.largestInequity,
          after.advice.largestInequity,
        )}
      </tr>
      <tr><th scope="row">Total value</th>{@render figures(before.advice.total, after.advice.total)}</tr>
    {/if}
  </tbody>
  {#each sections as { title, rows } (title)}
    <tbody>
      <tr class="section"><th scope="rowgroup" colspan="4">{title}</th></tr>
      {#each rows as { party, name, from, to } (party)}
        <tr><th scope="row"><PartyName index={party} {name} /></th>{@render figures(from, to)}</tr>
      {/each}
    </tbody>
  {/each}
</table>

<style>
  table {
    table-layout: fixed;
  }

  th,
  td {
    padding-block: 0.3rem;
    vertical-align: top;
  }

  .table .side {
    text-align: right;
  }

  .table thead th {
    color: var(--ink);
    font-size: inherit;
    font-weight: 600;
  }

  .section th {
    background: var(--desk);
    color: var(--ink-soft);
    font-size: var(--text-small);
    font-weight: 600;
  }

  .change {
    font-weight: 600;
  }

  ul {
    margin-top: 0.25rem;
    padding-left: 1.75rem;
  }
</style>
