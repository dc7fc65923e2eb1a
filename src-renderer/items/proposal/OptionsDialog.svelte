<!-- @component The proposal beside each goal, the least cash changing hands, and selling everything. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import {
    sideBySide,
    type Option,
    type OptionLot,
    type OptionOutcome,
  } from '../../../src-core/items/options/index.ts';
  import type { Amount } from '../../../src-core/money/index.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Notice from '../../components/Notice.svelte';
  import PartyName from '../../components/PartyName.svelte';
  import type { Negotiation } from '../state/negotiation.svelte.ts';

  const { negotiation, onclose }: { negotiation: Negotiation; onclose: () => void } = $props();
  const { options, explanation, mediation } = $derived(negotiation);
  const { list } = $derived(options);
  const { columns, remarks } = $derived(sideBySide(list));
  const lots = $derived(columns.at(0)?.outcome.lots ?? []);
  const figure = (amount: Amount | null): string => (amount === null ? '–' : mediation.amounts.money(amount));

  const isAllCash = $derived(
    columns.every(({ outcome }) => outcome.lots.every(({ own, cash }) => own === cash)),
  );
  const sections: { title: string; key: 'agreed' | 'own' | 'cash' }[] = $derived([
    ...(explanation?.hasPrivateFigures
      ? ([
          { title: 'What each gets, at agreed values', key: 'agreed' },
          { title: 'The same by their own figures', key: 'own' },
        ] as const)
      : ([{ title: 'What each gets', key: 'own' }] as const)),
    ...(isAllCash ? [] : ([{ title: 'Of which cash', key: 'cash' }] as const)),
  ]);
  const TOTALS: [string, (outcome: OptionOutcome) => string][] = [
    ['Paid out of pocket', ({ paid }) => figure(paid)],
    ['Short of their dues', ({ short }) => figure(short)],
    ['Largest envy', ({ largestEnvy }) => figure(largestEnvy)],
    ['Assets sold', ({ sold }) => String(sold)],
  ];

  const isBelowSale = ({ overSale }: OptionLot): boolean => overSale !== null && overSale < 0;
  const hasLotBelowSale = $derived(columns.some(({ outcome }) => outcome.lots.some(isBelowSale)));

  function adopt({ id }: Option): void {
    options.adopt(id);
    onclose();
  }

  onMount(() => {
    const comparing = options;
    void comparing.compare();
    return () => comparing.abandon();
  });
</script>

<Dialog title="Compare the options" width="64rem" {onclose}>
  {#if options.failure}
    <Notice tone="bad" title="Not every option could be worked out.">
      {options.failure}
      {#snippet actions()}<button class="button" onclick={() => options.compare()}>
          Try again
        </button>{/snippet}
    </Notice>
  {/if}
  {#if remarks.length > 0}<p>{remarks.join(' ')}</p>{/if}
  <p class="small soft">{list.at(-1)?.notes.join(' ')}</p>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="card scrolls" role="region" aria-label="The options" tabindex="0">
    <table class="table" aria-busy={options.isRunning}>
      <thead>
        <tr>
          <td></td>
          {#each columns as { id, heading } (id)}<th scope="col" class="amount">{heading}</th>{/each}
        </tr>
        <tr>
          <td class="small soft">
            <span role="status">{options.isRunning ? 'Working them out…' : ''}</span>
          </td>
          {#each columns as option (option.id)}
            <td class="amount small soft">
              {#if option.id === 'proposal'}
                On the table
              {:else if option.result}
                <button class="button" aria-label="Use {option.heading}" onclick={() => adopt(option)}>
                  Use
                </button>
              {:else}
                Yardstick only
              {/if}
            </td>
          {/each}
        </tr>
      </thead>
      <tbody>
        <tr class="section"><th scope="rowgroup" colspan={columns.length + 1}>In all</th></tr>
        {#each TOTALS as [label, text] (label)}
          <tr>
            <th scope="row">{label}</th>
            {#each columns as { id, outcome } (id)}
              <td class="amount">{text(outcome)}</td>
            {/each}
          </tr>
        {/each}
      </tbody>
      {#each sections as { title, key } (key)}
        <tbody>
          <tr class="section"><th scope="rowgroup" colspan={columns.length + 1}>{title}</th></tr>
          {#each lots as { party, name }, index (party)}
            <tr>
              <th scope="row"><PartyName {index} {name} /></th>
              {#each columns as { id, outcome } (id)}
                {@const isBelow = key === 'own' && isBelowSale(outcome.lots[index])}
                <td class={['amount', { below: isBelow }]}>
                  {#if isBelow}<span role="img" aria-label="Less than from selling everything:">
                      ▾
                    </span>{/if}
                  {figure(outcome.lots[index][key])}
                </td>
              {/each}
            </tr>
          {/each}
        </tbody>
      {/each}
    </table>
  </div>
  <div class="stack small soft">
    {#if hasLotBelowSale}<p>
        <span class="below">▾</span> Less than selling everything would leave that party.
      </p>{/if}
    {#each list.slice(0, -1) as { id, notes } (id)}
      {#if notes.length > 0}<p>{notes.join(' ')}</p>{/if}
    {/each}
    <p>Using an option sets the goal to match, and keeps the proposal under Scenarios.</p>
  </div>
</Dialog>

<style>
  .table :is(th, td) {
    padding: 0.25rem 0.5rem;
    white-space: nowrap;
  }

  .table tbody th[scope='row'] {
    max-width: 10rem;
  }

  .table thead th {
    padding-top: 0.5rem;
    color: var(--ink);
    font-size: inherit;
    font-weight: 600;
  }

  thead td {
    --control: 1.625rem;
    height: 2.25rem;
  }

  /* The proposal stands apart from the options. */
  .table :is(th, td).amount:nth-child(3) {
    border-left: 1px solid var(--rule);
  }

  .section th {
    background: var(--desk);
    color: var(--ink-soft);
    font-size: var(--text-small);
    font-weight: 600;
  }

  .below {
    color: var(--caution);
  }

  .stack {
    gap: 0.35rem;
  }
</style>
