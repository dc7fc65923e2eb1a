<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import { untrack } from 'svelte';
  import { sentenceOf } from '../../../src-core/faults/index.ts';
  import { changeScenario, removeScenario } from '../../../src-core/items/negotiate/index.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Notice from '../../components/Notice.svelte';
  import type { Negotiation } from '../state/negotiation.svelte.ts';
  import { THE_PROPOSAL, type ListedScenario } from '../state/scenarios.svelte.ts';
  import Comparison from './Comparison.svelte';

  interface Props {
    negotiation: Negotiation;
    /** The id of a scenario to set beside the proposal at first. */
    featured?: string;
    onclose: () => void;
  }

  const { negotiation, featured, onclose }: Props = $props();
  const { mediation, scenarios } = $derived(negotiation);
  const { list, choices } = $derived(scenarios);
  const STATES: Record<ListedScenario['state'], string> = {
    current: '',
    changed: 'Made for earlier terms',
    breaks: 'Breaks today’s terms',
    unfit: 'Other items or parties',
    'for-the-mediator': 'For the mediator to check',
  };

  let name = $state('');
  let nameField = $state<HTMLElement>();
  const chosen = $state<(string | undefined)[]>(untrack(() => (featured ? [THE_PROPOSAL, featured] : [])));

  const sides = $derived(scenarios.compare(chosen));

  $effect(() => (name === '' ? undefined : mediation.open.draft()));

  function save(event: SubmitEvent): void {
    event.preventDefault();
    scenarios.saveProposalAs(name.trim() || `Scenario ${list.length + 1}`);
    name = '';
  }

  function use(id: string): void {
    scenarios.use(id);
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
  {#if negotiation.hasProposal && !negotiation.isHeldBack}
    <form class="row" onsubmit={save}>
      <label for="scenario-name">Keep the proposal as</label>
      <input
        id="scenario-name"
        placeholder="Scenario {list.length + 1}"
        bind:value={name}
        bind:this={nameField}
        data-autofocus
      />
      <button class="button primary">Save scenario</button>
      {#if mediation.view.isWhole}<span class="small soft">The parties see its name too.</span>{/if}
    </form>
  {/if}
  {#if list.length === 0}
    <p class="soft">
      Save a proposal under a name, to compare it with others and go back to it. One that is replaced is kept
      here too.
    </p>
  {:else}
    <ul class="plain-list card">
      {#each list as scenario, index (index)}
        {@const state = STATES[scenario.state]}
        <li class="row">
          <Field
            bare
            label="Name of scenario {index + 1}"
            value={scenario.name}
            readonly={!scenario.mayRename}
            {...mediation.open.entry('Rename a scenario', (file, text: string) =>
              text.trim() ? changeScenario(file, scenario.id, { name: text.trim() }) : file,
            )}
          />
          {#if state}<span class="tag caution">{state}</span>{/if}
          {#if mediation.view.isWhole}
            <label class="choice small">
              <input
                type="checkbox"
                checked={!scenario.mediatorOnly}
                onchange={({ currentTarget }) => show(scenario.id, currentTarget.checked)}
              />
              The parties see it
            </label>
          {/if}
          <button
            class="button"
            aria-label="Use {scenario.name}"
            disabled={scenario.state === 'for-the-mediator'}
            onclick={() => use(scenario.id)}
          >
            Use
          </button>
          <button
            class="button quiet icon"
            aria-label="Remove {scenario.name}"
            disabled={!mediation.view.isWhole}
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
      {#if breach}<Notice tone="caution" title="“{name}” breaks today’s terms.">
          {sentenceOf(breach)}
        </Notice>{/if}
    {/each}
    {#if first.explanation && second.explanation}
      <Comparison
        first={{ name: first.name, explanation: first.explanation }}
        second={{ name: second.name, explanation: second.explanation }}
        amounts={mediation.amounts}
      />
    {:else if first.isHeldBack || second.isHeldBack}
      <Notice>
        A payment in one of these could show something private, so only the mediator can compare them.
      </Notice>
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
