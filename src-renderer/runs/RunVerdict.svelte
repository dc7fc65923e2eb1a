<script lang="ts">
  import Notice from '../components/Notice.svelte';

  interface Props {
    tone: 'good' | 'caution' | 'bad';
    headline: string;
    details: readonly string[];
  }

  const { tone, headline, details }: Props = $props();
</script>

<section aria-label="Verdict">
  <Notice {tone} title={headline}>
    {#each details as detail, index (index)}<p>{detail}</p>{/each}
  </Notice>
</section>
