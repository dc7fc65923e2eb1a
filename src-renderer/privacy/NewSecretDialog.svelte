<!-- @component Asks twice for a new passphrase or code. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { sentenceOf } from '../../src-core/faults/index.ts';
  import { codeFault, passphraseFault, SHORTEST } from '../../src-core/text/index.ts';
  import SecretField from './SecretField.svelte';
  import SubmitDialog from './SubmitDialog.svelte';

  interface Props {
    title: string;
    action: string;
    kind?: 'passphrase' | 'code';
    /** Asks for the passphrase that is to be replaced as well. */
    asksForPresent?: boolean;
    /** Answers with the problem, if there is one. */
    onsecret: (secret: string, present: string) => Promise<string | undefined>;
    onclose: () => void;
    children: Snippet;
  }

  const { title, action, kind = 'passphrase', asksForPresent, onsecret, onclose, children }: Props = $props();
  const KINDS = {
    passphrase: {
      faultOf: passphraseFault,
      hint: `At least ${SHORTEST.passphrase} characters. Four or five unrelated words make a good one.`,
    },
    code: {
      faultOf: codeFault,
      hint: `At least ${SHORTEST.code} digits or letters. Use it for nothing else.`,
    },
  };
  const typed = $state({ present: '', secret: '', again: '' });

  async function onsubmit(): Promise<string | undefined> {
    const fault = KINDS[kind].faultOf(typed.secret);
    if (fault) return sentenceOf(fault);
    if (typed.again !== typed.secret) return `The two ${kind}s differ. Type them again.`;
    return onsecret(typed.secret, typed.present);
  }
</script>

<SubmitDialog {title} {action} {onsubmit} {onclose}>
  {@render children()}
  {#if asksForPresent}
    <SecretField label="Present passphrase, or the recovery key" bind:value={typed.present} isFirst />
  {/if}
  <SecretField label="New {kind}" bind:value={typed.secret} isFirst={!asksForPresent} />
  <SecretField label="The same again" bind:value={typed.again} />
  <p class="small soft">{KINDS[kind].hint}</p>
</SubmitDialog>
