<script lang="ts">
  import type { Ink } from '../../src-core/document/index.ts';
  import { stripDrawing, type StripPicture } from '../../src-core/strip/index.ts';
  import { partyColour } from '../components/party-colour.ts';
  import { system } from '../locale/system.svelte.ts';
  import DrawingView from '../report/DrawingView.svelte';

  const { picture }: { picture: StripPicture } = $props();
  /** The drawing is made for print, where type is smaller than on a screen. */
  const PIXELS_PER_POINT = 1.5;
  let width = $state(0);

  function colour(ink: Ink): string {
    if (typeof ink === 'number') return partyColour(ink);
    return `var(--${ink === 'paper' ? 'on-accent' : ink === 'muted' ? 'ink-soft' : 'ink'})`;
  }
</script>

<div class="card padded">
  <div bind:clientWidth={width}>
    <DrawingView drawing={stripDrawing(picture, system.locale, (width || 720) / PIXELS_PER_POINT)} {colour} />
  </div>
</div>
