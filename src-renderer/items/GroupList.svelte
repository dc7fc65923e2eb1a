<script lang="ts">
  import Link from '@lucide/svelte/icons/link';
  import type { GroupEntry, ItemEntry } from '../../src-core/case/schema.ts';
  import { LIMITS } from '../../src-core/limits.ts';
  import { newId } from '../edits/entries.ts';
  import { counted } from '../words.ts';
  import GroupDialog from './GroupDialog.svelte';
  import { groupsFor, sentenceOf } from './groups.ts';
  import type { Mediation } from './mediation.svelte.ts';

  const { mediation, selected }: { mediation: Mediation; selected: readonly ItemEntry[] } = $props();
  const groups = $derived(groupsFor(mediation));
  const members = $derived(selected.filter((item) => item.type !== 'cash').map(({ id }) => id));
  let editing = $state.raw<GroupEntry>();

  const problemOf = (group: GroupEntry): string | undefined =>
    ['name', 'id', 'items', 'parties', 'amount', 'count']
      .map((key) => mediation.problems.at('groups', mediation.groups?.indexOf(group) ?? -1, key))
      .find(Boolean);
</script>

<section class="stack" aria-labelledby="groups">
  <h2 id="groups">Groups</h2>
  {#each groups as group, index (index)}
    {@const problem = problemOf(group)}
    <button
      class="group"
      disabled={!mediation.isMediator && group.parties !== undefined}
      onclick={() => (editing = group)}
    >
      <strong>{group.name || 'Unnamed group'}</strong>
      <span>{sentenceOf(group, mediation.amounts)}</span>
      <span class="small soft">
        {counted(group.items.length, 'item')}{group.parties && mediation.isMediator
          ? `, for ${counted(group.parties.length, 'party', 'parties')}`
          : ''}
      </span>
      {#if problem}<span class="problem">{problem}</span>{/if}
    </button>
  {:else}
    <p class="soft">For things worth more, or less, in one hand. Select their rows with Shift or Ctrl.</p>
  {/each}
  <button
    class="button"
    disabled={members.length === 0 || (mediation.groups?.length ?? 0) >= LIMITS.groups}
    onclick={() => (editing = { id: newId('group'), name: '', rule: 'together', items: members })}
  >
    <Link />Group the selected rows…
  </button>
</section>

{#if editing}<GroupDialog {mediation} group={editing} onclose={() => (editing = undefined)} />{/if}

<style>
  .group {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    padding: 0.5rem 0.625rem;
    border-radius: var(--radius);
    background: var(--desk);
    opacity: 1;
  }

  .group:hover:enabled {
    background: var(--accent-wash);
  }
</style>
