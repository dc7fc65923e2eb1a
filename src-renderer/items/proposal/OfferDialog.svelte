<!-- @component A whole division typed in, such as one side's offer. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { distinctName } from '../../../src-core/common/index.ts';
  import { sentenceOf } from '../../../src-core/faults/index.ts';
  import { SOLD, type Division, type Item } from '../../../src-core/items/case/index.ts';
  import { positionsOf } from '../../../src-core/items/edit/index.ts';
  import { mustLeave } from '../../../src-core/items/negotiate/index.ts';
  import { listOf } from '../../../src-core/text/index.ts';
  import AmountField from '../../components/AmountField.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import { matchChoice } from '../../grid/cells.ts';
  import Grid from '../../grid/Grid.svelte';
  import type { Column, RowEdit } from '../../grid/types.ts';
  import { counted } from '../../locale/words.ts';
  import { app } from '../../state/app.svelte.ts';
  import { outlastLock } from '../../state/parking.ts';
  import type { Negotiation } from '../state/negotiation.svelte.ts';

  interface Props {
    negotiation: Negotiation;
    /** What a division places. */
    items: readonly Item[];
    onoffer: (division: Division) => void;
    onclose: () => void;
  }

  const { negotiation, items, onoffer, onclose }: Props = $props();
  const { mediation, edits } = $derived(negotiation);
  const { amounts, open, payments } = $derived(mediation);
  const parties = $derived(mediation.parties.map((_, party) => distinctName(mediation.parties, party)));
  const hasCash = $derived(
    payments === true ||
      items.some((item) => item.proceeds !== null) ||
      mediation.items.some(({ type, value }) => type === 'cash' && amounts.read(value) !== 0),
  );

  // The footer must not say "Saved" over an offer that is still being typed.
  $effect(() => open.draft());

  // Numbered where two would read the same.
  const names = $derived(
    [...parties, 'Sold', 'Paid off'].map((name, index, all) =>
      all.slice(0, index).some((other) => other.toLowerCase() === name.toLowerCase())
        ? `${name} (${index + 1})`
        : name,
    ),
  );
  /** The parties, and then what becomes of the item if it leaves the firm. */
  const namesFor = ({ type }: Item): string[] => [
    ...names.slice(0, parties.length),
    names[parties.length + (type === 'liability' ? 1 : 0)],
  ];
  const nameOf = (item: Item, holder: number | null | undefined): string =>
    typeof holder === 'number' ? (namesFor(item).at(holder) ?? '') : '';
  const fixedHolderOf = (item: Item): number | null =>
    mustLeave(item, parties.length) ? SOLD : item.lockedTo;
  const start = untrack(() => edits.startOfOffer());
  let isEdited = $state(false);
  let texts = $state.raw(
    untrack(() => items.map((item, index) => nameOf(item, start?.holders[index] ?? fixedHolderOf(item)))),
  );
  let typedCash = $state.raw(
    untrack(() => parties.map((_, party) => start && amounts.write(start.cash[party]))),
  );
  outlastLock(
    'offer',
    // JSON has no undefined to put in a list.
    () => ({ isEdited, texts, cash: typedCash.map((typed) => typed ?? null) }),
    (parked) => {
      ({ isEdited, texts } = parked);
      typedCash = parked.cash.map((typed) => typed ?? undefined);
    },
  );

  const position = $derived(positionsOf(items));
  const at = ({ id }: { id: string | undefined }): number => position.get(id) ?? -1;
  const holders = $derived(
    texts.map((text, index) => {
      const match = text.trim() ? matchChoice(namesFor(items[index]), text) : undefined;
      return match === parties.length ? SOLD : match;
    }),
  );
  const unplaced = $derived(holders.filter((holder) => holder === undefined).length);
  const placement = $derived(holders.map((holder) => holder ?? 0));
  /** Until an amount is typed. */
  let followsDues = $state(untrack(() => edits.cashRule === 'follows-dues'));
  const atDues = $derived(followsDues && unplaced === 0 ? edits.offerAtDues(placement) : undefined);
  const cash = $derived(atDues?.cash.map((amount) => amounts.write(amount)) ?? typedCash);
  const division = $derived({ holders: placement, cash: cash.map((stored) => amounts.read(stored) ?? 0) });
  const check = $derived(edits.previewOffer(division));
  const breaches = $derived(
    new Map(check?.breaches.map((breach) => [breach.path.join('/'), sentenceOf(breach)])),
  );
  const obstacle = $derived.by(() => {
    if (unplaced > 0) return `${counted(unplaced, 'item is', 'items are')} not placed yet.`;
    return (
      cash.map((stored) => amounts.fault(stored)).find(Boolean) ??
      (check?.obstacle && sentenceOf(check.obstacle))
    );
  });

  const remark = $derived.by(() => {
    if (check?.request) return `${sentenceOf(check.request)} The offer will be kept for the mediator.`;
    if (breaches.size === 0) return '';
    return breaches.get('cash') ?? 'It breaks the case’s terms, so it will be checked beside the proposal.';
  });

  function withFollowers({ name, followers }: Item): string {
    return followers.length === 0 ? name : `${name}, with ${listOf(followers.map((each) => each.name))}`;
  }

  function follow(isWanted: boolean): void {
    if (!isWanted) typedCash = cash;
    followsDues = isWanted;
  }

  function typeCash(party: number, stored: string | undefined): void {
    typedCash = cash.map((each, index) => (index === party ? stored : each));
    followsDues = false;
    isEdited = true;
  }

  const columns: Column<Item>[] = [
    { key: 'name', label: 'Item', width: 9, grows: true, text: withFollowers, readonly: () => true },
    {
      key: 'holder',
      label: 'Goes to',
      width: 11,
      text: (item) => nameOf(item, holders[at(item)]) || texts[at(item)],
      choices: (item) => namesFor(item).slice(0, item.proceeds === null ? -1 : undefined),
      problem(item) {
        if (holders[at(item)] !== undefined) return breaches.get(`holders/${at(item)}`);
        return texts[at(item)].trim() ? 'This does not tell which party. Write more of the name.' : undefined;
      },
    },
  ];

  function edit(changes: RowEdit[]): void {
    const next = [...texts];
    for (const each of changes) next[at(each)] = each.cells.holder ?? '';
    texts = next;
    isEdited = true;
  }
</script>

<Dialog title="Type in an offer" width="48rem" holdsWork={isEdited} {onclose}>
  <p class="soft">
    Say who takes each item; the first letters of a name will do. The offer is checked like any other
    division, and {app.isOneParty
      ? 'only you and the mediator see it'
      : 'the proposal that it replaces is kept under Scenarios'}.
  </p>
  <div class="sheet">
    <Grid label="Who takes each item" rows={items} {columns} firstColumn={1} autofocus onedit={edit} />
    {#if hasCash}
      <div class="stack cash">
        {#if edits.cashRule}
          <label class="choice">
            <input
              type="checkbox"
              checked={followsDues}
              onchange={({ currentTarget }) => follow(currentTarget.checked)}
            />Cash follows the dues
          </label>
        {/if}
        {#each parties as name, party (party)}
          <AmountField
            label="Cash for {name}"
            placeholder="None"
            {amounts}
            stored={cash[party]}
            problem={breaches.get(`cash/${party}`)}
            oncommit={(stored) => typeCash(party, stored)}
          />
        {/each}
        {#if payments}<p class="small soft">A minus sign means that the party pays.</p>{/if}
      </div>
    {/if}
  </div>
  {#snippet actions()}
    <p class="obstacle" role="status">
      {obstacle ?? remark}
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
