<!-- @component What stands between one view and the next: choosing a code, or proving to be the mediator. -->
<script lang="ts">
  import type { Audience } from '../../src-core/common/index.ts';
  import { problemOf } from '../state/api.ts';
  import { app } from '../state/app.svelte.ts';
  import { handOver } from '../state/hand-over.svelte.ts';
  import MediatorDialog from './MediatorDialog.svelte';
  import NewSecretDialog from './NewSecretDialog.svelte';

  const { wanted }: { wanted: Audience } = $props();
  const onclose = (): void => (handOver.wanted = undefined);

  async function chooseCode(code: string): Promise<string | undefined> {
    return (await problemOf('screen.setCode', { code })) ?? handOver.show(wanted);
  }
</script>

{#if app.isMediator}
  <NewSecretDialog title="Choose a code first" action="Hand over" kind="code" onsecret={chooseCode} {onclose}>
    <p>
      Once the screen is handed over, it takes this code to change who is looking, even after a restart. You
      choose it once, and can change it under Settings.
    </p>
  </NewSecretDialog>
{:else}
  <MediatorDialog
    reason="Only the mediator can change who is looking."
    action={wanted.kind === 'mediator' ? 'Show everything' : 'Change the view'}
    onsecret={(secret) => handOver.show(wanted, secret)}
    {onclose}
  />
{/if}
