<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import { untrack } from 'svelte';
  import type { SavedProposal, Scenario } from '../../../src-core/items/case/schema.ts';
  import {
    addScenario,
    changeScenario,
    isSameDivision,
    removeScenario,
  } from '../../../src-core/items/negotiate/proposal.ts';
  import { breachFor, type Revisited } from '../../../src-core/items/negotiate/revisit.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Notice from '../../components/Notice.svelte';
  import type { Negotiation } from '../state/negotiation.svelte.ts';
  import Comparison from './Comparison.svelte';

  interface Props {
    negotiation: Negotiation;
    /** The id of a scenario to set beside the proposal at first. */
    featured?: string;
    onclose: () => void;
  }

  const { negotiation, featured, onclose }: Props = $props();
  const { mediation, scenarios, onTheTable: proposal } = $derived(negotiation);
  const ON_THE_TABLE = '';
  const STATES: Record<Revisited['state'], string> = {
    current: '',
    changed: 'Made for earlier terms',
    breaks: 'Breaks today’s terms',
    unfit: 'Other items or parties',
  };

  let name = $state('');
  let nameField = $state<HTMLElement>();
  const chosen = $state<(string | undefined)[]>(untrack(() => (featured ? [ON_THE_TABLE, featured] : [])));

  const choices = $derived([
    ...scenarios,
    ...(proposal ? [{ ...proposal, id: ON_THE_TABLE, name: 'The proposal' }] : []),
  ]);
  /** The last choice, and the latest before it that is not its copy. */
  const usual = $derived.by(() => {
    const last = choices.at(-1);
    const isOther = ({ result }: SavedProposal): boolean =>
      last !== undefined && !isSameDivision(result, last.result);
    return [choices.findLast(isOther) ?? choices.at(-2) ?? last, last];
  });
  const sides = $derived(
    usual.flatMap((fallback, side) => {
      const choice = choices.find(({ id }) => id === chosen[side]) ?? fallback;
      const revisited = choice && negotiation.revisit(choice);
      if (!choice || !revisited) return [];
      const breach =
        revisited.state === 'breaks' &&
        mediation.firm &&
        breachFor(mediation.audience, mediation.firm, revisited.breaches[0]);
      return { ...choice, breach, explanation: negotiation.explainUnderGoal(revisited) };
    }),
  );

  $effect(() => (name === '' ? undefined : mediation.open.draft()));

  function save(event: SubmitEvent, saved: SavedProposal): void {
    event.preventDefault();
    const title = name.trim() || `Scenario ${scenarios.length + 1}`;
    mediation.open.edit('Save a scenario', (file) => addScenario(file, title, saved));
    name = '';
  }

  function use(scenario: Scenario): void {
    negotiation.replace('scenario', scenario);
    onclose();
  }

  function show(id: string, isShown: boolean): void {
    const label = isShown ? 'Show a scenario to the parties' : 'Hide a scenario from the parties';
    mediation.open.edit(label, (file) => changeScenario(file, id, { mediatorOnly: !isShown }));
  }

  function remove(id: string): void {
    mediation.open.edit('Remove a scenario', (file) => removeScenario(file, id));
    nameField?.focus();
  }
</script>

<Dialog title="Scenarios" width="52rem" {onclose}>
  {#if proposal}
    <form class="row" onsubmit={(event) => save(event, proposal)}>
      <label for="scenario-name">Keep the proposal as</label>
      <input
        id="scenario-name"
        placeholder="Scenario {scenarios.length + 1}"
        bind:value={name}
        bind:this={nameField}
        data-autofocus
      />
      <button class="button primary">Save scenario</button>
      {#if mediation.isMediator}<span class="small soft">The parties see its name too.</span>{/if}
    </form>
  {/if}
  {#if scenarios.length === 0}
    <p class="soft">
      Save a proposal under a name, to compare it with others and go back to it. One that is replaced is kept
      here too.
    </p>
  {:else}
    <ul class="plain-list card">
      {#each scenarios as scenario, index (index)}
        {@const state = STATES[negotiation.revisit(scenario)?.state ?? 'unfit']}
        <li class="row">
          <Field
            bare
            label="Name of scenario {index + 1}"
            value={scenario.name}
            {...mediation.open.entry('Rename a scenario', (file, text: string) =>
              text.trim() ? changeScenario(file, scenario.id, { name: text.trim() }) : file,
            )}
          />
          {#if state}<span class="tag caution">{state}</span>{/if}
          {#if mediation.isMediator}
            <label class="choice small">
              <input
                type="checkbox"
                checked={!scenario.mediatorOnly}
                onchange={({ currentTarget }) => show(scenario.id, currentTarget.checked)}
              />
              The parties see it
            </label>
          {/if}
          <button class="button" aria-label="Use {scenario.name}" onclick={() => use(scenario)}>Use</button>
          <button
            class="button quiet icon"
            aria-label="Remove {scenario.name}"
            disabled={!mediation.isMediator}
            onclick={() => remove(scenario.id)}
          >
            <Trash />
          </button>
        </li>
      {/each}
    </ul>
  {/if}
  {#if sides.length === 2 && (choices.length > 1 || featured)}
    {@const [first, second] = sides}
    <div class="row">
      {#each sides as { id }, side (side)}
        <label for="side-{side}">{side === 0 ? 'Compare' : 'with'}</label>
        <select
          id="side-{side}"
          value={id}
          onchange={({ currentTarget }) => (chosen[side] = currentTarget.value)}
        >
          {#each choices as choice, index (index)}<option value={choice.id}>{choice.name}</option>{/each}
        </select>
      {/each}
      <span class="small soft">Both by today’s figures and goal.</span>
    </div>
    {#each first.id === second.id ? [first] : sides as { id, name, breach } (id)}
      {#if breach}<Notice tone="caution" title="“{name}” breaks today’s terms.">{breach}</Notice>{/if}
    {/each}
    {#if first.explanation && second.explanation}
      <Comparison
        first={{ name: first.name, explanation: first.explanation }}
        second={{ name: second.name, explanation: second.explanation }}
        amounts={mediation.amounts}
      />
    {:else}
      <Notice tone="caution">
        “{first.explanation ? second.name : first.name}” does not cover today’s parties, items and cash. Use
        it, and then choose “Move the fewest items” to bring it up to date.
      </Notice>
    {/if}
  {/if}
</Dialog>

<style>
  form input,
  li > :global(.field) {
    flex: 1 1 10rem;
  }

  li {
    padding: 0.35rem 0.5rem;
  }

  li + li {
    border-top: 1px solid var(--rule);
  }

  li :global(input:not(:hover, :focus)) {
    border-color: transparent;
  }

  select {
    max-width: 15rem;
  }
</style>
