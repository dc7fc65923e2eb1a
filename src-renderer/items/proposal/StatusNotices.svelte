<!-- @component Whatever keeps the proposal from being the answer: a failed or stopped solve, or changed terms. -->
<script lang="ts">
  import { sentenceOf } from '../../../src-core/faults/index.ts';
  import { signed } from '../../../src-core/money/index.ts';
  import Notice from '../../components/Notice.svelte';
  import { unbroken } from '../../locale/words.ts';
  import { app } from '../../state/app.svelte.ts';
  import type { Negotiation } from '../state/negotiation.svelte.ts';

  const { negotiation }: { negotiation: Negotiation } = $props();
  const { mediation, solving, status, goal } = $derived(negotiation);
  const { setback, isPossible } = $derived(solving);
</script>

{#if setback?.kind === 'stopped'}
  <Notice title="Stopped before a division was found.">
    Nothing has changed. Solve again when you are ready.
  </Notice>
{:else if setback?.kind === 'input'}
  <Notice tone="caution" title="It cannot be solved that way.">
    {setback.reason ?? 'The reason rests on private figures, so only the mediator sees it.'}
    {#snippet actions()}
      <button class="button" disabled={!isPossible} onclick={() => solving.solve()}>
        Search for the best instead
      </button>
    {/snippet}
  </Notice>
{:else if setback}
  <Notice tone="bad" title="The solver failed, and the case is unharmed.">
    {setback.reason}
    {#snippet actions()}<button class="button" disabled={!isPossible} onclick={() => solving.solve()}>
        Try again
      </button>{/snippet}
  </Notice>
{/if}

{#if negotiation.trials.news}
  <Notice tone="caution">
    {negotiation.trials.news}
    {#snippet actions()}<button class="button" onclick={() => negotiation.trials.note()}>
        Noted
      </button>{/snippet}
  </Notice>
{:else if negotiation.isTrial}
  <Notice>
    This is your own trial, for you and the mediator. The proposal and its papers are unchanged.
  </Notice>
{/if}

{#if negotiation.isHeldBack}
  <Notice title="The mediator should look at this proposal first.">
    Set “Who is looking” to the mediator, and answer what is asked above the lots. It can then be shown here.
  </Notice>
{:else if status && !solving.run.isRunning}
  {#if status.state !== 'current'}
    <Notice tone="caution" title="This proposal is out of date.">
      {#if status.state === 'changed'}
        The case has changed since it was made. Below, it is checked by today’s figures.
        {#if status.isRepaid}The cash has followed the new dues.{/if}
        {#if status.poolChange !== 0}The change of {unbroken(
            signed(mediation.amounts.money, status.poolChange),
          )} in the cash goes by shares, except that others bear what a party cannot.{/if}
      {:else if status.state === 'breaks'}
        It breaks today’s terms, so it has no verdict. {sentenceOf(status.breach)}
      {:else}
        It no longer covers the parties and items of the case. “Type in an offer…” starts from what it does
        cover.
      {/if}
      {#snippet actions()}
        <button class="button" disabled={!isPossible} onclick={() => solving.moveFewest()}>
          Move the fewest items
        </button>
        {#if status.state === 'breaks' && status.liftable !== undefined}
          {@const { liftable } = status}
          <button
            class="button"
            disabled={app.isOneParty}
            onclick={() => negotiation.edits.release(liftable)}
          >
            Lift the lock
          </button>
        {:else if status.state === 'changed'}
          <button class="button" disabled={app.isOneParty} onclick={() => negotiation.keepAsItIs()}>
            {status.isRepaid ? 'Keep it with this cash' : 'Keep it as it is'}
          </button>
        {/if}
      {/snippet}
    </Notice>
  {:else if status.goal !== goal && mediation.goalFaults.length === 0}
    <Notice>
      This proposal was made for the {status.goal} goal. Solve again for the one you have chosen.
    </Notice>
  {:else if solving.isSalvaged}
    <Notice tone="caution" title="The solver ended unexpectedly.">
      This is the best it had found. Use it, or solve again to let it finish.
    </Notice>
  {:else if status.wasStopped}
    <Notice title="The search was stopped.">
      This is the best it had found. Use it, or solve again to search on from it.
    </Notice>
  {/if}
{/if}
