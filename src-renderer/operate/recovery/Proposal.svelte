<script lang="ts">
  import { formatBytes, formatCount, formatDuration } from '@shared/common/format';
  import { shortName } from '@shared/common/text';
  import { formatLead } from '@shared/forecast/alerts/lead-time';
  import { hasCapacities } from '@shared/mission/traffic';
  import type { Gain, RecoveryOutcome } from '@shared/operation/recovery/recover';
  import { restingPlaceOf } from '@shared/plan/calendar';
  import { ferriesOf } from '@shared/plan/ferries';
  import type { Stop } from '@shared/plan/schema';
  import Button from '../../ui/Button.svelte';
  import Facts from '../../ui/Facts.svelte';
  import FerryName from '../../ui/FerryName.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Section from '../../ui/Section.svelte';
  import StatusMark from '../../ui/StatusMark.svelte';
  import { attempt } from '../../ui/toasts.svelte';
  import { unbroken } from '../../ui/unbroken';
  import { changeFacts, lossFacts } from '../panel/damage-facts';
  import type { Desk } from '../state/desk.svelte';
  import HarmNotice from './HarmNotice.svelte';
  import ObstacleNotices from './ObstacleNotices.svelte';
  import SiteChanges from './SiteChanges.svelte';

  const { desk, proposal }: { desk: Desk; proposal: Extract<RecoveryOutcome, { kind: 'found' }> } = $props();
  const { monitor, recovery: search } = $derived(desk);
  const { recovery, without, with: damage, lostDailyAfter, catchUps, sites } = $derived(proposal);
  const canLose = $derived(hasCapacities(monitor.mission));
  const saved = $derived(without.lost - damage.lost);
  const ferries = $derived(
    new Map(ferriesOf(recovery).map((ferry) => [recovery.ferryNumbers[ferry.number - 1], ferry])),
  );
  const ERRANDS_LISTED = 6;
  const GAINS: Record<Gain, string> = {
    bytes: 'keeps buffers lower',
    peak: 'keeps buffers lower',
    hours: 'keeps the working hours',
    travel: 'needs less travel',
  };
  let expanded = $state(false);
  let busy = $state(false);

  const restsAt = $derived(restingPlaceOf(monitor.mission));

  function describeErrand({ site, arrive, stay }: Stop & { stay: number }): string {
    if (site === restsAt)
      return `At the base${stay >= 60 ? ` until ${monitor.clockAt(recovery.at + arrive + stay)}` : ''}`;
    return `Calls at ${shortName(site)}${stay >= 1 ? ` for ${formatDuration(Math.round(stay))}` : ''}`;
  }

  function describeJoin(ferry: number, { site }: Stop): string {
    const route = ferries.get(ferry)?.route;
    if (route?.stops.every((stop) => stop.site === restsAt)) return 'Stays there, with no sorties';
    return `Joins a ${formatLead(route?.period ?? 0)} route at ${shortName(site)}`;
  }

  async function accept(): Promise<void> {
    busy = true;
    await attempt(() => desk.accept(recovery));
    busy = false;
  }
</script>

<Section title="Proposed recovery" hideTitle>
  <strong class="large" role="status">
    <StatusMark status="ok">
      This recovery {saved >= 1 ? `saves ${formatBytes(saved)}` : GAINS[proposal.gain]}
    </StatusMark>
  </strong>
  {#if canLose}<p class="muted">
      Bytes lost in the {formatLead(recovery.horizon)} from {monitor.clockAt(recovery.at)}:
    </p>{/if}
  <Facts
    rows={[
      ...(canLose ? lossFacts(['As things stand', without], ['With the recovery', damage]) : []),
      ...changeFacts(without, damage),
      [
        'Then',
        recovery.planner === 'unchanged'
          ? 'The same routes as now'
          : `${formatCount(recovery.routes.length, 'new route')}, ${formatCount(ferries.size, 'ferry', 'ferries')}`,
      ],
    ]}
  />
  <ObstacleNotices caught={proposal.caught} unreachable={proposal.unreachable} />
  <HarmNotice changes={sites} />
  {#if lostDailyAfter >= 1}
    <Notice status="caution" title="Buffers will still overflow">
      <p>After that, these routes lose about {unbroken(formatBytes(lostDailyAfter))} a day.</p>
    </Notice>
  {/if}
  {#if search.stale}<Notice status="caution" title="Out of date"><p>{search.stale}</p></Notice>{/if}
  <div class="row">
    {#if search.stale}
      <Button variant="primary" onclick={desk.findRecovery}>Search again</Button>
    {:else}
      <Button variant="primary" disabled={busy} onclick={accept}>Accept the recovery</Button>
    {/if}
    <Button onclick={() => search.clear()}>Discard</Button>
  </div>
</Section>
{#if sites.length > 0}<Section title="What it changes at each site"><SiteChanges changes={sites} /></Section>{/if}
<Section title="What each ferry does">
  {#each catchUps as { ferry, errands, joins } (ferry)}
    <div class="catch-up row">
      <FerryName {ferry} routeIndex={desk.compared?.timetable.ferryStageAt(ferry, recovery.at)?.routeIndex} />
      <ol class="grow">
        {#each errands.slice(0, expanded ? undefined : ERRANDS_LISTED) as errand, index (index)}
          {@render step(errand.arrive, describeErrand(errand))}
        {/each}
        {#if !expanded && errands.length > ERRANDS_LISTED}
          <li>
            <Button variant="link" onclick={() => (expanded = true)}>
              and {formatCount(errands.length - ERRANDS_LISTED, 'more call')}
            </Button>
          </li>
        {/if}
        {@render step(joins.arrive, describeJoin(ferry, joins))}
      </ol>
    </div>
  {/each}
</Section>

{#snippet step(arrive: number, text: string)}
  <li><span class="muted numeric">{monitor.clockAt(recovery.at + arrive)}</span> {unbroken(text)}</li>
{/snippet}

<style>
  .catch-up {
    align-items: start;
  }
  li {
    margin-bottom: 3px;
  }
</style>
