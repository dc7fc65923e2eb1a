<!-- @component A report's bar chart, in the window's colours. -->
<script lang="ts">
  import type { Bars } from '../../src-core/document/index.ts';
  import BarChart from '../components/BarChart.svelte';
  import { partyColour } from '../components/party-colour.ts';

  const { chart }: { chart: Bars } = $props();
</script>

<div class="card padded stack">
  <h2>{chart.caption}</h2>
  <BarChart
    label={chart.caption}
    bars={chart.bars.map((bar) => ({ ...bar, colour: partyColour(Number(bar.ink)) }))}
  />
</div>
