<!-- @component Stands where a proposal or its report would be, and says what to do. -->
<script lang="ts">
  import Scissors from '@lucide/svelte/icons/scissors';
  import type { Snippet } from 'svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import type { RunStatus } from '../state/run.svelte.ts';
  import type { Freshness } from './freshness.ts';

  interface Props {
    run: RunStatus;
    freshness: Freshness;
    /** What a run will do. */
    about: string;
    actions?: Snippet;
  }

  const { run, freshness, about, actions }: Props = $props();
</script>

{#if run.isRunning}
  <EmptyState icon={Scissors} title="Working on it">Stop keeps the best division found so far.</EmptyState>
{:else if freshness === 'stale'}
  <EmptyState icon={Scissors} title="The proposal is out of date" {actions}>
    The case has changed since it was made. Divide it again, or undo the change.
  </EmptyState>
{:else}
  <EmptyState icon={Scissors} title="There is no proposal yet" {actions}>{about}</EmptyState>
{/if}
