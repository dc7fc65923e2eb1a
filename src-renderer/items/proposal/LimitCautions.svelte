<!-- @component What the mediator must clear with a party before the payments are shown or signed. -->
<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { unbroken } from '../../locale/words.ts';
  import type { LimitWarnings } from '../state/limit-warnings.svelte.ts';

  const { limits }: { limits: LimitWarnings } = $props();
</script>

{#if limits.sentence}
  <p>
    <Eye />
    <span>
      <span role="status">{limits.sentence}</span>
      <!-- One button for both, so that the keyboard keeps its place. -->
      <button class="link" onclick={() => (limits.awaitsConsent ? limits.consent() : limits.withdraw())}>
        {limits.awaitsConsent ? 'I have consent' : 'Hold back'}
      </button>
    </span>
  </p>
{/if}
{#if limits.unagreed}<p role="status"><TriangleAlert />{unbroken(limits.unagreed)}</p>{/if}

<style>
  p {
    display: flex;
    gap: 0.35rem;
    color: var(--caution);
  }

  p :global(svg) {
    margin-top: 0.15em;
  }
</style>
