<script lang="ts">
  import { formatBytes, formatCount } from '@shared/common/format';
  import { shortName } from '@shared/common/text';
  import { formatCountdown, formatLead } from '@shared/forecast/alerts/lead-time';
  import type { Forecast } from '@shared/forecast/forecast';
  import { hasCapacities } from '@shared/mission/traffic';
  import { leadingHarm, type Harm } from '@shared/operation/damage';
  import Facts from '../../ui/Facts.svelte';
  import Section from '../../ui/Section.svelte';
  import StatusMark from '../../ui/StatusMark.svelte';
  import { unbroken } from '../../ui/unbroken';
  import { changeFacts, lossFacts } from '../panel/damage-facts';
  import SiteLink from '../panel/SiteLink.svelte';
  import type { Desk } from '../state/desk.svelte';
  import type { WhatIfResult } from '../worker/tasks';

  const { desk, forecast, result }: { desk: Desk; forecast: Forecast; result: WhatIfResult } = $props();
  const SITES_LISTED = 8;

  const { before, after, harmed, horizon, at } = $derived(result);
  const first = $derived(leadingHarm(harmed));

  function verdictOn({ site, lost, overflowAt, isSooner }: Harm): string {
    if (!isSooner) return `${shortName(site)} would lose ${formatBytes(lost)} more`;
    const when = overflowAt - at < 1 ? 'at once' : `in ${formatCountdown(forecast, at, overflowAt)}`;
    return `${shortName(site)} would overflow ${when}`;
  }
</script>

<Section title="Outcome" hideTitle>
  {#if hasCapacities(forecast.mission)}
    <strong class="large" role="status">
      {#if first}
        <StatusMark status="urgent">{unbroken(verdictOn(first))}</StatusMark>
      {:else}
        <StatusMark status="ok">Nothing {before.lost > 0 ? 'more ' : ''}would be lost</StatusMark>
      {/if}
    </strong>
    <p class="muted">Bytes lost in the next {formatLead(horizon)}:</p>
    <Facts
      rows={[...lossFacts(['As things stand', before], ['If it happens', after]), ...changeFacts(before, after)]}
    />
  {:else}
    <strong class="large" role="status">
      <StatusMark status="info">The largest buffer would reach {unbroken(formatBytes(after.peak))}</StatusMark>
    </strong>
    <p class="muted">
      That is in the next {formatLead(horizon)}, against {formatBytes(before.peak)} as things stand. No site has a capacity,
      so none can be seen to overflow.
    </p>
  {/if}
</Section>
{#if first}
  <Section title="{formatCount(harmed.length, 'site')} would lose more">
    <ul>
      {#each harmed.slice(0, SITES_LISTED) as { site, lost, overflowAt } (site)}
        <li class="row">
          <span class="grow"><SiteLink {desk} {site} /></span>
          <span class="small muted numeric">from {desk.monitor.clockAt(overflowAt)}</span>
          <span class="bytes numeric">{formatBytes(lost)}</span>
        </li>
      {/each}
    </ul>
  </Section>
{/if}

<style>
  li {
    min-height: 26px;
  }
  .bytes {
    width: 60px;
    text-align: right;
  }
</style>
