<!-- @component The time that a run has taken, against its limit if it has one. -->
<script lang="ts">
  interface Props {
    label: string;
    /** From `performance.now()`. */
    startedAt: number;
    /** Seconds. */
    limit?: number;
  }

  const { label, startedAt, limit }: Props = $props();
  let now = $state(performance.now());
  const seconds = $derived(Math.max(0, now - startedAt) / 1000);

  $effect(() => {
    const timer = setInterval(() => (now = performance.now()), 200);
    return () => clearInterval(timer);
  });
</script>

<span class="row">
  {#if limit}<progress aria-label={label} max={limit} value={seconds}></progress>{:else}<progress
      aria-label={label}
    ></progress>{/if}
  <span class="amount soft">{Math.floor(seconds)}{limit ? ` of ${limit}` : ''} s</span>
</span>

<style>
  progress {
    width: 7rem;
  }
</style>
