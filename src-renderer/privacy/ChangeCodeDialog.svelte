<script lang="ts">
  import { problemOf } from '../state/api.ts';
  import { toasts } from '../state/toasts.svelte.ts';
  import NewSecretDialog from './NewSecretDialog.svelte';

  const { onclose }: { onclose: () => void } = $props();

  async function change(code: string): Promise<string | undefined> {
    const problem = await problemOf('screen.setCode', { code });
    if (problem) return problem;
    toasts.say('The code is changed.');
    onclose();
    return undefined;
  }
</script>

<NewSecretDialog title="Change the screen’s code" action="Change it" kind="code" onsecret={change} {onclose}>
  <p>It takes the screen back from a party. It does not encrypt anything.</p>
</NewSecretDialog>
