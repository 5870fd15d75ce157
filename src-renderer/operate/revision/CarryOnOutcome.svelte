<!-- What carrying on with an edited mission comes to. -->
<script lang="ts">
  import { formatBytes, formatCount } from '@shared/common/format';
  import { sumOf } from '@shared/common/lists';
  import { listSome, shortName } from '@shared/common/text';
  import { ferryName } from '@shared/forecast/alerts/alert';
  import { formatLead } from '@shared/forecast/alerts/lead-time';
  import type { CarryOnProposal } from '@shared/operation/revision/carry-on';
  import { restingPlaceOf } from '@shared/plan/calendar';
  import Button from '../../ui/Button.svelte';
  import Facts, { type Fact } from '../../ui/Facts.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { unbroken } from '../../ui/unbroken';
  import HarmNotice from '../recovery/HarmNotice.svelte';
  import ObstacleNotices from '../recovery/ObstacleNotices.svelte';
  import SiteChanges from '../recovery/SiteChanges.svelte';
  import type { Monitor } from '../state/monitor.svelte';

  interface Props {
    proposal: CarryOnProposal;
    monitor: Monitor;
    /** Asks for a plan for so many ferries. */
    onfleet: (count: number) => void;
  }
  const { proposal, monitor, onfleet }: Props = $props();
  const { recovery, without, with: damage, sites, leftBehind, down, retired, lostDailyAfter } = $derived(proposal);
  const FERRIES_LISTED = 4;

  const working = $derived(proposal.catchUps.filter(({ ferry }) => !down.includes(ferry)));
  const mission = $derived(recovery.revision?.mission ?? monitor.mission);
  const restsAt = $derived(restingPlaceOf(mission));
  const uncollected = $derived(sumOf(leftBehind, ({ level }) => level));
  const rows = $derived.by(() => {
    const facts: Fact[] = [['Waiting at sites', formatBytes(proposal.waiting)]];
    if (damage.fill > 0 || without.fill > 0) {
      const against = damage.lost === without.lost ? '' : `, against ${formatBytes(without.lost)} as things stand`;
      const loss = formatBytes(damage.lost) + against;
      facts.push([`Loss expected in ${formatLead(recovery.horizon)}`, loss]);
    }
    for (const { ferry, errands, joins } of working.slice(0, FERRIES_LISTED)) {
      const { site, arrive } = errands.find((errand) => errand.site !== restsAt) ?? joins;
      facts.push([
        `${ferryName(ferry)} calls first at`,
        `${shortName(site)}, ${monitor.clockAt(recovery.at + arrive)}`,
      ]);
    }
    if (retired.length > 0) facts.push(['Leaving the fleet', listSome(retired.map(ferryName))]);
    return facts;
  });
</script>

{#if down.length > 0}
  {@const left = recovery.ferryNumbers.length - down.length}
  <Notice status="caution" title="This plan needs {listSome(down.map(ferryName))}, still down">
    <p>Those calls are not made until you log a return.</p>
    {#if left > 0}<div>
        <Button onclick={() => onfleet(left)}>Plan for {formatCount(left, 'ferry', 'ferries')}</Button>
      </div>{/if}
  </Notice>
{/if}
<ObstacleNotices caught={proposal.caught} unreachable={proposal.unreachable} />
<Facts {rows} />
{#if uncollected > 0}
  <Notice status="caution" title="{unbroken(formatBytes(uncollected))} will not be collected">
    <p>
      That is still waiting at {listSome(leftBehind.map(({ site }) => shortName(site)))}, where no ferry will call
      again.
    </p>
  </Notice>
{/if}
<HarmNotice changes={sites} />
{#if lostDailyAfter >= 1}
  <Notice status="caution" title="Buffers will go on overflowing">
    <p>In the long run, these routes lose about {unbroken(formatBytes(lostDailyAfter))} a day.</p>
  </Notice>
{/if}
{#if sites.length > 0}<SiteChanges changes={sites} />{/if}
