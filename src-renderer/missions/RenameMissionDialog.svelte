<script lang="ts">
  import { openMission } from '../state/mission.svelte';
  import { shell } from '../state/shell.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NameField from './NameField.svelte';

  let name = $state(openMission.mission.name);

  function rename(): void {
    if (name.trim() !== openMission.mission.name) openMission.editSettings('Rename the mission', { name: name.trim() });
    shell.closeDialog();
  }
</script>

<Dialog onclose={shell.closeDialog} title="Rename mission" width={420}>
  <NameField bind:name onenter={rename} />
  {#snippet footer()}
    <Button onclick={shell.closeDialog}>Cancel</Button>
    <Button variant="primary" disabled={name.trim() === ''} onclick={rename}>Rename</Button>
  {/snippet}
</Dialog>
