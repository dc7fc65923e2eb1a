<script lang="ts">
  import { barsOf, piecesTable, STRIP_GOALS } from '../../src-core/strip/index.ts';
  import AmountField from '../components/AmountField.svelte';
  import Notice from '../components/Notice.svelte';
  import Page from '../components/Page.svelte';
  import { system } from '../locale/system.svelte.ts';
  import BarsCard from '../runs/BarsCard.svelte';
  import NoProposal from '../runs/NoProposal.svelte';
  import RunButton from '../runs/RunButton.svelte';
  import RunVerdict from '../runs/RunVerdict.svelte';
  import TableCard from '../runs/TableCard.svelte';
  import Unfinished from '../runs/Unfinished.svelte';
  import type { OpenStrip } from './open-strip.svelte.ts';
  import StripPicture from './StripPicture.svelte';

  const { strip }: { strip: OpenStrip } = $props();
  const { open, view, run, amounts, explanation, freshness, setback } = $derived(strip);
  const { file, faults } = $derived(view);

  const AIMS = {
    'envy-free': 'Nobody would rather have another’s piece',
    equitable: 'Everyone ends equally well off by their own figures',
  };
  const goal = $derived(file.goal ?? 'envy-free');
</script>

<Page title="Proposal">
  {#if strip.isComplete}
    <!-- Dividing again and again with other figures of one's own would show the others'. -->
    {#if view.isWhole}
      <div class="row controls">
        <div class="field">
          <label for="goal">Goal</label>
          <select
            id="goal"
            value={goal}
            disabled={run.isRunning}
            onchange={({ currentTarget: { selectedIndex } }) =>
              open.edit('Change the goal', (now) => ({ ...now, goal: STRIP_GOALS[selectedIndex] }))}
          >
            {#each STRIP_GOALS as each (each)}<option value={each}>{AIMS[each]} ({each})</option>{/each}
          </select>
        </div>
        <AmountField
          label="To within"
          placeholder={amounts.money(1)}
          {amounts}
          stored={file.epsilon}
          {...open.entry('Change the tolerance', (now, epsilon?: string) => ({ ...now, epsilon }))}
        />
        <RunButton
          {run}
          label={freshness === 'none' ? 'Divide the strip' : 'Divide again'}
          start={() => strip.divide()}
        />
      </div>
    {/if}
    {#if setback}
      <Notice tone="caution" title="No division was made.">
        {setback.reason}
        {#snippet actions()}
          {#if setback.mayTryLonger}<button class="button" onclick={() => strip.divide('long')}>
              Make a long effort
            </button>{/if}
        {/snippet}
      </Notice>
    {/if}
    {#if explanation}
      {@const { isMet, headline, details, guarantee, views } = explanation}

      <RunVerdict tone={isMet ? 'good' : 'caution'} {headline} details={[details.join(' '), guarantee]} />
      <StripPicture picture={explanation} />
      <TableCard label="Pieces" table={piecesTable(explanation, system.locale)} />
      <div class="views">
        {#each views as each (each.party)}<BarsCard chart={barsOf(explanation, each, system.locale)} />{/each}
      </div>
    {:else}
      <NoProposal
        {run}
        {freshness}
        about="Evenhand finds the cuts, and checks them against each party’s figures."
      />
    {/if}
  {:else}
    <Unfinished noun="strip" {faults} goTo={(fault) => strip.goTo(fault)} />
  {/if}
</Page>

<style>
  .controls {
    align-items: end;
  }

  .views {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr));
    gap: 0.75rem;
  }
</style>
