<script lang="ts" module>
  export interface Step {
    readonly label: string;
    /** A few words under the label, such as "3 parties". */
    readonly note?: string;
    /** The note is about something to mend. */
    readonly needsWork?: boolean;
  }
</script>

<script lang="ts">
  interface Props {
    steps: readonly Step[];
    current: number;
    onchoose: (step: number) => void;
  }

  const { steps, current, onchoose }: Props = $props();
</script>

<nav aria-label="Steps">
  <ol class="plain-list">
    {#each steps as { label, note, needsWork }, index (index)}
      <li>
        <button aria-current={index === current ? 'step' : undefined} onclick={() => onchoose(index)}>
          <span class="number" aria-hidden="true">{index + 1}</span>
          <span class="label">{label}</span>
          <span class={['note small clipped', needsWork ? 'needs-work' : 'soft']}>{note}</span>
        </button>
      </li>
    {/each}
  </ol>
</nav>

<style>
  nav {
    grid-area: rail;
    width: 11.75rem;
    padding: 1rem 0.5rem;
    border-right: 1px solid var(--rule);
    background: var(--paper);
    overflow: auto;
  }

  ol {
    display: grid;
    gap: 2px;
  }

  button {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-content: center;
    column-gap: 0.6rem;
    width: 100%;
    min-height: 3.25rem;
    padding: 0.25rem 0.5rem;
    border-radius: var(--radius);
  }

  button:hover {
    background: var(--desk);
  }

  .number {
    display: grid;
    grid-row: span 2;
    place-items: center;
    align-self: center;
    width: 1.5rem;
    height: 1.5rem;
    border: 1px solid var(--rule-strong);
    border-radius: 50%;
    color: var(--ink-soft);
    font-size: var(--text-small);
    font-weight: 600;
  }

  .label {
    font-weight: 500;
    white-space: nowrap;
  }

  .needs-work {
    color: var(--caution);
    font-weight: 500;
  }

  button[aria-current] {
    background: var(--accent-wash);
  }

  [aria-current] .number {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }

  @media (width < 70rem) {
    nav {
      width: auto;
      padding: 0.25rem 1rem;
      border-width: 0;
      border-bottom: 1px solid var(--rule);
    }

    ol {
      display: flex;
      gap: 0.5rem;
    }

    button {
      min-height: 2.5rem;
      padding-block: 0;
      line-height: 1.25;
    }
  }

  @media (width < 54rem) {
    nav {
      padding: 0.15rem 0.25rem;
    }

    ol {
      gap: 0;
    }

    button {
      display: block;
      min-height: 1.75rem;
    }

    .number,
    .note {
      display: none;
    }
  }
</style>
