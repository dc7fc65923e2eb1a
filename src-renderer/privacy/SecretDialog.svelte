<!-- @component Asks for a passphrase or a code that exists. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import SecretField from './SecretField.svelte';
  import SubmitDialog from './SubmitDialog.svelte';

  interface Props {
    title: string;
    action: string;
    label?: string;
    /** Answers with the problem, if there is one. */
    onsecret: (secret: string) => Promise<string | undefined>;
    onclose: () => void;
    children: Snippet;
  }

  const { title, action, label = 'Passphrase', onsecret, onclose, children }: Props = $props();
  let secret = $state('');

  async function onsubmit(): Promise<string | undefined> {
    if (secret === '') return `Type the ${label.toLowerCase()}.`;
    const problem = await onsecret(secret);
    secret = '';
    return problem;
  }
</script>

<SubmitDialog {title} {action} {onsubmit} {onclose}>
  {@render children()}
  <SecretField {label} bind:value={secret} isFirst />
</SubmitDialog>
