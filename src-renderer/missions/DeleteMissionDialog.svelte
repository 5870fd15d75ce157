<script lang="ts">
  import { formatCount } from '@shared/common/format';
  import { listSome, quote } from '@shared/common/text';
  import { operations } from '../operate/state/operations.svelte';
  import { openMission } from '../state/mission.svelte';
  import { missions } from '../state/missions.svelte';
  import { plans } from '../state/plans.svelte';
  import { shell } from '../state/shell.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { attempt } from '../ui/toasts.svelte';

  const contents = $derived(
    listSome([
      formatCount(openMission.sites.length, 'site'),
      formatCount(plans.list.length, 'plan'),
      ...(operations.ofMission.length > 0 ? [formatCount(operations.ofMission.length, 'operation log')] : []),
    ]),
  );
  const warning = $derived(operations.running ? ' One of its operations is still running.' : '');

  function remove(): void {
    shell.closeDialog();
    void attempt(() => missions.deleteOpen());
  }
</script>

<Dialog
  onclose={shell.closeDialog}
  title="Delete {quote(openMission.mission.name)}?"
  description="This deletes its {contents}.{warning} It cannot be undone."
  width={440}
>
  {#snippet footer()}
    <Button onclick={shell.closeDialog}>Cancel</Button>
    <Button variant="danger" onclick={remove}>Delete mission</Button>
  {/snippet}
</Dialog>
