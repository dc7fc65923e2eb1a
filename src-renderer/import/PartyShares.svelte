<!-- @component A field for each party's share of the profit, and the percentage that it comes to. -->
<script lang="ts">
  import { asPercent } from '../../src-core/text/index.ts';
  import Field from '../components/Field.svelte';
  import { system } from '../locale/system.svelte.ts';
  import type { Shares, TypedShares } from './typed-shares.ts';

  let { shares, typed = $bindable() }: { shares: Shares; typed: TypedShares } = $props();
  const { parties, areBlank, problems, parts } = $derived(shares);
  /** A blank is no fault while the fields are still being filled in. */
  let flagsBlanks = $state(false);
  let group: HTMLElement;

  function fieldAt(at: number): HTMLInputElement | null {
    return group.querySelectorAll('input').item(at);
  }

  function problemAt(at: number): string | undefined {
    const isMissing = flagsBlanks && !areBlank && parties[at].share === undefined;
    return isMissing ? 'Give every party a share, or leave them all blank.' : problems[at];
  }

  /** Puts the keyboard on the first share that stops the import. */
  export function showProblem(): void {
    flagsBlanks = true;
    fieldAt(parties.findIndex((_party, at) => problemAt(at) !== undefined))?.focus();
  }
</script>

<fieldset class="field" bind:this={group}>
  <legend>Profit shares</legend>
  <p class="small">
    <strong>Left blank, the shares are equal.</strong>
    Write percentages, fractions such as 1/3, or weights such as 2 and 1.
  </p>
  {#each parties as { id, name, share }, at (id)}
    <div class="party">
      <span class="name" aria-hidden="true">{name}</span>
      <Field
        bare
        numeric
        label="Share of {name}"
        placeholder={areBlank ? 'Equal' : 'Needed'}
        value={share === undefined ? '' : (typed[id] ?? '')}
        problem={problemAt(at)}
        oncommit={(text) => (typed = { ...typed, [id]: text })}
        next={() => fieldAt(at + 1)}
      />
      <span class="amount soft">{parts ? asPercent(parts[at], system.locale) : '–'}</span>
    </div>
  {/each}
</fieldset>

<style>
  legend {
    margin-bottom: 0.25rem;
  }

  .party {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 5.5rem 3.75rem;
    align-items: center;
    gap: 0.15rem 0.5rem;

    /* A problem takes a whole line under the field, which is too narrow for it. */
    & :global(.field) {
      display: contents;
    }

    & :global(.problem) {
      grid-area: 2 / 1 / auto / -1;
    }
  }

  .name {
    overflow-wrap: anywhere;
  }
</style>
