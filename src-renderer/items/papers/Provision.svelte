<script lang="ts">
  import type { ProvisionOutline } from '../../../src-core/items/agreement/index.ts';
  import type { ItemsCaseFile } from '../../../src-core/items/case/index.ts';
  import { rewordProvision } from '../../../src-core/items/edit/index.ts';
  import TextArea from '../../components/TextArea.svelte';
  import type { Editor } from '../../state/open-case.svelte.ts';

  interface Props {
    open: Editor<ItemsCaseFile>;
    provision: ProvisionOutline;
    /** Undefined while it is not on the paper. */
    number: string | undefined;
  }

  const { open, provision, number }: Props = $props();
  const { id, standard, reworded, hasPoints } = $derived(provision);
  const field = $props.id();

  function reword(file: ItemsCaseFile, text: string): ItemsCaseFile {
    return rewordProvision(file, id, text.trim() === standard ? undefined : text.trim());
  }

  function restore(): void {
    open.edit('Restore the standard wording', (file) => rewordProvision(file, id, undefined));
    document.getElementById(field)?.focus();
  }
</script>

<div class="field">
  <span class="row">
    <label for={field}>{number ? `Provision ${number}` : 'Left out'}</label>
    {#if reworded !== undefined}<button class="link push" onclick={restore}>
        Back to the standard wording
      </button>{/if}
  </span>
  <TextArea
    id={field}
    value={reworded ?? standard}
    placeholder={standard}
    {...open.entry('Reword a provision', reword)}
  />
  {#if hasPoints && number}<p class="small soft">A list from the case follows it.</p>{/if}
</div>

<style>
  .row {
    align-items: flex-end;
  }
</style>
