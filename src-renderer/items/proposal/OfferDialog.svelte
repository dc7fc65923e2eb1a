<!-- @component A whole division typed in, such as one side's offer. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { problemOf } from '../../../src-core/faults/input-error.ts';
  import { breachesOf, SOLD, type Division } from '../../../src-core/items/case/division.ts';
  import type { Firm, Item } from '../../../src-core/items/case/model.ts';
  import { positionsOf } from '../../../src-core/items/edit/entries.ts';
  import { withPoolShared } from '../../../src-core/items/negotiate/cash.ts';
  import { remainsOf, unrestricted, withoutHiddenLimits } from '../../../src-core/items/negotiate/revisit.ts';
  import AmountField from '../../components/AmountField.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { matchChoice } from '../../grid/cells.ts';
  import Grid from '../../grid/Grid.svelte';
  import type { Column, RowEdit } from '../../grid/types.ts';
  import { counted } from '../../locale/words.ts';
  import type { Negotiation } from '../state/negotiation.svelte.ts';

  interface Props {
    negotiation: Negotiation;
    firm: Firm;
    onoffer: (division: Division) => void;
    onclose: () => void;
  }

  const { negotiation, firm, onoffer, onclose }: Props = $props();
  const { amounts, audience, open } = $derived(negotiation.mediation);

  // The footer must not say "Saved" over an offer that is still being typed.
  $effect(() => open.draft());

  // Numbered where two would read the same.
  const names = $derived(
    [...firm.parties.map(({ name }) => name), 'Sold'].map((name, index, all) =>
      all.slice(0, index).some((other) => other.toLowerCase() === name.toLowerCase())
        ? `${name} (${index + 1})`
        : name,
    ),
  );
  const nameOf = (holder: number | null | undefined): string =>
    typeof holder === 'number' ? (names.at(holder) ?? '') : '';
  const start = untrack(() => {
    const { revisited, proposal } = negotiation;
    if (revisited && revisited.state !== 'unfit') return revisited.division;
    if (!proposal) return undefined;
    const left = remainsOf(firm, proposal.result);
    const filled = (list: (number | undefined)[]): number[] => list.map((each) => each ?? 0);
    return {
      ...left,
      cash: withPoolShared(firm, { holders: filled(left.holders), cash: filled(left.cash) }).cash,
    };
  });
  let isEdited = $state(false);
  let texts = $state.raw(
    untrack(() => firm.items.map((item, index) => nameOf(start?.holders[index] ?? item.lockedTo))),
  );
  const cash = $state(
    untrack(() => firm.parties.map((_, party) => start && amounts.write(start.cash[party]))),
  );

  const position = $derived(positionsOf(firm.items));
  const at = ({ id }: { id: string | undefined }): number => position.get(id) ?? -1;
  const holders = $derived(
    texts.map((text) => {
      const match = text.trim() ? matchChoice(names, text) : undefined;
      return match === firm.parties.length ? SOLD : match;
    }),
  );
  const unplaced = $derived(holders.filter((holder) => holder === undefined).length);
  const division = $derived({
    holders: holders.map((holder) => holder ?? 0),
    cash: cash.map((stored) => amounts.read(stored) ?? 0),
  });
  // Marking a hidden limit as one types would let it be found by trial.
  const breaches = $derived(
    new Map(
      breachesOf(withoutHiddenLimits(firm, audience), division)
        .map(problemOf)
        .map(({ path, message }) => [path.join('/'), message]),
    ),
  );
  /** What keeps it from being a division at all. One that only breaks a lock or a limit can be checked. */
  const obstacle = $derived.by(() => {
    if (unplaced > 0) return `${counted(unplaced, 'item is', 'items are')} not placed yet.`;
    return (
      cash.map((stored) => amounts.fault(stored)).find(Boolean) ??
      breachesOf(unrestricted(firm), division).map(problemOf).at(0)?.message
    );
  });

  const columns: Column<Item>[] = [
    { key: 'name', label: 'Item', width: 9, grows: true, text: (item) => item.name, readonly: () => true },
    {
      key: 'holder',
      label: 'Goes to',
      width: 11,
      text: (item) => nameOf(holders[at(item)]) || texts[at(item)],
      choices: (item) => (item.salePrice === null ? names.slice(0, -1) : names),
      problem(item) {
        if (holders[at(item)] !== undefined) return breaches.get(`holders/${at(item)}`);
        return texts[at(item)].trim() ? 'This does not tell which party. Write more of the name.' : undefined;
      },
    },
  ];

  function edit(edits: RowEdit[]): void {
    const next = [...texts];
    for (const each of edits) next[at(each)] = each.cells.holder ?? '';
    texts = next;
    isEdited = true;
  }
</script>

<Dialog title="Type in an offer" width="48rem" holdsWork={isEdited} {onclose}>
  <p class="soft">
    Say who takes each item; the first letters of a name will do. The offer is checked like any other
    division, and the proposal that it replaces is kept under Scenarios.
  </p>
  <div class="sheet">
    <Grid label="Who takes each item" rows={firm.items} {columns} firstColumn={1} autofocus onedit={edit} />
    {#if firm.payments || firm.cash > 0 || firm.items.some((item) => item.salePrice !== null)}
      <div class="stack cash">
        {#each firm.parties as { id, name }, party (id)}
          <AmountField
            label="Cash for {name}"
            placeholder="None"
            {amounts}
            stored={cash[party]}
            problem={breaches.get(`cash/${party}`)}
            oncommit={(stored) => ([cash[party], isEdited] = [stored, true])}
          />
        {/each}
        {#if firm.payments}<p class="small soft">A minus sign means that the party pays.</p>{/if}
      </div>
    {/if}
  </div>
  {#snippet actions()}
    <p class="obstacle" role="status">
      {obstacle ??
        (breaches.size > 0 ? 'It breaks the case’s terms, so it will be checked beside the proposal.' : '')}
    </p>
    <button class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" disabled={obstacle !== undefined} onclick={() => onoffer(division)}>
      Check this offer
    </button>
  {/snippet}
</Dialog>

<style>
  .sheet {
    display: flex;
    gap: 1rem;
    height: clamp(13rem, 55vh, 28rem);
  }

  .cash {
    width: 11rem;
    overflow-y: auto;
  }

  .obstacle {
    flex: 1 1 12rem;
    color: var(--caution);
  }
</style>
