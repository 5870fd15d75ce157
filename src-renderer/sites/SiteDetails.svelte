<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import X from '@lucide/svelte/icons/x';
  import { formatBytes, formatCount } from '@shared/common/format';
  import { sumOf } from '@shared/common/lists';
  import type { Site } from '@shared/mission/schema';
  import { mapTools } from '../state/map-tools.svelte';
  import { openMission } from '../state/mission.svelte';
  import { plans } from '../state/plans.svelte';
  import { POSITION, REACH } from '../state/preferred-units';
  import { selection } from '../state/selection.svelte';
  import { changeSites, deleteSites, moveSites, previewSites } from '../state/site-edits';
  import Button from '../ui/Button.svelte';
  import { BYTES, DURATION, NAME, positive, RATE } from '../ui/quantities';
  import QuantityField from '../ui/QuantityField.svelte';
  import ProfileEditor from './ProfileEditor.svelte';
  import SiteAmountField from './SiteAmountField.svelte';

  const { sites }: { sites: Site[] } = $props();

  const { fleet, distances } = $derived(openMission.mission);
  const only = $derived(sites.length === 1 ? sites[0] : undefined);
  const summary = $derived.by(() => {
    if (!only) return `${RATE.format(sumOf(sites, ({ rate }) => rate))} in all`;
    const peak = plans.stale ? undefined : plans.fromStart?.peaks.get(only.id);
    return peak === undefined ? '' : `peaks at ${formatBytes(peak)}`;
  });

  function rename(site: Site, id: string): void {
    changeSites(`Rename ${site.id}`, [site], () => ({ id }));
    selection.selectSites([id]);
  }
</script>

<section aria-label="Site details">
  <div class="heading row">
    <h2 class="truncate">{only?.id ?? formatCount(sites.length, 'site')}</h2>
    <span class="summary small muted numeric">{summary}</span>
    <Button
      variant="quiet"
      small
      icon={Trash}
      label={only ? 'Delete site' : 'Delete sites'}
      onclick={() => deleteSites(selection.siteIds)}
    />
    <Button variant="quiet" small icon={X} label="Clear the selection" onclick={() => selection.selectSites([])} />
  </div>
  <div class="fields stack">
    <div class="field-grid">
      {#if only}
        <QuantityField {...NAME} label="Name" value={only.id} onchange={(id) => rename(only, id)} />
      {/if}
      <SiteAmountField {sites} field="rate" label="Rate" quantity={RATE} />
      <SiteAmountField {sites} field="capacity" label="Capacity" quantity={positive(BYTES)} placeholder="Unlimited" />
      <SiteAmountField {sites} field="inboundRate" label="Inbound rate" quantity={RATE} placeholder="None" />
      <SiteAmountField {sites} field="overhead" label="Overhead" quantity={DURATION} placeholder="None" />
      <SiteAmountField {sites} field="level" label="Starting level" quantity={BYTES} placeholder="Empty" />
      {#if !distances}
        {@const usual = fleet.reach ? `Fleet’s ${REACH.format(fleet.reach)}` : 'None'}
        <SiteAmountField {sites} field="reach" label="Reach" quantity={REACH} placeholder={usual} />
      {/if}
    </div>
    {#if only}
      <QuantityField
        {...POSITION}
        label="Position"
        value={only}
        onpreview={(position) => previewSites(sites, position)}
        onchange={(position) => {
          moveSites(new Map([[only.id, position]]));
          mapTools.reveal([only.id]);
        }}
      />
      <ProfileEditor site={only} />
    {/if}
  </div>
</section>

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
    max-height: 66%;
    border-top: 1px solid var(--border);
    background: var(--surface-sunken);
  }
  .heading {
    gap: 2px;
    padding: 7px 8px 3px var(--gutter);
  }
  .summary {
    margin: 0 auto 0 6px;
  }
  .fields {
    padding: 0 var(--gutter) 8px;
    overflow-y: auto;
  }
</style>
