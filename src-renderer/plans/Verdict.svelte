<script lang="ts">
  import { formatCount, formatPercent } from '@shared/common/format';
  import { shortName } from '@shared/common/text';
  import type { Fix, Stability } from '@shared/mission/stability';
  import { changeFleet } from '../state/fleet-edits';
  import { openMission } from '../state/mission.svelte';
  import { plans } from '../state/plans.svelte';
  import { changeSites } from '../state/site-edits';
  import Button from '../ui/Button.svelte';
  import { GLOSSARY } from '../ui/glossary';
  import { LINK_RATE, RATE } from '../ui/quantities';
  import Section from '../ui/Section.svelte';
  import StatusMark from '../ui/StatusMark.svelte';
  import Term from '../ui/Term.svelte';
  import OverflowLine from './OverflowLine.svelte';

  const { stability }: { stability: Stability } = $props();

  const { stable, utilisation, reasons, fixes, warning } = $derived(stability);
  const { fleet } = $derived(openMission.preview ?? openMission.mission);

  function describe(fix: Fix): string {
    if (fix.kind === 'ferries') return `Use ${fix.count} ferries`;
    if (fix.kind === 'link-rate') return `Use a link of ${LINK_RATE.format(fix.linkRate)}`;
    return `Slow ${shortName(fix.site)} to ${RATE.format(fix.rate)}`;
  }

  function apply(fix: Fix): void {
    if (fix.kind === 'ferries') return changeFleet(describe(fix), { count: fix.count });
    if (fix.kind === 'link-rate') return changeFleet(describe(fix), { linkRate: fix.linkRate });
    const sites = openMission.sites.filter(({ id }) => id === fix.site);
    changeSites(describe(fix), sites, () => ({ rate: fix.rate }));
  }
</script>

<Section title="Stability" hideTitle>
  <div class="verdict">
    <div role={stable ? 'status' : 'alert'}>
      <div class="headline row">
        <h2>
          {#if !stable}<StatusMark status="urgent">Unstable</StatusMark>
          {:else if warning}<StatusMark status="caution">Stable, with a thin margin</StatusMark>
          {:else}<StatusMark status="ok">Stable</StatusMark>{/if}
        </h2>
        <span class="row muted"><Term explanation={GLOSSARY.stability} /></span>
      </div>
      {#if !stable}
        {#each reasons as reason (reason)}<p>{reason}</p>{/each}
      {:else if fleet.linkRate === undefined}
        <p class="muted">The link is instant, so any traffic fits.</p>
      {:else}
        <p class="muted">
          Sites use {formatPercent(utilisation)} of what {formatCount(fleet.count, 'ferry', 'ferries')} can transfer.
          {warning}
        </p>
      {/if}
    </div>
    {#if !stable}
      <div class="fixes row wrap">
        {#each fixes as fix (fix.kind)}
          <Button onclick={() => apply(fix)}><span class="truncate">{describe(fix)}</span></Button>
        {/each}
      </div>
    {:else if plans.shown && !plans.live && !plans.stale}
      <OverflowLine />
    {/if}
  </div>
</Section>

<style>
  .verdict {
    display: flex;
    flex-direction: column;
    min-height: 62px;
  }
  .headline {
    gap: 6px;
    margin-bottom: 3px;
  }
  h2 {
    display: flex;
    font-size: 14px;
  }
  p + p,
  .fixes {
    margin-top: 8px;
  }
</style>
