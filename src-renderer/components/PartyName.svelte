<script lang="ts">
  import { partyColour } from './party-colour.ts';

  const { index, name }: { index: number; name: string } = $props();
</script>

<span class="party">
  <span class="mark" style:background={partyColour(index)}></span>
  <span class="clipped" title={name}>{name}</span>
</span>

<style>
  .party {
    display: inline-flex;
    align-items: center;
    gap: 0.45em;
    min-width: 0;
    max-width: 100%;
    vertical-align: bottom;
  }

  .mark {
    width: 0.65em;
    height: 0.65em;
    flex: none;
    border-radius: 50%;
  }
</style>
