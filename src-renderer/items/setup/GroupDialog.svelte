<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import type { GroupEntry } from '../../../src-core/items/case/index.ts';
  import { isPlaced, putGroup, removeGroup } from '../../../src-core/items/edit/index.ts';
  import Dialog from '../../components/Dialog.svelte';
  import PartyName from '../../components/PartyName.svelte';
  import { partyName } from '../../locale/words.ts';
  import { outlastLock } from '../../state/parking.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';
  import { SENTENCES, spokenAmount, wordingOf, type Wording } from './groups.ts';

  const { mediation, group, onclose }: { mediation: Mediation; group: GroupEntry; onclose: () => void } =
    $props();
  const { open, parties, amounts } = $derived(mediation);
  const exists = $derived(mediation.groups?.some(({ id }) => id === group.id));
  const form = $state(
    untrack(() => ({
      name: group.name,
      wording: wordingOf(group),
      amount: amounts.editable(spokenAmount(group)),
      count: String(group.count ?? 1),
      items: group.items,
      parties: group.parties ?? parties.map(({ id }) => id),
    })),
  );
  let hasTried = $state(false);
  outlastLock(
    'form of a group',
    () => form,
    (parked) => Object.assign(form, parked),
  );

  // The footer must not say "Saved" over a group that is still being written.
  $effect(() => open.draft());

  const stored = $derived(amounts.store(form.amount));
  const others = $derived(mediation.items.filter((item) => isPlaced(item) && !form.items.includes(item.id)));
  const nameOf = (id: string): string => mediation.items[mediation.itemIndex.get(id) ?? -1]?.name ?? id;
  const problem = $derived.by(() => {
    if (form.items.length === 0) return 'The group needs at least one item.';
    if (form.parties.length === 0) return 'The rule must apply to at least one party.';
    if (form.wording === 'best')
      return /^0*[1-9]\d{0,3}$/.test(form.count.trim()) ? undefined : 'Write a whole number of at least 1.';
    if (stored === undefined) return 'Write the amount.';
    return (
      amounts.fault(stored) ?? (stored.startsWith('-') ? 'Write the amount without a minus sign.' : undefined)
    );
  });

  function save(): void {
    hasTried = true;
    if (problem) return;
    const { wording, items } = form;
    const entry: GroupEntry = {
      id: group.id,
      name: form.name.trim() || items.slice(0, 3).map(nameOf).join(', '),
      rule: wording === 'apart' ? 'together' : wording,
      items: [...items],
      parties: form.parties.length < parties.length ? [...form.parties] : undefined,
      count: wording === 'best' ? Number(form.count) : undefined,
      amount: wording === 'best' ? undefined : `${wording === 'apart' ? '-' : ''}${stored}`,
    };
    open.edit(exists ? 'Change a group' : 'Add a group', (file) => putGroup(file, entry));
    onclose();
  }

  function remove(): void {
    open.edit('Remove a group', (file) => removeGroup(file, group.id));
    onclose();
  }
</script>

<Dialog title={exists ? 'Change the group' : 'New group'} width="35rem" {onclose} onsubmit={save}>
  <label class="field"><span>Name</span><input bind:value={form.name} data-autofocus /></label>
  <fieldset class="field">
    <legend>Items</legend>
    <div class="row">
      {#each form.items as id, index (index)}
        <span class="tag member">
          <span class="clipped">{nameOf(id)}</span>
          <button
            type="button"
            aria-label="Take out {nameOf(id)}"
            onclick={() => form.items.splice(index, 1)}
          >
            <X />
          </button>
        </span>
      {/each}
      <select
        aria-label="Add an item to the group"
        onchange={({ currentTarget }) => {
          form.items.push(currentTarget.value);
          currentTarget.selectedIndex = 0;
        }}
      >
        <option value="">Add an item…</option>
        {#each others as { id, name }, index (index)}<option value={id}>{name}</option>{/each}
      </select>
    </div>
  </fieldset>
  <fieldset class="field">
    <legend>Rule</legend>
    {#each Object.keys(SENTENCES) as Wording[] as wording (wording)}
      {@const { before, after, example } = SENTENCES[wording]}
      <div class={['rule', { chosen: form.wording === wording }]}>
        <label class="choice">
          <input
            type="radio"
            name="rule"
            value={wording}
            aria-label="{before} …{after}"
            bind:group={form.wording}
          />
          {before}{form.wording === wording ? '' : ` ___${after}`}
        </label>
        {#if form.wording === wording}
          <span>
            {#if wording === 'best'}
              <input class="amount count" aria-label="How many count" bind:value={form.count} />{after}
            {:else}
              <input class="amount" aria-label="Amount" bind:value={form.amount} />{after}
            {/if}
          </span>
        {/if}
        <span class="example small soft">{example}</span>
      </div>
    {/each}
  </fieldset>
  {#if mediation.view.isWhole}
    <fieldset class="field">
      <legend>Applies to (a rule for only some is as private as an own figure)</legend>
      <div class="row parties">
        {#each parties as party, index (index)}
          <label class="choice">
            <input type="checkbox" value={party.id} bind:group={form.parties} />
            <PartyName {index} name={partyName(party, index)} />
          </label>
        {/each}
      </div>
    </fieldset>
  {:else if group.parties}
    <p class="soft">The rule applies to you alone, and no other party sees it.</p>
  {/if}
  {#if hasTried && problem}<p class="problem" role="alert">{problem}</p>{/if}
  {#snippet actions()}
    {#if exists}<button type="button" class="button danger" onclick={remove}>Remove the group</button>{/if}
    <button type="button" class="button push" onclick={onclose}>Cancel</button>
    <button class="button primary">{exists ? 'Change' : 'Add the group'}</button>
  {/snippet}
</Dialog>

<style>
  .member {
    max-width: 14rem;
    padding: 0 0 0 0.6rem;
    color: var(--ink);
  }

  .member button {
    display: grid;
    place-items: center;
    width: 1.5rem;
    height: 1.5rem;
  }

  select {
    width: 9rem;
  }

  .rule {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    column-gap: 0.35rem;
    padding: 0.15rem 0.5rem;
    border-radius: var(--radius);
  }

  .chosen {
    padding-block: 0.35rem;
    background: var(--accent-wash);
  }

  .example {
    width: 100%;
    padding-left: 1.5rem;
  }

  input.amount {
    width: 7.5rem;
  }

  input.count {
    width: 3.5rem;
  }

  .parties {
    column-gap: 1.25rem;
  }
</style>
