<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { SECONDS_PER } from '@shared/common/format';
  import { ferryName } from '@shared/forecast/alerts/alert';
  import { instantAt } from '@shared/operation/schema';
  import { formatDay, formatTimeOfDay } from '@shared/common/time/write';
  import { hasCalendar } from '@shared/plan/calendar';
  import Button from '../../ui/Button.svelte';
  import FerryName from '../../ui/FerryName.svelte';
  import Menu from '../../ui/Menu.svelte';
  import Section from '../../ui/Section.svelte';
  import type { PanelProps } from '../panel/panel';
  import DayLost from './DayLost.svelte';

  const { desk, situation }: PanelProps = $props();
  const { monitor } = $derived(desk);

  const dated = $derived(situation.nextCalls.some(({ arrive }) => arrive - monitor.elapsed >= SECONDS_PER.day));

  /** A time of day alone would mislead for a call that is a day or more off. */
  function whenOf(arrive: number): string {
    if (arrive <= monitor.elapsed) return 'Now';
    const instant = instantAt(monitor.operation, arrive);
    const time = formatTimeOfDay(instant, monitor.zone);
    return arrive - monitor.elapsed < SECONDS_PER.day ? time : `${formatDay(instant, monitor.zone, instant)} ${time}`;
  }
</script>

<Section title={monitor.elapsed < 0 ? 'First calls' : 'Next calls'}>
  {#if situation.nextCalls.length === 0}
    <p class="muted">No calls are ahead.</p>
  {:else}
    <ul class="menu-rows">
      {#each situation.nextCalls as { ferry, routeIndex, site, arrive, end } (`${ferry} ${arrive} ${site}`)}
        {@const name = `${ferryName(ferry)} at ${site}`}
        <li class="row">
          <span class={['time numeric', { dated }]} title={monitor.clockAt(arrive)}>
            {whenOf(arrive)}
          </span>
          <FerryName {ferry} {routeIndex} />
          <span class="grow truncate">{site}</span>
          {#if monitor.elapsed >= 0}
            <Button
              variant="link"
              small
              aria-label="Log call: {name}"
              onclick={() => desk.log({ type: 'call', at: desk.present(), ferry, site })}
            >
              Log call
            </Button>
          {/if}
          <Menu
            label="More for {name}"
            icon={Ellipsis}
            groups={[
              [
                {
                  label: 'Log call with its bytes…',
                  disabled: monitor.elapsed < 0,
                  run: () => (desk.draft = { type: 'call', ferry, site }),
                },
                { label: 'Log as missed', run: () => desk.log({ type: 'missed', at: end, ferry, site }) },
                { label: 'Show the site', run: () => desk.showSite(site) },
              ],
            ]}
          />
        </li>
      {/each}
    </ul>
  {/if}
  {#if situation.dayToLose && hasCalendar(monitor.mission)}<DayLost {desk} event={situation.dayToLose} />{/if}
</Section>

<style>
  .time {
    flex: none;
    min-width: 42px;
  }
  .dated {
    min-width: 88px;
  }
</style>
