<!-- @component One pair's explanation, with the two sums that it rests on. -->
<script lang="ts">
  import { sum } from '../../../src-core/basics/index.ts';
  import type { Explanation, Pair, ViewedLot } from '../../../src-core/items/explain/index.ts';
  import { possessive } from '../../../src-core/text/index.ts';
  import type { AmountTexts } from '../../locale/amounts.ts';
  import { unbroken } from '../../locale/words.ts';

  interface Props {
    explanation: Explanation;
    measure: 'envy' | 'equity';
    amounts: AmountTexts;
    pair: Pair;
  }

  const { explanation, measure, amounts, pair }: Props = $props();

  const sides = $derived(
    [pair.party, pair.other].flatMap((holder) => {
      const view = explanation.views.find(
        ({ party }) => party === (measure === 'envy' ? pair.party : holder),
      );
      const lot = view?.lots.find(({ party }) => party === holder);
      return view && lot ? { judge: view.name, lot } : [];
    }),
  );

  const shares = $derived(
    [pair.party, pair.other].map((id) => explanation.lots.find((lot) => lot.party === id)?.share),
  );

  const rows = $derived.by(() => {
    const row = (
      label: string,
      figure: (lot: ViewedLot) => number,
    ): { label: string; figures: number[] } => ({
      label,
      figures: sides.map(({ lot }) => figure(lot)),
    });
    const extras = [
      row('Kept together', (lot) => sum(lot.stakes.map((stake) => stake.net))),
      row('Groups', (lot) => sum(lot.adjustments.map((each) => each.amount))),
      row('Cash', (lot) => lot.cash),
      row(
        explanation.lots.some(({ loan }) => loan !== 0) ? 'Less capital and loan' : 'Less capital',
        (lot) => lot.afterCapital - lot.total,
      ),
    ];
    return [
      row('Items, less liens and costs', (lot) => sum(lot.items.map((line) => line.net))),
      ...extras.filter(({ figures }) => figures.some((figure) => figure !== 0)),
    ];
  });
</script>

<div class="detail">
  <div class="stack" role="status" aria-label="Explanation">
    <p class="sentence">{unbroken(pair.sentence)}</p>
    {#if pair.working}<p class="small soft">{unbroken(pair.working)}</p>{/if}
  </div>
  <table class="table" aria-label="The two lots">
    <thead>
      <tr>
        <td></td>
        {#each sides as { judge, lot } (lot.party)}
          <th scope="col">
            {possessive(lot.name)} lot{#if measure === 'equity'}<br />by {possessive(judge)} figures{/if}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as { label, figures } (label)}
        <tr>
          <th scope="row">{label}</th>
          {#each figures as figure, side (side)}<td class="amount">{amounts.money(figure)}</td>{/each}
        </tr>
      {/each}
    </tbody>
    <tfoot>
      <tr>
        <th scope="row">Together</th>
        {#each sides as { lot } (lot.party)}<td class="amount">{amounts.money(lot.afterCapital)}</td>{/each}
      </tr>
      {#if measure === 'envy' && shares[0] !== shares[1]}
        <tr>
          <th scope="row">Scaled from a share of {shares[1]} to {shares[0]}</th>
          {#each sides as { lot } (lot.party)}<td class="amount">{lot.standingText}</td>{/each}
        </tr>
      {/if}
    </tfoot>
  </table>
</div>

<style>
  .detail {
    display: grid;
    grid-template-columns: 2fr 3fr;
    align-items: start;
    gap: 0.75rem 2rem;
    padding: 0.875rem 1.125rem;
    border-top: 1px solid var(--rule);
  }

  .sentence {
    font-size: 0.90625rem;
    line-height: 1.55;
  }

  .table :is(th, td) {
    padding: 0.25rem 0 0.25rem 0.75rem;
  }

  .table th[scope='row'] {
    min-width: 9rem;
  }

  .table th[scope='col'] {
    text-align: right;
  }

  @media (width < 54rem) {
    .detail {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
