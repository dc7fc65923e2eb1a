<script lang="ts">
  const command = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';
  const KEYS = {
    Anywhere: [
      [`${command} 1 to 5`, 'Go to a step'],
      [`${command} Z, ${command} Shift Z`, 'Undo, redo'],
      [`${command} N, ${command} O, ${command} L`, 'New case, import, all cases'],
      [`${command} Shift L`, 'Lock Evenhand'],
    ],
    'In a grid': [
      ['Arrows, Tab', 'Move; Shift with an arrow selects'],
      ['Enter, F2, or just type', 'Edit a cell; Esc cancels'],
      [`${command} C, ${command} V`, 'Copy, and paste many rows'],
      [`Delete, ${command} Delete`, 'Clear the cells, remove the rows'],
      ['Alt S', 'Sort by this column'],
      ['Esc, then Tab', 'Leave the grid'],
    ],
    'On an item of a proposal': [
      ['Enter', 'Choose who takes it'],
      ['Shift ←, Shift →', 'Move it to the next lot'],
      ['L', 'Lock or unlock it'],
      ['W', 'Ask why it does not go to another party'],
    ],
  };
</script>

{#each Object.entries(KEYS) as [place, keys] (place)}
  <table class="table">
    <thead><tr><th scope="colgroup" colspan="2">{place}</th></tr></thead>
    <tbody>
      {#each keys as [key, effect] (key)}
        <tr><th scope="row"><strong>{key}</strong></th><td>{effect}</td></tr>
      {/each}
    </tbody>
  </table>
{/each}

<style>
  table {
    table-layout: fixed;
  }
</style>
