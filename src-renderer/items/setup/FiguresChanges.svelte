<!-- @component Each limit and figure that a returned sheet changes, before and after. -->
<script lang="ts">
  import { FAR_PERCENT } from '../../../src-core/items/edit/index.ts';
  import type { ChangedItem, ChangedLimit, SheetChanges } from '../../../src-core/sheet/index.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';

  interface Line {
    readonly name: string;
    readonly detail: string;
    readonly agreed: string;
    readonly was: string | undefined;
    readonly now: string | undefined;
    /** What it means to have no amount. */
    readonly absent: string;
    readonly marks: readonly string[];
  }

  const { mediation, changes }: { mediation: Mediation; changes: SheetChanges } = $props();
  const { amounts, parties } = $derived(mediation);
  const LIMIT_NAMES = { maxPayment: 'Limit at closing', maxDeferred: 'Limit on instalments' };
  /** A shorter list is taken in at a glance. */
  const FILTERED_FROM = 10;
  let showsMarkedOnly = $state(false);

  function marksOf({ now, isMuchChanged }: ChangedItem | ChangedLimit): string[] {
    if (now === undefined) return ['Removed'];
    return isMuchChanged ? ['Much changed'] : [];
  }

  function limitLine(limit: ChangedLimit): Line {
    const isInsolvent = parties.some(({ id, insolvent }) => id === changes.party && insolvent);
    const absent = isInsolvent ? 'Pays nothing' : 'No limit';
    return { ...limit, name: LIMIT_NAMES[limit.key], detail: '', agreed: '', absent, marks: marksOf(limit) };
  }

  function figureLine(figure: ChangedItem): Line {
    const { key, isDebt, agreed, farBy } = figure;
    const far = farBy === undefined ? [] : [farBy > 0 ? 'Far above' : 'Far below'];
    return {
      ...figure,
      detail: key === 'costs' ? 'cost of taking it' : isDebt ? 'debt' : '',
      agreed: amounts.shown(agreed),
      absent: agreed === undefined ? 'None' : 'As agreed',
      marks: [...far, ...marksOf(figure)],
    };
  }

  const lines = $derived([...changes.limits.map(limitLine), ...changes.figures.map(figureLine)]);
  const marked = $derived(lines.filter(({ marks }) => marks.length > 0));
</script>

{#snippet amount(stored: string | undefined, absent: string, isNew: boolean)}
  <td class={['amount', { soft: stored === undefined && !isNew, new: isNew }]}>
    {stored === undefined ? absent : amounts.shown(stored)}
  </td>
{/snippet}

{#if marked.length > 0}
  <div class="row">
    <span class="small soft">
      Far: {FAR_PERCENT}% or more from the agreed figure. Much changed: as far from the earlier one.
    </span>
    {#if lines.length >= FILTERED_FROM}
      <label class="choice push">
        <input type="checkbox" bind:checked={showsMarkedOnly} />Only the {marked.length} marked
      </label>
    {/if}
  </div>
{/if}
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="card changes" role="region" aria-label="Changes" tabindex="0">
  <table class="table">
    <thead>
      <tr>
        <th scope="col">What changes</th>
        <th scope="col" class="amount">Agreed</th>
        <th scope="col" class="amount">Before</th>
        <th scope="col" class="amount">After</th>
        <th scope="col"><span class="unseen">Marks</span></th>
      </tr>
    </thead>
    <tbody>
      {#each showsMarkedOnly ? marked : lines as line (line)}
        <tr>
          <th scope="row">
            <bdi>{line.name}</bdi>{#if line.detail}<span class="soft">, {line.detail}</span>{/if}
          </th>
          <td class="amount">{line.agreed}</td>
          {@render amount(line.was, line.absent, false)}
          {@render amount(line.now, line.absent, true)}
          <td>
            <div class="row marks">
              {#each line.marks as mark (mark)}<span class="tag caution">{mark}</span>{/each}
            </div>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  /* It takes what room the dialog has left and scrolls by itself, so that its headers stay in view. */
  div.card.changes {
    position: relative;
    flex-shrink: 1;
    min-height: 4.5rem;
    overflow: auto;
  }

  .changes:has(tbody tr:nth-child(5)) {
    min-height: 12rem;
  }

  thead th {
    position: sticky;
    top: 0;
    background: var(--paper);
    box-shadow: 0 1px var(--rule);
  }

  tbody th {
    min-width: 9rem;
    overflow-wrap: anywhere;
  }

  .new {
    font-weight: 600;
  }

  .marks {
    gap: 0.25rem;
  }
</style>
