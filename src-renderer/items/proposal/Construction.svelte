<!-- @component The paper's construction: the items in a line, the cuts, and how the search compares. -->
<script lang="ts">
  import type { Result } from '../../../src-core/items/case/index.ts';
  import type { Explanation } from '../../../src-core/items/explain/index.ts';
  import { partyColour } from '../../components/party-colour.ts';
  import PartyName from '../../components/PartyName.svelte';
  import { system } from '../../locale/system.svelte.ts';
  import type { Negotiation } from '../state/negotiation.svelte.ts';
  import Comparison from './Comparison.svelte';

  interface Props {
    negotiation: Negotiation;
    explanation: Explanation;
    line: NonNullable<Result['line']>;
  }

  const { negotiation, explanation, line }: Props = $props();
  const { lots } = $derived(explanation);
  const { solving } = $derived(negotiation);
  const NAMED_UP_TO = 40;
  const areCutsFair = $derived(line.cuts === 'fair');

  const placed = $derived(
    new Map(lots.flatMap((lot, party) => lot.items.map(({ id, name }) => [id, { name, party }] as const))),
  );
  const pieces = $derived(
    line.pieces
      .map((piece) => ({ ...piece, index: lots.findIndex((lot) => lot.party === piece.party) }))
      .filter(({ index }) => index >= 0)
      .sort((a, b) => a.from - b.from || a.to - b.to),
  );
  const along = (length: number): string => `${(100 * length) / line.items.length}%`;
  function position(at: number): string {
    if (areCutsFair || Number.isInteger(at))
      return at.toLocaleString(system.locale, { maximumFractionDigits: 2 });
    return `within item ${Math.ceil(at)}`;
  }
</script>

<section class="card padded stack" aria-labelledby="construction">
  <div>
    <h2 id="construction">How the construction divided it</h2>
    <p class="soft">
      The items are laid in a line, which is cut into one piece for each party. An item that a cut runs
      through then goes whole to one side.
      {areCutsFair
        ? 'The pieces are fair to within a thousandth of the largest item.'
        : 'Each cut is known only to lie within its item, so it is drawn across the whole item.'}
    </p>
  </div>
  <div class="line" role="img" aria-label="The line of items with its cuts, which are listed below">
    <div class="pieces">
      {#each pieces as { party, index, from, to } (party)}
        <span
          class="piece"
          style:left={along(from)}
          style:width={along(to - from)}
          style:--colour={partyColour(index)}
        >
          <span class="clipped">{lots[index].name}</span>
        </span>
      {/each}
    </div>
    <div class="items">
      {#each line.items as id (id)}
        {@const item = placed.get(id)}
        <span
          class="item"
          title={item && `${item.name}, to ${lots[item.party].name}`}
          style:--colour={item && partyColour(item.party)}
        >
          {#if line.items.length <= NAMED_UP_TO}<span class="clipped">{item?.name}</span>{/if}
        </span>
      {/each}
    </div>
    {#each pieces.slice(1) as { party, from } (party)}{#if areCutsFair}
        <span class="cut" style:left={along(from)}></span>
      {:else}
        <span class="somewhere" style:left={along(Math.floor(from))} style:width={along(1)}></span>
      {/if}
    {/each}
  </div>
  <ul class="plain-list row">
    {#each pieces as { party, index, from, to } (party)}
      <li>
        <PartyName {index} name={lots[index].name} />
        <span class="soft">from {position(from)} to {position(to)}</span>
      </li>
    {/each}
  </ul>
  {#if solving.rivalExplanation}
    <Comparison
      first={{ name: 'The construction', explanation }}
      second={{ name: 'The search', explanation: solving.rivalExplanation }}
      amounts={negotiation.mediation.amounts}
    />
    <button class="button push" onclick={() => solving.useRival()}> Use the search’s division </button>
  {:else}
    <button class="button push" disabled={solving.run.isRunning} onclick={() => solving.searchForRival()}>
      Compare with the search
    </button>
  {/if}
</section>

<style>
  .line,
  .pieces {
    position: relative;
  }

  .pieces {
    height: 1.75rem;
  }

  .piece {
    position: absolute;
    display: flex;
    justify-content: center;
    border-bottom: 3px solid var(--colour);
    font-weight: 500;
  }

  .items {
    display: flex;
  }

  .item {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    align-items: center;
    min-width: 0;
  }

  .item::before {
    align-self: stretch;
    height: 1.75rem;
    background: color-mix(in srgb, var(--colour, var(--rule)) 40%, var(--paper));
    box-shadow: inset -1px 0 var(--paper);
    content: '';
  }

  .item span {
    max-height: 7.5rem;
    margin-top: 0.5rem;
    font-size: var(--text-small);
    writing-mode: vertical-rl;
  }

  .somewhere {
    position: absolute;
    inset-block: 0;
    border: 1px dashed var(--ink);
    pointer-events: none;
  }

  .cut {
    position: absolute;
    top: 0;
    height: 3.75rem;
    border-left: 2px dashed var(--ink);
    translate: -1px;
  }

  ul {
    column-gap: 1.5rem;
  }
</style>
