<script lang="ts">
  import { TERMS, type GroupEntry } from '../../../src-core/items/case/index.ts';
  import { counted } from '../../locale/words.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';
  import { ruleInWords } from './groups.ts';

  const { mediation, onchoose }: { mediation: Mediation; onchoose: (group: GroupEntry) => void } = $props();
  const { groups = [] } = $derived(mediation);

  const problemOf = (group: GroupEntry): string | undefined =>
    Object.keys(TERMS.groups)
      .map((key) => mediation.faults.at('groups', groups.indexOf(group), key))
      .find(Boolean);
</script>

<section class="stack" aria-labelledby="groups">
  <h2 id="groups">Groups</h2>
  {#each groups as group, index (index)}
    {@const problem = problemOf(group)}
    {@const bound = mediation.partyCountOf(group)}
    <button class="group" disabled={!mediation.mayChangeGroup(group)} onclick={() => onchoose(group)}>
      <strong>{group.name || 'Unnamed group'}</strong>
      <span>{ruleInWords(group, mediation.amounts)}</span>
      <span class="small soft">
        {counted(group.items.length, 'item')}{bound === undefined
          ? ''
          : `, for ${counted(bound, 'party', 'parties')}`}
      </span>
      {#if problem}<span class="problem">{problem}</span>{/if}
    </button>
  {:else}
    <p class="soft">
      For things worth more, or less, in one hand. Select their rows with Shift or Ctrl, and choose Group.
    </p>
  {/each}
</section>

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
