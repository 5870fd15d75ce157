<script lang="ts">
  import { formatCount } from '@shared/mission/format';
  import { quote } from '@shared/mission/quote';
  import { openMission } from '../state/mission.svelte';
  import { missions } from '../state/missions.svelte';
  import { plans } from '../state/plans.svelte';
  import { shell } from '../state/shell.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { attempt } from '../ui/toasts.svelte';

  const contents = $derived(
    `${formatCount(openMission.sites.length, 'site')}, ${formatCount(plans.list.length, 'plan')}`,
  );

  function remove(): void {
    shell.closeDialog();
    void attempt(() => missions.deleteOpen());
  }
</script>

<Dialog
  open
  onclose={shell.closeDialog}
  title="Delete {quote(openMission.mission.name)}?"
  description="Its {contents} and the record of its operations go with it. This cannot be undone."
  width={440}
>
  {#snippet footer()}
    <Button onclick={shell.closeDialog}>Cancel</Button>
    <Button variant="danger" onclick={remove}>Delete mission</Button>
  {/snippet}
</Dialog>
