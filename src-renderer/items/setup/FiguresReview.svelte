<!-- @component Reads a returned sheet, and shows the mediator what it would change. Nothing changes until they accept. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { InputError } from '../../../src-core/faults/index.ts';
  import type { SheetChanges } from '../../../src-core/sheet/index.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Notice from '../../components/Notice.svelte';
  import { returnedSheets, type ReturnedSheet } from '../../import/returned-sheets.svelte.ts';
  import { counted, partyNames } from '../../locale/words.ts';
  import { toasts } from '../../state/toasts.svelte.ts';
  import type { Mediation, SheetReview } from '../state/mediation.svelte.ts';
  import { rememberSheetChanges } from './figure-marks.ts';
  import FiguresChanges from './FiguresChanges.svelte';
  import FiguresRemarks from './FiguresRemarks.svelte';

  const props: { mediation: Mediation; sheet: ReturnedSheet } = $props();
  const { mediation, sheet } = untrack(() => props);
  let review = $state.raw<SheetReview>();
  let problems = $state.raw<readonly string[]>();
  const close = (): void => returnedSheets.dismiss(sheet);

  async function read(): Promise<void> {
    try {
      review = await mediation.reviewSheet(
        sheet.party,
        sheet.workbook,
        () => returnedSheets.waiting === sheet,
      );
      if (!review) toasts.warn('The sheet was still being read when you left, so nothing was taken from it.');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems = error.problems.map(({ message }) => message);
    }
  }

  function nameOf(party: string): string {
    return partyNames(mediation.parties)[mediation.parties.findIndex(({ id }) => id === party)];
  }

  function summaryOf({ figures, limits }: SheetChanges): string {
    const counts = [
      ...(figures.length > 0 ? [counted(figures.length, 'figure')] : []),
      ...(limits.length > 0 ? [counted(limits.length, 'limit')] : []),
    ];
    return counts.join(' and ');
  }

  function accept(changes: SheetChanges): void {
    mediation.acceptSheet(changes, `Took ${summaryOf(changes)} from the sheet.`);
    rememberSheetChanges(mediation, changes);
    close();
  }

  onMount(() => {
    void read();
    return close;
  });
</script>

{#if problems}
  <Dialog title="Nothing was taken from “{sheet.workbook.name}”" width="36rem" onclose={close}>
    <FiguresRemarks label="Problems" lines={problems} />
  </Dialog>
{:else if review}
  {@const { changes, declaration, notices } = review}
  {@const summary = summaryOf(changes)}
  {@const effects = summary ? mediation.effectsOfSheet(changes) : []}
  <Dialog
    title="{nameOf(changes.party)}’s sheet changes {summary || 'nothing'}"
    width={summary ? '54rem' : '36rem'}
    onclose={close}
  >
    {#if sheet.party !== undefined && sheet.party !== changes.party}
      {@const owner = nameOf(changes.party)}
      <Notice tone="caution">
        This sheet is {owner}’s, not {nameOf(sheet.party)}’s. It was read for {owner}.
      </Notice>
    {/if}
    <p class="soft">
      {#if !summary}It gives no figure or limit that the case does not have already.{/if}
      {#if declaration}
        Declared in good faith by <bdi>{declaration.name}</bdi>{declaration.date && `, ${declaration.date}`}.
      {/if}
      {#if summary}Nothing changes until you accept.{/if}
    </p>
    {#if effects.length > 0}<Notice tone="caution">{effects.join(' ')}</Notice>{/if}
    {#if notices.length > 0}<FiguresRemarks label="Notices" lines={notices} shownAtFirst={4} />{/if}
    {#if summary}<FiguresChanges {mediation} {changes} />{/if}
    {#snippet actions()}
      <button class="button" data-autofocus onclick={close}>{summary ? 'Cancel' : 'Done'}</button>
      {#if summary}<button class="button primary" onclick={() => accept(changes)}>Accept</button>{/if}
    {/snippet}
  </Dialog>
{/if}
