<script lang="ts">
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';

  interface Props {
    title: string;
    /** The folders in which a damaged database has been set aside. */
    damagedCopies: readonly string[];
    onpurge: (withDamagedCopies: boolean) => void;
    onclose: () => void;
  }

  const { title, damagedCopies, onpurge, onclose }: Props = $props();

  let withDamagedCopies = $state(false);
</script>

<Dialog title="Delete it for good?" width="30rem" {onclose}>
  <p>“{title}” will be removed from this computer’s cases and from every backup. This cannot be undone.</p>
  {#if damagedCopies.length > 0}
    <Notice tone="caution" title="It may also be in a damaged copy of the cases.">
      One case cannot be taken out of such a copy.
      {#each damagedCopies as folder (folder)}<p class="small folder">{folder}</p>{/each}
    </Notice>
    <label class="choice">
      <input type="checkbox" bind:checked={withDamagedCopies} />
      Delete {damagedCopies.length === 1 ? 'that copy' : 'those copies'} too, with every case in there
    </label>
  {/if}
  <p class="soft">Reports and case files that you have saved are not touched.</p>
  {#snippet actions()}
    <button class="button" onclick={onclose} data-autofocus>Keep it</button>
    <button class="button danger" onclick={() => onpurge(withDamagedCopies)}>Delete for good</button>
  {/snippet}
</Dialog>

<style>
  .folder {
    overflow-wrap: anywhere;
  }
</style>
