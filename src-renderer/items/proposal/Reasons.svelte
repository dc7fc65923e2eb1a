<!-- @component All that stands below the lots. It follows one frame behind, so that the verdict is drawn first. -->
<script lang="ts">
  import type { Explanation } from '../../../src-core/items/explain/index.ts';
  import { afterPaint } from '../../components/after-paint.ts';
  import type { AmountTexts } from '../../locale/amounts.ts';
  import Fairness from './Fairness.svelte';
  import Settlement from './Settlement.svelte';

  const { explanation, amounts }: { explanation: Explanation; amounts: AmountTexts } = $props();
  let drawn = $state.raw<Explanation>();

  $effect(() => {
    const next = explanation;
    return afterPaint(() => (drawn = next));
  });
</script>

{#if drawn}
  <Settlement explanation={drawn} {amounts} />
  <Fairness explanation={drawn} {amounts} />
{/if}
