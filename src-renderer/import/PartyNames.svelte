<script lang="ts">
  import { splitNames } from '../../src-core/sheet/index.ts';
  import Field from '../components/Field.svelte';
  import type { Reading } from './reading.svelte.ts';

  const { reading }: { reading: Reading } = $props();
  const { preview } = $derived(reading);
  const hasPartyColumns = $derived(preview.columns.some(({ role }) => role === 'party'));
  const names = $derived(
    reading.pending(({ parties }) => parties) ?? preview.draft.parties.map(({ name }) => name),
  );
</script>

<Field
  label="Parties"
  value={names.join(', ')}
  hint={hasPartyColumns
    ? 'A party with a column is named by its header.'
    : 'Names, with commas between them.'}
  oncommit={(text) => reading.nameParties(splitNames(text))}
/>
