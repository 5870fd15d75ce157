<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { formatBytes } from '@shared/common/format';
  import { ferryName } from '@shared/forecast/alerts/alert';
  import { formatLead } from '@shared/forecast/alerts/lead-time';
  import { siteAfterEarlyCall } from '@shared/forecast/calls';
  import { nextDeparture } from '@shared/forecast/departures';
  import type { FerryPosition } from '@shared/forecast/positions';
  import { hasCalendar } from '@shared/plan/calendar';
  import FerryName from '../../ui/FerryName.svelte';
  import type { MenuItem } from '../../ui/menu';
  import Menu from '../../ui/Menu.svelte';
  import Section from '../../ui/Section.svelte';
  import type { PanelProps } from '../panel/panel';

  const { desk, forecast, situation }: PanelProps = $props();
  const { monitor } = $derived(desk);
  const positions = $derived(new Map(forecast.ferriesAt(monitor.now).map((position) => [position.ferry, position])));
  const ferries = $derived(forecast.roster.eraAt(monitor.now).ferries);

  function describe(ferry: number, position: FerryPosition | undefined): string {
    const outage = forecast.timetable.outageAt(ferry, monitor.now);
    if (outage) return `Down since ${monitor.clockAt(outage.from)}`;
    if (!position) return 'Spare, with no route';
    const { state, site, late } = position;
    if (state === 'delayed') return `Held until ${monitor.clockAt(forecast.timetable.freeAt(ferry, monitor.now))}`;
    const { mission } = forecast.roster.eraAt(monitor.now);
    const isAtBase = !position.leg && site === forecast.mission.base?.id;
    if (isAtBase && (hasCalendar(mission) || forecast.timetable.weather.some(({ to }) => to > monitor.now))) {
      const next = nextDeparture(forecast.timetable, monitor.now, ferry);
      return next ? `At the base until ${monitor.clockAt(next.leaves)}` : 'At the base, with no sorties';
    }
    const doing =
      state === 'waiting' || monitor.elapsed < 0 ? 'Yet to set out from' : state === 'calling' ? 'At' : 'Bound for';
    const next = siteAfterEarlyCall(forecast.timetable, ferry, monitor.now);
    const where = next === undefined ? `${doing} ${site}` : `Bound for ${next}`;
    return `${where}${late > 0 ? `, ${formatLead(late)} late` : ''}`;
  }

  function menuFor(ferry: number): MenuItem[] {
    if (forecast.timetable.outageAt(ferry, monitor.now)) {
      return [{ label: 'Log as back…', run: () => (desk.draft = { type: 'ferry-up', ferry }) }];
    }
    return [
      { label: 'Log a delay…', run: () => (desk.draft = { type: 'delay', ferry }) },
      { label: 'Log as down', run: () => desk.log({ type: 'ferry-down', at: desk.present(), ferry }) },
    ];
  }
</script>

<Section title="Ferries">
  <ul class="menu-rows">
    {#each ferries as ferry (ferry)}
      {@const position = positions.get(ferry)}
      {@const aboard = situation.aboard.get(ferry)}
      {@const text = describe(ferry, position)}
      <li class="row">
        <FerryName {ferry} routeIndex={position?.state === 'down' ? undefined : position?.routeIndex} />
        <span class="grow truncate" title={text}>{text}</span>
        {#if aboard !== undefined}<span class="small muted numeric">{formatBytes(aboard)} aboard</span>{/if}
        <Menu label="Log for {ferryName(ferry)}" icon={Ellipsis} groups={[menuFor(ferry)]} />
      </li>
    {/each}
  </ul>
</Section>
