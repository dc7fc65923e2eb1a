<!-- @component Says which assets cannot be sold for their liens, and offers the way out. -->
<script lang="ts">
  import { heldBackByLien, withLiensAsDebts } from '../../../src-core/items/edit/index.ts';
  import { quoted } from '../../../src-core/text/index.ts';
  import Notice from '../../components/Notice.svelte';
  import { counted } from '../../locale/words.ts';
  import type { Mediation } from '../state/mediation.svelte.ts';
  import { itemName } from './fate-words.ts';

  const { mediation }: { mediation: Mediation } = $props();
  const held = $derived(mediation.view.isWhole ? heldBackByLien(mediation.view.file) : []);
  const title = $derived(
    held.length === 1
      ? `${quoted(itemName(held[0]))} would fetch less than its lien.`
      : `${counted(held.length, 'asset')} would fetch less than their liens.`,
  );

  function separate(): void {
    const ids = held.map(({ id }) => id);
    mediation.editAndTell('List a lien as a debt', (file) => withLiensAsDebts(file, ids), {
      about: ids,
      done: 'The lien is now a debt that goes with its asset, and is paid in full when that is sold.',
    });
  }
</script>

{#if held.length > 0}
  <Notice tone="caution" {title}>
    To sell, the firm must pay the rest.
    {#snippet actions()}<button class="button" onclick={separate}>Let the firm pay the rest</button>{/snippet}
  </Notice>
{/if}
