<!-- @component A column per party, and one for sales. Items move by drag, by menu and by key. -->
<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import LockOpen from '@lucide/svelte/icons/lock-open';
  import Tag from '@lucide/svelte/icons/tag';
  import { onMount, tick } from 'svelte';
  import { sum } from '../../../src-core/basics/index.ts';
  import { mayHold, SOLD, type Item } from '../../../src-core/items/case/index.ts';
  import type { Appraisal, Explanation } from '../../../src-core/items/explain/index.ts';
  import { possessive } from '../../../src-core/text/index.ts';
  import { afterPaint } from '../../components/after-paint.ts';
  import Menu from '../../components/Menu.svelte';
  import type { MenuEntry } from '../../components/menu.ts';
  import { partyColour } from '../../components/party-colour.ts';
  import Segmented from '../../components/Segmented.svelte';
  import { toasts } from '../../state/toasts.svelte.ts';
  import type { Negotiation } from '../state/negotiation.svelte.ts';
  import LotColumn, { type Handling } from './LotColumn.svelte';
  import LotTotals from './LotTotals.svelte';

  const { negotiation, explanation }: { negotiation: Negotiation; explanation: Explanation } = $props();
  const { mediation, edits } = $derived(negotiation);
  const isAdjustable = $derived(edits.arePossible);
  const { lots, views, sales } = $derived(explanation);
  const items = $derived(new Map<string, Item>(mediation.placeable?.map((item) => [item.id, item])));
  const maySell = $derived([...items.values()].some((item) => item.salePrice !== null));
  const hasCash = $derived(mediation.payments === true || explanation.pool > 0);
  const holders = $derived([...lots.keys(), ...(maySell ? [SOLD] : [])]);
  /** Even rows of up to four, so that six lots stand as three and three. Five squeeze into one. */
  const columns = $derived(lots.length === 5 ? 5 : Math.ceil(lots.length / Math.ceil(lots.length / 4)));

  /** The first frame holds about what is in view, so that a large proposal shows sooner. The rest follows it. */
  const FIRST_ITEMS = 12;
  let isWhole = $state(false);
  onMount(() => afterPaint(() => (isWhole = true)));

  let chosenBasis = $state<'agreed' | 'own'>();
  const hasOwn = $derived(explanation.hasPrivateFigures && views.length > 0);
  const basis = $derived(hasOwn ? (chosenBasis ?? (explanation.estate ? 'agreed' : 'own')) : 'agreed');
  const appraisalOf = (party: number): Appraisal =>
    basis === 'agreed'
      ? lots[party]
      : (views.find((view) => view.party === lots[party].party) ?? views[0]).lots[party];

  /** The characters in the longest amount of any lot, for which each card makes room. */
  const figures = $derived.by(() => {
    let largest = 0;
    lots.forEach(({ entitlement, difference }, party) => {
      const { items: lines, cash, total } = appraisalOf(party);
      const amounts = [cash, total, entitlement?.total, difference, ...lines.map(({ net }) => net)];
      for (const amount of amounts) largest = Math.max(largest, Math.abs(amount ?? 0));
    });
    return mediation.amounts.money(-largest).length;
  });
  let board: HTMLElement;
  let menu = $state.raw<{ anchor: Element; id: string; holder: number }>();
  let dragged = $state<string>();
  let spoken = $state('');

  const allows = (id: string | undefined, holder: number): boolean => {
    const item = items.get(id ?? '');
    return item !== undefined && mayHold(item, holder);
  };

  async function move(id: string, holder: number): Promise<void> {
    const { pool } = explanation;
    const refusal = edits.move(id, holder);
    if (refusal) return toasts.fail(refusal);
    toasts.clear();
    if (explanation.pool !== pool)
      toasts.say('That changes the cash, so look over each amount. Undo brings back the earlier ones.');
    spoken = `${items.get(id)?.name} ${holder === SOLD ? 'is sold' : `goes to ${lots[holder].name}`}.`;
    await tick();
    board.querySelector<HTMLElement>(`[data-item="${CSS.escape(id)}"]`)?.focus();
  }

  const handling: Handling = {
    openMenu: (anchor, id, holder) => (menu = { anchor, id, holder }),
    drag: (id) => (dragged = id),
    drop(holder) {
      if (dragged !== undefined) void move(dragged, holder);
      dragged = undefined;
    },
    shift(id, holder, step) {
      const at = holders.indexOf(holder);
      const onward = step > 0 ? holders.slice(at + 1) : holders.slice(0, at).reverse();
      const next = onward.find((each) => allows(id, each)) ?? onward.at(0);
      if (next !== undefined) void move(id, next);
    },
    toggleLock(id, holder) {
      if (holder !== SOLD) edits.lock(id, items.get(id)?.lockedTo === null ? lots[holder].party : undefined);
    },
  };

  function entriesFor(id: string, holder: number): MenuEntry[] {
    const moves = holders
      .filter((other) => other !== holder)
      .map((other): MenuEntry => ({
        ...(other === SOLD
          ? { label: 'Sell it', icon: Tag }
          : { label: `Give to ${lots[other].name}`, party: other }),
        disabled: !allows(id, other),
        run: () => move(id, other),
      }));
    if (holder === SOLD) return moves;
    const isFree = items.get(id)?.lockedTo === null;
    const lock = isFree
      ? { label: `Lock to ${lots[holder].name}`, icon: Lock }
      : { label: 'Unlock', icon: LockOpen };
    return [...moves, { ...lock, hint: 'L', apart: true, run: () => handling.toggleLock(id, holder) }];
  }
</script>

<section class="stack" aria-labelledby="lots" bind:this={board}>
  <div class="row">
    <h2 id="lots">Who takes what</h2>
    <span id="lot-keys" class="small soft hint">
      Drag an item, or click it. Keys: Shift with Left or Right moves, L locks.
    </span>
    {#if hasOwn}
      <Segmented
        label="Figures in the lots"
        options={[
          { value: 'agreed', label: 'Agreed values' },
          {
            value: 'own',
            label: views.length === 1 ? `${possessive(views[0].name)} figures` : 'Own figures',
          },
        ]}
        value={basis}
        onchange={(value) => (chosenBasis = value)}
      />
    {/if}
    {#if hasCash && edits.mayRebalance}<button
        class="button"
        disabled={!isAdjustable}
        onclick={() => edits.rebalance()}
      >
        Rebalance cash
      </button>{/if}
  </div>
  <div class="board" style:--columns={columns} style:--figures={figures}>
    {#each isWhole ? lots : lots.slice(0, columns) as lot, party (lot.party)}
      {@const appraisal = appraisalOf(party)}
      <LotColumn
        holder={party}
        name={lot.name}
        note={lot.percent}
        colour={partyColour(party)}
        lines={isWhole ? appraisal.items : appraisal.items.slice(0, FIRST_ITEMS)}
        amounts={mediation.amounts}
        welcomes={allows(dragged, party)}
        handling={isAdjustable ? handling : undefined}
      >
        <LotTotals {negotiation} {party} {appraisal} {hasCash} lot={basis === 'agreed' ? lot : undefined} />
      </LotColumn>
    {/each}
  </div>
  {#if maySell}
    <LotColumn
      holder={SOLD}
      name="Sold"
      note=""
      colour="var(--rule-strong)"
      lines={sales.map(({ id, name, proceeds }) => ({
        id,
        name,
        net: proceeds,
        locked: false,
        lien: 0,
        cost: 0,
      }))}
      amounts={mediation.amounts}
      welcomes={allows(dragged, SOLD)}
      handling={isAdjustable ? handling : undefined}
    >
      <p class="proceeds">
        <span>Added to the cash</span>
        <strong class="amount">{mediation.amounts.money(sum(sales.map((sale) => sale.proceeds)))}</strong>
      </p>
    </LotColumn>
  {/if}
  <p class="unseen" role="status">{spoken}</p>
</section>

{#if menu}
  <Menu
    label="Move or lock"
    anchor={menu.anchor}
    entries={entriesFor(menu.id, menu.holder)}
    onclose={() => (menu = undefined)}
  />
{/if}

<style>
  section {
    gap: 0.5rem;
  }

  .hint {
    flex: 1 1 10rem;
    margin-left: 0.25rem;
  }

  .board {
    --figures-width: calc(var(--figures) * 0.5rem);
    --least-width: min(100%, max(11rem, var(--figures-width) + 5.5rem));

    display: grid;
    grid-template-columns: repeat(
      auto-fit,
      minmax(max(var(--least-width), 100% / var(--columns) - 0.625rem), 1fr)
    );
    gap: 0.625rem;
  }

  /* Later rows are mostly out of view, and need not be laid out at each move. */
  .board > :global(:nth-child(n + 7)) {
    content-visibility: auto;
    contain-intrinsic-block-size: auto 22rem;
  }

  .proceeds {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    column-gap: 0.5rem;
  }
</style>
