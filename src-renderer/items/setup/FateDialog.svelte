<!-- @component Asks for the parties or the item that a fate names. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { ItemEntry } from '../../../src-core/items/case/index.ts';
  import { mayLead, type Fate } from '../../../src-core/items/edit/index.ts';
  import Dialog from '../../components/Dialog.svelte';
  import PartyName from '../../components/PartyName.svelte';
  import { counted, partyNames } from '../../locale/words.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';
  import type { OpenFate } from './fate-menu.ts';
  import { itemName } from './fate-words.ts';

  interface Props {
    mediation: Mediation;
    kind: OpenFate;
    items: readonly ItemEntry[];
    ongive: (fate: Fate) => void;
    onclose: () => void;
  }

  const { mediation, kind, items, ongive, onclose }: Props = $props();
  const WORDS = {
    'not-for': { label: 'Must not go to', hint: 'Any other party may take it.' },
    shared: {
      label: 'Kept together by',
      hint: 'They hold it in the ratio of their shares: a business that carries on, an open lawsuit, bills still to collect.',
    },
    follows: {
      label: 'Goes with',
      hint: 'The two are then one item, as a mortgage and its building are. A sale of the one pays off or sells the other.',
    },
  };
  const { label, hint } = $derived(WORDS[kind]);
  const names = $derived(partyNames(mediation.parties));
  const leaders = $derived.by(() => {
    const own = new Set(items.map(({ id }) => id));
    return mediation.items.filter((item) => mayLead(item) && !own.has(item.id));
  });

  const [first] = untrack(() => items);
  let parties = $state(untrack(() => [...((kind === 'shared' ? first.sharedBy : first.notFor) ?? [])]));
  let leader = $state(untrack(() => (leaders.some(({ id }) => id === first.goesWith) ? first.goesWith : '')));
  let hasTried = $state(false);

  const problem = $derived.by(() => {
    if (kind === 'follows') return leader ? undefined : 'Choose the item that it goes with.';
    if (kind === 'shared') return parties.length > 0 ? undefined : 'Tick at least one party.';
    const isForNobody = mediation.parties.every(({ id }) => parties.includes(id));
    return isForNobody
      ? 'That leaves nobody to take it. Leave a party unticked, or choose Sold or Paid off in the menu.'
      : undefined;
  });

  function give(): void {
    hasTried = true;
    if (problem) return;
    const ticked = mediation.parties.map(({ id }) => id).filter((id) => parties.includes(id));
    ongive(kind === 'follows' ? { kind, item: leader ?? '' } : { kind, parties: ticked });
    onclose();
  }
</script>

<Dialog
  title={items.length === 1 ? itemName(first) : counted(items.length, 'item')}
  {onclose}
  onsubmit={give}
>
  {#if kind === 'follows'}
    <div class="field">
      <label for="leader">{label}</label>
      <select id="leader" bind:value={leader} data-autofocus>
        <option value="" disabled>Choose an item…</option>
        {#each leaders as item, index (index)}<option value={item.id}>{itemName(item)}</option>{/each}
      </select>
    </div>
  {:else}
    <fieldset class="field">
      <legend>{label}</legend>
      {#each mediation.parties as party, index (index)}
        <label class="choice">
          <input
            type="checkbox"
            value={party.id}
            bind:group={parties}
            data-autofocus={index === 0 || undefined}
          />
          <PartyName {index} name={names[index]} />
        </label>
      {/each}
    </fieldset>
  {/if}
  {#if hasTried && problem}<p class="problem" role="alert">{problem}</p>{/if}
  <p class="small soft">{hint}</p>
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary">Set the fate</button>
  {/snippet}
</Dialog>
