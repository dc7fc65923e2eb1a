<script lang="ts" generics="Format extends string">
  interface Props {
    formats: readonly { format: Format; name: string }[];
    saving: Format | undefined;
    onsave: (format: Format) => unknown;
  }

  const { formats, saving, onsave }: Props = $props();
</script>

{#each formats as { format, name } (format)}
  <button class="button" onclick={() => onsave(format)}>
    {saving === format ? 'Saving…' : `Save ${name}…`}
  </button>
{/each}
