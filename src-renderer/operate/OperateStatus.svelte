<!-- The top bar's alerts and clock.  -->
<script lang="ts">
  import { formatCount } from '@shared/common/format';
  import { formatTimeOfDay } from '@shared/common/time/write';
  import { clock } from '../state/clock.svelte';
  import { openMission } from '../state/mission.svelte';
  import { missions } from '../state/missions.svelte';
  import { shell } from '../state/shell.svelte';
  import Button from '../ui/Button.svelte';
  import StatusMark from '../ui/StatusMark.svelte';
  import { canCarryOn, offerCarryOn } from './revision/offer';
  import type { Monitor } from './state/monitor.svelte';
  import { operations } from './state/operations.svelte';
  import { showAlerts } from './watch.svelte';

  const countOf = (monitor: Monitor | undefined, wanted: string): number =>
    monitor?.openAlerts.filter(({ severity }) => severity === wanted).length ?? 0;

  const own = $derived(operations.runningMonitor);
  const [urgent, cautions] = $derived([countOf(own, 'urgent'), countOf(own, 'caution')]);
  const elsewhere = $derived(operations.monitors.find((monitor) => monitor !== own && countOf(monitor, 'urgent') > 0));
  const zone = $derived(own?.zone ?? clock.zone);
  const zoneFormat = $derived(new Intl.DateTimeFormat('en-GB', { timeZone: zone.name, timeZoneName: 'short' }));
  const zoneName = $derived(zoneFormat.formatToParts(clock.now).find(({ type }) => type === 'timeZoneName')?.value);
</script>

{#if elsewhere}
  {@const { missionId } = elsewhere.operation}
  <Button
    variant="quiet"
    onclick={() => showAlerts(missionId)}
    title={missions.list.find(({ id }) => id === missionId)?.name}
  >
    <StatusMark status="urgent">Urgent in another mission</StatusMark>
  </Button>
{/if}
{#if shell.view !== 'operate' && canCarryOn()}
  <Button variant="quiet" onclick={offerCarryOn} title="The running operation lacks your changes">
    <StatusMark status="caution">Changes not applied</StatusMark>
  </Button>
{/if}
{#if own}
  <div class="row" role="status" aria-label="Operation">
    <Button variant="quiet" onclick={() => showAlerts(openMission.id)}>
      <span class="counts row numeric">
        {#if own.assessor.fault}
          <StatusMark status="caution">No forecast</StatusMark>
        {:else if urgent + cautions > 0}
          {#if urgent > 0}<StatusMark status="urgent">{urgent} urgent</StatusMark>{/if}
          {#if cautions > 0}<StatusMark status="caution">{formatCount(cautions, 'caution')}</StatusMark>{/if}
        {:else if own.alerts.length > 0}
          <StatusMark status="info">{own.alerts.length} acknowledged</StatusMark>
        {:else if own.elapsed < 0}
          <StatusMark status="info">Not started yet</StatusMark>
        {:else}
          <StatusMark status={own.assessor.situation ? 'ok' : 'info'}>
            {own.assessor.situation ? 'No alerts' : 'Opening…'}
          </StatusMark>
        {/if}
      </span>
    </Button>
  </div>
  <strong class="numeric">{formatTimeOfDay(clock.now, zone)} {zoneName}</strong>
{/if}

<style>
  .counts {
    gap: 14px;
  }
</style>
