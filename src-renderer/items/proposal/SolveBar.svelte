<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { GOALS } from '../../../src-core/items/case/result-schema.ts';
  import { GOAL_WORDS } from '../../../src-core/items/explain/goals.ts';
  import MenuButton from '../../components/MenuButton.svelte';
  import Progress from '../../components/Progress.svelte';
  import type { Negotiation } from '../state/negotiation.svelte.ts';

  const { negotiation }: { negotiation: Negotiation } = $props();
  const { mediation, solver, proposal, goal } = $derived(negotiation);
  const { running } = $derived(solver);
  const hasLocks = $derived(mediation.items.some((item) => item.lockedTo !== undefined));
  const verb = $derived(!proposal ? 'Find a division' : hasLocks ? 'Solve the rest' : 'Solve again');
  const LONG_SEARCH = 60;
</script>

<div class="row">
  <label for="goal" class="soft">Goal</label>
  <select
    id="goal"
    value={goal}
    disabled={!!running || !negotiation.maySolve}
    onchange={({ currentTarget: { selectedIndex } }) =>
      mediation.open.edit('Change the goal', (file) => ({ ...file, goal: GOALS[selectedIndex] }))}
  >
    {#each GOALS as each (each)}<option value={each}>{GOAL_WORDS[each].aim} ({each})</option>{/each}
  </select>
  <!-- One button for both, so that the keyboard's place survives the start and the end of a solve. -->
  <button
    class={['button solve', { primary: !running }]}
    disabled={!running && !negotiation.maySolve}
    onclick={() => (running ? solver.stop() : negotiation.solve())}
  >
    {running ? 'Stop' : verb}
  </button>
  {#if running}
    <Progress label="Searching" startedAt={running.startedAt} limit={running.request.timeLimit} />
  {:else if !negotiation.maySolve}
    <span class="small soft">For the mediator, as the cash could show private figures or limits.</span>
  {:else}
    <MenuButton
      label="Other ways to solve"
      entries={[
        {
          label: 'Move the fewest items that keep it fair',
          disabled: !proposal,
          run: () => negotiation.moveFewest(),
        },
        { label: 'Search for up to a minute', run: () => negotiation.solve({ timeLimit: LONG_SEARCH }) },
        { label: 'Run the paper’s construction alone', run: () => negotiation.construct() },
      ]}
    >
      Other ways<ChevronDown />
    </MenuButton>
  {/if}
</div>

<style>
  select {
    flex: 1 1 18rem;
    text-overflow: ellipsis;
  }

  .solve {
    min-width: 7.5rem;
  }
</style>
