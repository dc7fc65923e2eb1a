<script lang="ts">
  interface Props {
    label: string;
    value: string;
    /** A recovery key is too long to type blind. */
    isShown?: boolean;
    isFirst?: boolean;
  }

  let { label, value = $bindable(), isShown = false, isFirst = false }: Props = $props();
  let hasCapsLock = $state(false);
</script>

<label class="field">
  <span>{label}</span>
  <input
    type={isShown ? 'text' : 'password'}
    bind:value
    maxlength="1000"
    autocomplete="off"
    data-autofocus={isFirst ? '' : undefined}
    onkeyup={(event) => (hasCapsLock = event.getModifierState('CapsLock'))}
  />
</label>
{#if hasCapsLock && !isShown}<p class="small soft" role="status">Caps Lock is on.</p>{/if}
