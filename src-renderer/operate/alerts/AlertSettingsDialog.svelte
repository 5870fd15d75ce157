<script lang="ts">
  import { untrack } from 'svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { whenValid } from '../../ui/forms';
  import { attempt } from '../../ui/toasts.svelte';
  import type { Monitor } from '../state/monitor.svelte';
  import AlertSettings from './AlertSettings.svelte';

  const { monitor, onclose }: { monitor: Monitor; onclose: () => void } = $props();
  const form = $props.id();
  let settings = $state.raw(untrack(() => monitor.operation.settings));

  const save = (): Promise<void> => attempt(() => monitor.record.changeSettings(settings).then(onclose));
</script>

<Dialog {onclose} title="Alert settings" description="They apply to this operation.">
  <form id={form} onsubmit={whenValid(save)}>
    <AlertSettings bind:settings hasHours={monitor.mission.fleet.hours !== undefined} />
  </form>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" type="submit" {form}>Save</Button>
  {/snippet}
</Dialog>
