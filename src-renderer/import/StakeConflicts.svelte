<!-- @component Where the sheet and the open case disagree on a party's capital or loan, asks which is to stand. -->
<script lang="ts">
  import type { ItemsCaseFile } from '../../src-core/items/case/index.ts';
  import { STAKES, type Stake } from '../../src-core/items/edit/index.ts';
  import Notice from '../components/Notice.svelte';
  import { AmountTexts } from '../locale/amounts.ts';
  import { system } from '../locale/system.svelte.ts';
  import { stakeConflicts } from './sheet-cautions.ts';

  const LABELS: Record<Stake, string> = {
    capital: 'Replace the capital in the case',
    loan: 'Replace the loans in the case',
  };

  interface Props {
    into: ItemsCaseFile;
    sheet: ItemsCaseFile;
    replaced: Stake[];
  }

  let { into, sheet, replaced = $bindable() }: Props = $props();
  const amounts = $derived(new AmountTexts(into.currency, system.locale));

  function toggle(stake: Stake, isReplaced: boolean): void {
    const others = replaced.filter((other) => other !== stake);
    replaced = isReplaced ? [...others, stake] : others;
  }
</script>

{#each STAKES as stake (stake)}
  {@const conflicts = stakeConflicts(into, sheet, stake, amounts)}
  {#if conflicts.length > 0}
    <Notice tone="caution">
      {#each conflicts as conflict, at (at)}<p>{conflict}</p>{/each}
      <label class="choice">
        <input
          type="checkbox"
          checked={replaced.includes(stake)}
          onchange={({ currentTarget }) => toggle(stake, currentTarget.checked)}
        />
        {LABELS[stake]}
      </label>
    </Notice>
  {/if}
{/each}
