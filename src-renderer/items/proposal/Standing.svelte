<!-- @component Whatever keeps the proposal from being the answer: a failed or stopped solve, or changed terms. -->
<script lang="ts">
  import { breachFor } from '../../../src-core/items/negotiate/revisit.ts';
  import { signed } from '../../../src-core/money/amount.ts';
  import Notice from '../../components/Notice.svelte';
  import { unbroken } from '../../locale/words.ts';
  import type { Negotiation } from '../state/negotiation.svelte.ts';

  const { negotiation }: { negotiation: Negotiation } = $props();
  const { mediation, solver, failure, proposal, revisited, goal, maySolve } = $derived(negotiation);

  /** An item whose lock the proposal breaks. */
  const misplaced = $derived.by(() => {
    if (revisited?.state !== 'breaks') return undefined;
    const [kind, index] = revisited.breaches[0].path;
    const item = kind === 'holders' ? mediation.firm?.items[Number(index)] : undefined;
    return item?.lockedTo === null ? undefined : item;
  });
</script>

{#if failure?.kind === 'stopped'}
  <Notice title="Stopped before a division was found.">
    Nothing has changed. Solve again when you are ready.
  </Notice>
{:else if failure?.kind === 'input'}
  <Notice tone="caution" title="It cannot be solved that way.">
    {mediation.isMediator
      ? failure.message
      : 'The reason rests on private figures, so only the mediator sees it.'}
    {#snippet actions()}
      <button class="button" disabled={!maySolve} onclick={() => negotiation.solve()}>
        Search for the best instead
      </button>
    {/snippet}
  </Notice>
{:else if failure}
  <Notice tone="bad" title="The solver failed, and the case is unharmed.">
    {mediation.isMediator ? failure.message : ''}
    {#snippet actions()}<button class="button" disabled={!maySolve} onclick={() => negotiation.solve()}>
        Try again
      </button>{/snippet}
  </Notice>
{/if}

{#if proposal && revisited && !solver.running}
  {#if revisited.state !== 'current'}
    <Notice tone="caution" title="This proposal is out of date.">
      {#if revisited.state === 'changed'}
        The case has changed since it was made. Below, it is checked by today’s figures.
        {#if revisited.poolChange !== 0}The change of {unbroken(
            signed(mediation.amounts.money, revisited.poolChange),
          )} in the cash goes by shares, except that others bear what a party cannot.{/if}
      {:else if revisited.state === 'breaks'}
        It breaks today’s terms. {breachFor(mediation.audience, revisited.firm, revisited.breaches[0])}
      {:else}
        It no longer covers the parties and items of the case. “Type in an offer…” starts from what it does
        cover.
      {/if}
      {#snippet actions()}
        <button class="button" disabled={!maySolve} onclick={() => negotiation.moveFewest()}>
          Move the fewest items
        </button>
        {#if misplaced}
          <button class="button" onclick={() => negotiation.lock(misplaced.id, undefined)}>
            Lift the lock
          </button>
        {:else if revisited.state === 'changed'}
          <button class="button" onclick={() => negotiation.revise('Keep the division', revisited.result)}>
            Keep it as it is
          </button>
        {/if}
      {/snippet}
    </Notice>
  {:else if proposal.result.goal !== goal}
    <Notice>
      This proposal was made for the {proposal.result.goal} goal. Solve again for the one you have chosen.
    </Notice>
  {:else if proposal.result === solver.salvaged}
    <Notice tone="caution" title="The solver ended unexpectedly.">
      This is the best it had found. Use it, or solve again to let it finish.
    </Notice>
  {:else if proposal.result.cutShort === 'stopped'}
    <Notice title="The search was stopped.">
      This is the best it had found. Use it, or solve again to let it finish.
    </Notice>
  {/if}
{/if}
