<script lang="ts">
  import { app } from '../state/app.svelte.ts';
  import type { LeaveAsked } from '../state/hand-over.svelte.ts';
  import SecretDialog from './SecretDialog.svelte';

  const { asked }: { asked: LeaveAsked } = $props();
</script>

<SecretDialog
  title="For the mediator"
  action="Save…"
  label={app.asksFor === 'code' ? 'Code' : 'Passphrase'}
  onsecret={asked.give}
  onclose={asked.refuse}
>
  <p>Saving shows the folders and files on this computer. Turn the screen away before you type.</p>
</SecretDialog>
