<!-- @component Asks what is happening to the firm. -->
<script lang="ts" generics="Other extends string = never">
  import type { Occasion } from '../../src-core/items/case/index.ts';
  import { OCCASION_WORDS, type Choice } from './occasion-words.ts';

  interface Props {
    value: Occasion | Other;
    /** Answers that divide something other than assets and debts. */
    others?: Record<Other, Choice>;
  }

  let { value = $bindable(), others }: Props = $props();
  const id = $props.id();
  const about = $derived(
    value in OCCASION_WORDS
      ? `${OCCASION_WORDS[value as Occasion].about} You can change this for any item.`
      : others?.[value as Other].about,
  );
</script>

{#snippet options(choices: Record<string, Choice>)}
  {#each Object.entries(choices) as [key, { name }] (key)}<option value={key}>{name}</option>{/each}
{/snippet}

<div class="field">
  <label for={id}>What is happening</label>
  <select {id} bind:value aria-describedby="{id}-about">
    {@render options(OCCASION_WORDS)}
    {#if others}<optgroup label="Something else is divided">{@render options(others)}</optgroup>{/if}
  </select>
  <p id="{id}-about" class="small soft">{about}</p>
</div>
