<!-- @component Asks for the passphrase, or the code, while someone else has the screen. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { app } from '../state/app.svelte.ts';
  import SecretDialog from './SecretDialog.svelte';

  interface Props extends Pick<ComponentProps<typeof SecretDialog>, 'action' | 'onsecret' | 'onclose'> {
    reason: string;
  }

  const { reason, ...rest }: Props = $props();
</script>

<SecretDialog title="For the mediator" label={app.asksFor === 'code' ? 'Code' : 'Passphrase'} {...rest}>
  <p>{reason} Turn the screen away before you type.</p>
</SecretDialog>
