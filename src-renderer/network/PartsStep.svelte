<script lang="ts">
  import {
    MEASURE_WORDS,
    MEASURES,
    summarisePartition,
    type NetworkCaseFile,
  } from '../../src-core/network/index.ts';
  import Field from '../components/Field.svelte';
  import Notice from '../components/Notice.svelte';
  import Page from '../components/Page.svelte';
  import { system } from '../locale/system.svelte.ts';
  import BarsCard from '../runs/BarsCard.svelte';
  import NoProposal from '../runs/NoProposal.svelte';
  import RunButton from '../runs/RunButton.svelte';
  import RunVerdict from '../runs/RunVerdict.svelte';
  import TableCard from '../runs/TableCard.svelte';
  import Members from './Members.svelte';
  import NetworkPicture from './NetworkPicture.svelte';
  import { STEPS, type OpenNetwork } from './open-network.svelte.ts';
  import { sketchOf } from './sketch.ts';

  const { network }: { network: OpenNetwork } = $props();
  const { file, run, read, certificate, freshness } = $derived(network);
  const { failure } = $derived(network.divider);
  const TONES = { accent: 'good', caution: 'caution', alert: 'bad' } as const;

  function withParts(now: NetworkCaseFile, text: string): NetworkCaseFile {
    const typed = text.trim();
    return { ...now, parts: /^\d{1,15}$/.test(typed) ? Number(typed) : typed };
  }
</script>

<Page title="Proposal">
  {#if read}
    <div class="row controls">
      <div class="parts">
        <Field
          numeric
          label="Parts"
          value={String(file.parts)}
          {...network.open.entry('Change the number of parts', withParts)}
        />
      </div>
      <div class="field">
        <label for="measure">Make the parts alike in</label>
        <select
          id="measure"
          value={file.measure}
          disabled={run.isRunning}
          onchange={({ currentTarget }) =>
            network.change('Change the measure', { measure: MEASURES[currentTarget.selectedIndex] })}
        >
          {#each MEASURES as each (each)}
            <option value={each}>{MEASURE_WORDS[each].name} of a part: {MEASURE_WORDS[each].meaning}</option>
          {/each}
        </select>
      </div>
      <RunButton
        {run}
        label={freshness === 'none' ? 'Divide the network' : 'Divide again'}
        start={() => network.divide()}
      />
    </div>
    {#if network.partsProblem}<Notice tone="bad">{network.partsProblem}</Notice>{/if}
    {#if failure}<Notice tone="caution" title="No division was made.">{failure.message}</Notice>{/if}
    {#if certificate}
      {@const { verdict, facts, bars, table } = summarisePartition(read.graph, certificate, system.locale)}
      {@const sketch = sketchOf(read.graph, certificate)}
      <RunVerdict tone={TONES[verdict.ink]} headline={verdict.text} details={verdict.details} />
      {#if sketch}<NetworkPicture {sketch} partCount={certificate.sizes.length} />{/if}
      <dl class="card padded">
        {#each facts.facts as { label, text } (label)}
          <dt class="soft">{label}</dt>
          <dd>{text}</dd>
        {/each}
      </dl>
      <div class="figures">
        <BarsCard chart={bars} />
        <TableCard label="The parts" {table} />
      </div>
      <Members parts={file.proposal?.result.parts ?? []} />
    {:else}
      <NoProposal
        {run}
        {freshness}
        about="Evenhand evens out the parts, keeps each a fair size, and cuts few links."
      />
    {/if}
  {:else}
    <Notice tone="caution" title="The network cannot be divided yet.">
      <button class="link" onclick={() => (network.step = STEPS.network)}>{network.problem}</button>
    </Notice>
  {/if}
</Page>

<style>
  .controls {
    align-items: end;
  }

  .parts {
    width: 5rem;
  }

  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0.35rem 1.5rem;
  }

  .figures {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr));
    align-items: start;
    gap: 0.75rem;
  }
</style>
