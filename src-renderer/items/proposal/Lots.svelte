<!-- @component A column per party, and a strip for what is sold or paid off. Items move by drag, by menu and by key. -->
<script lang="ts">
  import { onMount, tick } from 'svelte';
  import { sum } from '../../../src-core/basics/index.ts';
  import { mayHold, SOLD, type Item } from '../../../src-core/items/case/index.ts';
  import type { Appraisal, Explanation } from '../../../src-core/items/explain/index.ts';
  import { mustLeave } from '../../../src-core/items/negotiate/index.ts';
  import { possessive } from '../../../src-core/text/index.ts';
  import { afterPaint } from '../../components/after-paint.ts';
  import Menu from '../../components/Menu.svelte';
  import type { MenuEntry } from '../../components/menu.ts';
  import { partyColour } from '../../components/party-colour.ts';
  import Segmented from '../../components/Segmented.svelte';
  import { app } from '../../state/app.svelte.ts';
  import { toasts } from '../../state/toasts.svelte.ts';
  import type { Negotiation } from '../state/negotiation.svelte.ts';
  import { leavingEntries } from './entries.ts';
  import type { Handling } from './handling.ts';
  import { itemMenu, type MenuItem } from './item-menu.ts';
  import LotColumn from './LotColumn.svelte';
  import LotRoll from './LotRoll.svelte';
  import LotTotals from './LotTotals.svelte';
  import WhyNotDialog from './WhyNotDialog.svelte';

  const { negotiation, explanation }: { negotiation: Negotiation; explanation: Explanation } = $props();
  const { mediation, edits, questions, status } = $derived(negotiation);
  const isAdjustable = $derived(edits.arePossible);
  const misplaced = $derived(status?.state === 'breaks' ? status.misplaced : undefined);
  const { lots, views } = $derived(explanation);
  const items = $derived(new Map<string, Item>(mediation.placeable?.map((item) => [item.id, item])));
  /** Empty where nothing can leave the firm. */
  const leavingTitle = $derived.by(() => {
    const types = new Set(
      [...items.values()].flatMap(({ type, proceeds }) => (proceeds === null ? [] : type)),
    );
    if (types.size === 2) return 'Sold or paid off';
    return types.has('liability') ? 'Paid off' : types.has('asset') ? 'Sold' : '';
  });
  const leaving = $derived(leavingEntries(explanation, isFixed));
  const proceeds = $derived(sum(leaving.map(({ net }) => net ?? 0)));
  const hasCash = $derived(mediation.payments === true || explanation.pool > 0);
  const hasDifferences = $derived(lots.some(({ difference }) => difference !== 0));
  const hasInstalments = $derived(lots.some(({ deferred }) => deferred !== 0));
  const holders = $derived([...lots.keys(), ...(leavingTitle ? [SOLD] : [])]);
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
      const { items: lines, stakes, cash, total } = appraisalOf(party);
      const amounts = [
        cash,
        total,
        entitlement?.total,
        difference,
        ...[...lines, ...stakes].map(({ net }) => net),
      ];
      for (const amount of amounts) largest = Math.max(largest, Math.abs(amount ?? 0));
    });
    return mediation.amounts.money(-largest).length;
  });
  let board: HTMLElement;
  let cards = $state<HTMLElement>();
  let menu = $state.raw<{ anchor: Element; id: string; holder: number }>();
  let questioned = $state.raw<{ item: Item; holder: number }>();
  let dragged = $state<string>();
  let spoken = $state('');

  const isDebt = (id: string): boolean => items.get(id)?.type === 'liability';

  function isFixed(id: string): boolean {
    const item = items.get(id);
    return item !== undefined && (item.lockedTo !== null || mustLeave(item, lots.length));
  }

  function allows(id: string | undefined, holder: number): boolean {
    const item = items.get(id ?? '');
    if (!item) return false;
    // A debt can be paid off although the case did not foresee it.
    const isUnforeseen = holder === SOLD && item.type === 'liability' && item.payOff === null;
    return isUnforeseen ? item.lockedTo === null && !app.isOneParty : mayHold(item, holder);
  }

  async function move(id: string, holder: number): Promise<void> {
    const { pool } = explanation;
    const refusal = edits.move(id, holder);
    if (refusal) return toasts.fail(refusal);
    toasts.clear();
    if (explanation.pool !== pool && edits.cashRule !== 'follows-dues')
      toasts.say('That changes the cash, so look over each amount. Undo brings back the earlier ones.');
    const leaves = isDebt(id) ? 'is paid off' : 'is sold';
    spoken = `${items.get(id)?.name} ${holder === SOLD ? leaves : `goes to ${lots[holder].name}`}.`;
    await focusOn(id);
  }

  /** An item that has changed lots is another button, which lacks the keyboard's place. */
  async function focusOn(id: string): Promise<void> {
    await tick();
    board.querySelector<HTMLElement>(`[data-item="${CSS.escape(id)}"]`)?.focus();
  }

  function closeQuestion(): void {
    if (questioned) void focusOn(questioned.item.id);
    questioned = undefined;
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
      if (isFixed(id)) edits.release(id);
      else if (holder === SOLD) edits.fixLeaving(id);
      else edits.lock(id, lots[holder].party);
    },
    askWhyNot(id, holder) {
      const item = items.get(id);
      if (item && questions.arePossible) questioned = { item, holder };
    },
  };

  function entriesFor(id: string, holder: number): MenuEntry[] {
    const item: MenuItem = {
      holder,
      isDebt: isDebt(id),
      isFixed: isFixed(id),
      mayLeave: isDebt(id) || holders.includes(SOLD),
      allows: (other) => allows(id, other),
      move: (other) => move(id, other),
      toggleLock: app.isOneParty ? undefined : () => handling.toggleLock(id, holder),
      askWhyNot: questions.arePossible ? () => handling.askWhyNot(id, holder) : undefined,
    };
    return itemMenu(
      item,
      lots.map(({ name }) => name),
    );
  }
</script>

<section class="stack" aria-labelledby="lots" bind:this={board}>
  <div class="row">
    <h2 id="lots">Who takes what</h2>
    <span id="lot-keys" class="small soft hint">
      {#if misplaced}
        Nothing can be moved until the proposal keeps to the terms.
      {:else if edits.cashRule === 'typed'}
        <strong class="typed">The cash stays as it was set when an item moves.</strong>
      {:else}
        Drag an item, or click it. Keys: Shift with Left or Right moves{app.isOneParty ? '' : ', L locks'}.
      {/if}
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
    {#if hasCash && edits.mayRebalance && !edits.isAtDues && !misplaced}<button
        class="button"
        disabled={!isAdjustable}
        onclick={() => edits.rebalance()}
      >
        {edits.cashRule ? 'Bring cash to the dues' : 'Rebalance cash'}
      </button>{/if}
  </div>
  {#if cards && lots.length > 3}
    <LotRoll {lots} totalOf={(party) => appraisalOf(party).total} amounts={mediation.amounts} {cards} />
  {/if}
  <div class="board" bind:this={cards} style:--columns={columns} style:--figures={figures}>
    {#each isWhole ? lots : lots.slice(0, columns) as lot, party (lot.party)}
      {@const appraisal = appraisalOf(party)}
      <LotColumn
        holder={party}
        name={lot.name}
        note={lot.percent}
        colour={partyColour(party)}
        stakes={appraisal.stakes}
        adjustments={appraisal.adjustments}
        lines={isWhole ? appraisal.items : appraisal.items.slice(0, FIRST_ITEMS)}
        amounts={mediation.amounts}
        {misplaced}
        welcomes={allows(dragged, party)}
        handling={isAdjustable ? handling : undefined}
      >
        <LotTotals
          {negotiation}
          {party}
          {appraisal}
          {hasCash}
          {hasDifferences}
          {hasInstalments}
          lot={basis === 'agreed' ? lot : undefined}
        />
      </LotColumn>
    {/each}
  </div>
  {#if leavingTitle}
    <LotColumn
      holder={SOLD}
      name={leavingTitle}
      note=""
      colour="var(--rule-strong)"
      lines={leaving}
      amounts={mediation.amounts}
      {misplaced}
      welcomes={allows(dragged, SOLD)}
      handling={isAdjustable ? handling : undefined}
    >
      <p class="proceeds">
        <span>{proceeds < 0 ? 'Taken from the cash' : 'Added to the cash'}</span>
        <strong class="amount">{mediation.amounts.money(Math.abs(proceeds))}</strong>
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
{#if questioned && questions.arePossible}
  <WhyNotDialog {questions} {lots} amounts={mediation.amounts} {...questioned} onclose={closeQuestion} />
{/if}

<style>
  section {
    gap: 0.5rem;
  }

  .hint {
    flex: 1 1 10rem;
    margin-left: 0.25rem;
  }

  .typed {
    color: var(--caution);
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
