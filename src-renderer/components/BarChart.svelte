<!-- @component Horizontal bars from a common zero. Every figure is also there as text. -->
<script lang="ts" module>
  export interface Bar {
    readonly label: string;
    readonly value: number;
    readonly text: string;
    readonly colour: string;
    /** Drawn paler, as something to compare with. */
    readonly muted?: boolean;
    /** Where to draw an upright mark across the bar. */
    readonly mark?: number;
  }
</script>

<script lang="ts">
  const { label, bars }: { label: string; bars: readonly Bar[] } = $props();

  const ends = $derived([0, ...bars.flatMap((bar) => [bar.value, bar.mark ?? 0])]);
  const least = $derived(Math.min(...ends));
  const span = $derived(Math.max(...ends) - least || 1);
  const percent = (length: number): string => `${(100 * length) / span}%`;
</script>

<ul class="plain-list" aria-label={label}>
  {#each bars as bar, index (index)}
    <li class={{ muted: bar.muted }}>
      <span class="clipped" title={bar.label}>{bar.label}</span>
      <span class="track">
        <span
          class="bar"
          style:left={percent(Math.min(0, bar.value) - least)}
          style:width={percent(Math.abs(bar.value))}
          style:background={bar.colour}
        ></span>
        <span class="zero" style:left={percent(-least)}></span>
        {#if bar.mark !== undefined}<span class="mark" style:left={percent(bar.mark - least)}></span>{/if}
      </span>
      <span class="amount">{bar.text}</span>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: fit-content(32%) minmax(2rem, 1fr) auto;
    align-items: center;
    column-gap: 0.75rem;
  }

  li {
    display: contents;
  }

  .track {
    position: relative;
    height: 1.5rem;
  }

  .track > span {
    position: absolute;
    inset-block: 0;
  }

  .track > .bar {
    inset-block: 0.375rem;
    border-radius: 2px;
    forced-color-adjust: none;
  }

  .muted {
    color: var(--ink-soft);
  }

  .muted .bar {
    opacity: 0.45;
  }

  .zero {
    border-left: 1px solid var(--rule-strong);
  }

  .mark {
    border-left: 1.5px dashed var(--ink);
  }
</style>
