<!-- @component Unseen on screen. While it is mounted, it is all that the window prints. -->
<script lang="ts">
  import { moment } from '../locale/words.ts';

  const { recoveryKey }: { recoveryKey: string } = $props();

  /** A child of the body, so that one rule can hide all else. */
  function moveToBody(sheet: HTMLElement): () => void {
    document.body.append(sheet);
    return () => sheet.remove();
  }
</script>

<div hidden>
  <article class="recovery-sheet" {@attach moveToBody}>
    <h1>Evenhand recovery key</h1>
    <p class="key">{recoveryKey}</p>
    <p>Made {moment(Date.now())}.</p>
    <p>
      If you forget the passphrase, choose “Use the recovery key” on the locked screen, and type this key.
      Then choose a new passphrase.
    </p>
    <p>Whoever has this sheet and your computer can read every case. Keep the two apart.</p>
    <p>Without the passphrase or this key, nobody can open the cases or their backups.</p>
  </article>
</div>

<style>
  article {
    display: none;
  }

  @media print {
    :global(:root:has(.recovery-sheet)),
    :global(body:has(.recovery-sheet)) {
      background: white;
      color-scheme: light;
    }

    :global(body:has(.recovery-sheet) > :not(.recovery-sheet)) {
      display: none;
    }

    article {
      display: grid;
      gap: 1rem;
      padding: 2cm;
      color: black;
      font-size: 12pt;
    }

    .key {
      padding: 1.5rem 0;
      border-block: 1px solid;
      font: 600 17pt monospace;
    }
  }
</style>
