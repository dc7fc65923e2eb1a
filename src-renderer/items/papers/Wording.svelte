<!-- @component The clauses, to switch off, reword and add to. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Plus from '@lucide/svelte/icons/plus';
  import { tick, untrack } from 'svelte';
  import { newId } from '../../../src-core/common/index.ts';
  import { numbersIn } from '../../../src-core/document/index.ts';
  import type { Agreement, ClauseOutline } from '../../../src-core/items/agreement/index.ts';
  import { putClause, switchClause, wordingOf } from '../../../src-core/items/edit/index.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';
  import type { Papers } from '../state/papers.svelte.ts';
  import AddedClause from './AddedClause.svelte';
  import FieldList from './FieldList.svelte';
  import KeptWording from './KeptWording.svelte';
  import Provision from './Provision.svelte';

  interface Props {
    mediation: Mediation;
    papers: Papers;
    agreement: Agreement;
    /** Hears of a clause that is opened for editing, by its number on the paper. */
    onopen: (number: string) => void;
  }

  const { mediation, papers, agreement, onopen }: Props = $props();
  const { open } = $derived(mediation);
  const { added } = $derived(wordingOf(mediation.view.file));
  const numbers = $derived(numbersIn(agreement.document));
  let opened = $state<string>();
  let list: HTMLElement;

  const isReworded = ({ provisions }: ClauseOutline): boolean =>
    provisions.some(({ reworded }) => reworded !== undefined);

  const openedNumber = $derived(
    numbers.get(agreement.outline.find(({ id }) => id === opened)?.idInDocument ?? ''),
  );

  // An added clause reaches the paper only once it has a text.
  $effect(() => {
    const number = openedNumber;
    if (number !== undefined) untrack(() => onopen(number));
  });

  async function show(id: string | undefined): Promise<HTMLTextAreaElement[]> {
    opened = id;
    await tick();
    return [...list.querySelectorAll<HTMLTextAreaElement>('.editor :is(textarea, input)')];
  }

  /** Goes to the text that makes a blank. */
  export async function focusOn(label: string): Promise<void> {
    const clause = agreement.document.clauses.find(({ provisions }) =>
      provisions.some(({ text }) =>
        text.some((span) => typeof span !== 'string' && span.kind === 'blank' && span.label === label),
      ),
    );
    const fields = await show(agreement.outline.find(({ idInDocument }) => idInDocument === clause?.id)?.id);
    (fields.find(({ value }) => value.includes(label)) ?? fields.at(0))?.focus();
  }

  async function add(clause = { id: newId('clause'), title: '', text: '' }): Promise<void> {
    open.edit('Add a clause', (file) => putClause(file, clause));
    (await show(clause.id)).at(0)?.focus();
  }

  function turn(id: string, isOn: boolean): void {
    open.edit(`Switch a clause ${isOn ? 'on' : 'off'}`, (file) => switchClause(file, id, isOn));
  }
</script>

<ul bind:this={list} class="plain-list" aria-label="Clauses">
  {#each agreement.outline as clause (clause.id)}
    {@const { id, idInDocument, title, isOn, isAdded, provisions } = clause}
    {@const own = isAdded ? added.find((each) => each.id === id) : undefined}
    <li>
      <div class="line">
        <input
          type="checkbox"
          aria-label="Include {title}"
          checked={isOn}
          onchange={({ currentTarget }) => turn(id, currentTarget.checked)}
        />
        <button aria-expanded={opened === id} onclick={() => show(opened === id ? undefined : id)}>
          <span class="number soft">{numbers.get(idInDocument)}</span>
          <span class={['title clipped', { soft: !isOn }]}>{title}</span>
          {#if isAdded || isReworded(clause)}<span class="tag">{isAdded ? 'Added' : 'Reworded'}</span>{/if}
          {#if opened === id}<ChevronDown />{:else}<ChevronRight />{/if}
        </button>
      </div>
      {#if opened === id}
        <div class="editor stack">
          {#if own}<AddedClause {open} clause={own} />{/if}
          {#each provisions as provision (provision.id)}
            <Provision {open} {provision} number={numbers.get(provision.id)} />
          {/each}
          <FieldList />
        </div>
      {/if}
    </li>
  {/each}
</ul>
<div><button class="button" onclick={() => add()}><Plus />Add a clause</button></div>
{#if agreement.suggestions.length > 0}
  <div class="row suggestions small" role="group" aria-label="Clauses to consider">
    <span class="soft">Lawyers often add:</span>
    {#each agreement.suggestions as clause (clause.id)}
      <button class="link" onclick={() => add(clause)}>{clause.title}</button>
    {/each}
  </div>
{/if}
<!-- Last, since it grows when a field is left, and would move whatever is being clicked beneath it. -->
<KeptWording {mediation} {papers} />

<style>
  li + li {
    border-top: 1px solid var(--rule);
  }

  .line,
  .line button {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    min-width: 0;
    min-height: 2rem;
  }

  .line button,
  .title {
    flex: 1;
  }

  .suggestions {
    gap: 0 0.75rem;
  }

  .link {
    min-height: 1.5rem;
  }

  .number {
    flex: none;
    width: 1.25rem;
    text-align: right;
  }

  [aria-expanded='true'] .title {
    font-weight: 600;
  }

  .editor {
    padding: 0.25rem 0 0.875rem;
  }

  .editor :global(textarea) {
    min-height: 3.5rem;
    field-sizing: content;
    resize: none;
  }
</style>
