<script lang="ts">
  import type { AddedClause, ItemsCaseFile } from '../../../src-core/items/case/index.ts';
  import { putClause, removeClause } from '../../../src-core/items/edit/index.ts';
  import Field from '../../components/Field.svelte';
  import TextArea from '../../components/TextArea.svelte';
  import type { Entry } from '../../state/entry.ts';
  import type { Editor } from '../../state/open-case.svelte.ts';
  import { toasts } from '../../state/toasts.svelte.ts';

  const { open, clause }: { open: Editor<ItemsCaseFile>; clause: AddedClause } = $props();

  function entry(key: 'title' | 'text'): Entry<string> {
    return open.entry('Reword a clause', (file, text) => putClause(file, { ...clause, [key]: text.trim() }));
  }

  function remove(): void {
    open.edit('Remove a clause', (file) => removeClause(file, clause.id));
    toasts.say('Removed the clause. Undo takes it back.');
  }
</script>

<Field label="Heading" value={clause.title} {...entry('title')} />
<label class="field">
  <span>Text, with each provision on a new line</span>
  <TextArea value={clause.text} {...entry('text')} />
</label>
<p class="small"><button class="link" onclick={remove}>Remove this clause</button></p>
