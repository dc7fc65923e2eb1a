<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { GOALS, type Goal } from '../../../src-core/items/case/index.ts';
  import { GOAL_WORDS } from '../../../src-core/items/explain/index.ts';
  import { mustLeave } from '../../../src-core/items/negotiate/index.ts';
  import MenuButton from '../../components/MenuButton.svelte';
  import Progress from '../../components/Progress.svelte';
  import type { Negotiation } from '../state/negotiation.svelte.ts';

  const { negotiation }: { negotiation: Negotiation } = $props();
  const { mediation, solving, hasProposal, goal } = $derived(negotiation);
  const { isRunning, startedAt } = $derived(solving.run);
  const areFixed = $derived(
    mediation.placeable?.map((item) => item.lockedTo !== null || mustLeave(item, mediation.parties.length)) ??
      [],
  );
  const again = $derived(
    areFixed.includes(true) && areFixed.includes(false) ? 'Solve the rest' : 'Solve again',
  );
  const verb = $derived(hasProposal ? again : 'Find a division');
  const CHOICES: Goal[] = ['entitled', ...GOALS.filter((each) => each !== 'entitled')];
  const lowerFirst = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1);
</script>

<div class="row">
  <label for="goal" class="unseen">Goal</label>
  <select
    id="goal"
    value={goal}
    title="Goal: {lowerFirst(GOAL_WORDS[goal].aim)}"
    disabled={isRunning || !solving.isAllowed}
    onchange={({ currentTarget: { selectedIndex } }) => solving.chooseGoal(CHOICES[selectedIndex])}
  >
    {#each CHOICES as each (each)}<option value={each}>
        {GOAL_WORDS[each].name}: {lowerFirst(GOAL_WORDS[each].aim)}
      </option>{/each}
  </select>
  <!-- One button for both, so that the keyboard's place survives the start and the end of a solve. -->
  <button
    class={['button solve', { primary: !isRunning }]}
    disabled={!isRunning && !solving.isPossible}
    onclick={() => (isRunning ? solving.run.stop() : solving.solve())}
  >
    {isRunning ? 'Stop' : verb}
  </button>
  {#if isRunning}
    <Progress label="Searching" {startedAt} limit={solving.timeLimit} />
  {:else if !solving.isAllowed}
    <span class="small soft" title="A solve could show private figures or limits.">
      For the mediator alone.
    </span>
  {:else if solving.isPossible}
    <MenuButton
      label="Other ways to solve"
      entries={[
        {
          label: 'Move the fewest items that keep it fair',
          disabled: !hasProposal,
          run: () => solving.moveFewest(),
        },
        {
          label: 'Start afresh, ignoring this proposal',
          disabled: !hasProposal,
          run: () => solving.startAfresh(),
        },
        { label: 'Search for up to a minute', run: () => solving.searchOn() },
        {
          label: 'Run the paper’s construction alone',
          // Its theorems promise nothing about dues.
          disabled: goal === 'entitled',
          run: () => solving.construct(),
        },
      ]}
    >
      Other ways<ChevronDown />
    </MenuButton>
  {/if}
</div>

<style>
  .row {
    flex: 1 1 28rem;
    min-width: 0;
  }

  select {
    flex: 1 1 10rem;
    text-overflow: ellipsis;
  }

  .solve {
    min-width: 7.5rem;
  }
</style>
