<!-- The first tab: what needs attention, what comes next, and how things stand. -->
<script lang="ts">
  import { formatBytes } from '@shared/common/format';
  import { sumOf } from '@shared/common/lists';
  import { formatLead } from '@shared/forecast/alerts/lead-time';
  import { hasCapacities } from '@shared/mission/traffic';
  import Facts from '../../ui/Facts.svelte';
  import Section from '../../ui/Section.svelte';
  import StatusMark from '../../ui/StatusMark.svelte';
  import { formatAge, type PanelProps } from '../panel/panel';
  import StartOperationButton from '../StartOperationButton.svelte';
  import { operations } from '../state/operations.svelte';
  import AlertCard from './AlertCard.svelte';
  import Ferries from './Ferries.svelte';
  import NextCalls from './NextCalls.svelte';

  const props: PanelProps = $props();
  const { desk, forecast, situation } = $derived(props);
  const { monitor } = $derived(desk);
  const { totals } = $derived(situation);
  const horizon = $derived(formatLead(situation.until - situation.now));
  const ordered = $derived([
    ...monitor.openAlerts,
    ...monitor.alerts.filter((alert) => !monitor.openAlerts.includes(alert)),
  ]);

  const rows = $derived.by(() => {
    const list: [string, string][] = [
      ['Collected', formatBytes(totals.collected)],
      ['Waiting at sites', formatBytes(totals.waiting)],
      ['Lost', formatBytes(totals.lost)],
    ];
    if (forecast.mission.base)
      list.splice(1, 0, ['Of that, aboard ferries', formatBytes(sumOf([...situation.aboard.values()], Number))]);
    if (monitor.ended) return list;
    return [
      ...list,
      [`Loss expected in ${horizon}`, formatBytes(totals.lostAhead)],
      ['Newest report', formatAge(situation.newestReport, monitor.now)],
    ] as const;
  });
</script>

{#if monitor.ended}
  <Section title="Ended" hideTitle>
    <p class="muted">This operation has ended, and raises no more alerts. Late reports can still go in its log.</p>
    {#if !operations.running}<div><StartOperationButton variant="primary" /></div>{/if}
  </Section>
{:else}
  {#each ordered as alert (alert.key)}
    <AlertCard {desk} {alert} acknowledged={!monitor.openAlerts.includes(alert)} />
  {:else}
    <Section title="No alerts" hideTitle>
      <strong><StatusMark status="ok">No alerts</StatusMark></strong>
      <p class="muted">
        {#if hasCapacities(forecast.mission)}
          No buffer is expected to overflow in the {monitor.elapsed < 0 ? 'first' : 'next'} {horizon}.
        {:else}
          The ferries are keeping up. No site has a capacity, so none can be seen to overflow.
        {/if}
      </p>
    </Section>
  {/each}
  <NextCalls {...props} />
  <Ferries {...props} />
{/if}
<Section title={monitor.ended ? 'In all' : 'Since the start'}><Facts {rows} /></Section>
