<script lang="ts">
  import type { ReportDocument } from '../../src-core/document/index.ts';
  import BlockList from './BlockList.svelte';
  import PaperView from './PaperView.svelte';

  const { document }: { document: ReportDocument } = $props();
</script>

<PaperView {document}>
  <BlockList blocks={document.blocks} rowsAtATime={600} more="Show more of the report" />
</PaperView>
