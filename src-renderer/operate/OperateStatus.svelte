<!-- The top bar's alerts and clock. It is always mounted, and so is what keeps every operation watched. -->
<script lang="ts">
  import { formatCount } from '@shared/mission/format';
  import { formatTimeOfDay } from '@shared/operation/time/write';
  import { untrack } from 'svelte';
  import { onEvent } from '../state/bridge';
  import { openMission } from '../state/mission.svelte';
  import { missions } from '../state/missions.svelte';
  import { shell } from '../state/shell.svelte';
  import Button from '../ui/Button.svelte';
  import StatusMark from '../ui/StatusMark.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import StartDialog from './StartDialog.svelte';
  import { clock } from './state/clock.svelte';
  import { Desk } from './state/desk.svelte';
  import type { Monitor } from './state/monitor.svelte';
  import { operations } from './state/operations.svelte';

  const countOf = (monitor: Monitor | undefined, wanted: string): number =>
    monitor?.openAlerts.filter(({ severity }) => severity === wanted).length ?? 0;

  const own = $derived(operations.monitors.find(({ operation }) => operation.id === operations.running?.id));
  const [urgent, cautions] = $derived([countOf(own, 'urgent'), countOf(own, 'caution')]);
  const elsewhere = $derived(operations.monitors.find((monitor) => monitor !== own && countOf(monitor, 'urgent') > 0));
  const zoneFormat = $derived(new Intl.DateTimeFormat('en-GB', { timeZone: clock.zone.name, timeZoneName: 'short' }));
  const zoneName = $derived(zoneFormat.formatToParts(clock.now).find(({ type }) => type === 'timeZoneName')?.value);

  function show(missionId: number): void {
    void attempt(async () => {
      if (missionId !== openMission.id) await missions.open(missionId);
      if (operations.running) await operations.choose(operations.running.id);
      if (operations.shown) Desk.of(operations.shown).tab = 'alerts';
      shell.view = 'operate';
    });
  }

  $effect(() => {
    // Opening another mission is also how a deleted one, and its operations, are noticed.
    if (openMission.id) untrack(() => void operations.sync());
  });
  $effect(() => {
    if (clock.now && clock.zone) untrack(() => operations.monitors.forEach((monitor) => void monitor.refresh()));
  });
  $effect(() => onEvent('notificationClicked', show));
</script>

{#if elsewhere}
  {@const { missionId } = elsewhere.operation}
  <Button
    variant="quiet"
    onclick={() => show(missionId)}
    title={missions.list.find(({ id }) => id === missionId)?.name}
  >
    <StatusMark status="urgent">Urgent in another mission</StatusMark>
  </Button>
{/if}
{#if own}
  <div class="row" role="status" aria-label="Operation">
    <Button variant="quiet" onclick={() => show(openMission.id)}>
      <span class="counts row numeric">
        {#if own.fault}
          <StatusMark status="caution">No forecast</StatusMark>
        {:else if urgent + cautions > 0}
          {#if urgent > 0}<StatusMark status="urgent">{urgent} urgent</StatusMark>{/if}
          {#if cautions > 0}<StatusMark status="caution">{formatCount(cautions, 'caution')}</StatusMark>{/if}
        {:else if own.alerts.length > 0}
          <StatusMark status="info">{own.alerts.length} acknowledged</StatusMark>
        {:else if own.elapsed < 0}
          <StatusMark status="info">Not started yet</StatusMark>
        {:else}
          <StatusMark status={own.situation ? 'ok' : 'info'}>{own.situation ? 'No alerts' : 'Opening…'}</StatusMark>
        {/if}
      </span>
    </Button>
  </div>
  <strong class="numeric">{formatTimeOfDay(clock.now, clock.zone)} {zoneName}</strong>
{/if}
{#if operations.starting}<StartDialog />{/if}

<style>
  .counts {
    gap: 14px;
  }
</style>
