<!-- @component Starts a run or stops it. One button does both, so that the keyboard keeps its place. -->
<script lang="ts">
  import type { RunStatus } from '../state/run.svelte.ts';

  const { run, label, start }: { run: RunStatus; label: string; start: () => void } = $props();
</script>

<span class="row">
  <button
    class={['button', { primary: !run.isRunning }]}
    onclick={() => (run.isRunning ? run.stop() : start())}
  >
    {run.isRunning ? 'Stop' : label}
  </button>
  {#if run.isRunning}<progress aria-label="Progress" value={run.fraction}></progress>{/if}
</span>
