<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import { app } from '../state/app.svelte.ts';
  import { handOver } from '../state/hand-over.svelte.ts';
  import { audienceChoices, isSameAudience } from './audiences.ts';

  const { parties }: { parties: readonly { id: string; name: string }[] } = $props();
  const choices = $derived(audienceChoices(parties));
  const chosen = $derived(choices.findIndex(({ audience }) => isSameAudience(audience, app.audience)));

  /** A closed list would change with each key, and show one party's figures on the way to another's. */
  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLSelectElement }): void {
    if (event.ctrlKey || event.metaKey || !/^(Arrow.+|Page.+|Home|End|\S)$/.test(event.key)) return;
    event.preventDefault();
    event.currentTarget.showPicker();
  }

  /** The list goes on saying who is looking until that has really changed. */
  function onchange({ currentTarget }: { currentTarget: HTMLSelectElement }): void {
    const wanted = currentTarget.selectedIndex;
    currentTarget.selectedIndex = chosen;
    if (wanted !== chosen) void handOver.ask(choices[wanted].audience);
  }
</script>

<label class={{ shared: !app.isMediator }}>
  <Eye />
  <span>Who is looking</span>
  <select value={chosen} {onkeydown} {onchange}>
    {#each choices as { label }, index (index)}<option value={index}>{label}</option>{/each}
  </select>
</label>

<style>
  label {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.45rem;
    padding: 2px 2px 2px 0.6rem;
    border-radius: 8px;
    background: var(--caution-wash);
    color: var(--caution);
    font-weight: 500;
  }

  .shared {
    background: var(--accent-wash);
    color: var(--accent);
  }

  select {
    width: 8.5rem;
    color: var(--ink);
    text-overflow: ellipsis;
  }

  @media (width < 48rem) {
    span {
      position: absolute;
      clip-path: inset(50%);
    }
  }
</style>
