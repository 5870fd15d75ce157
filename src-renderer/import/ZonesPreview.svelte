<script lang="ts">
  import MapPinOff from '@lucide/svelte/icons/map-pin-off';
  import { onDestroy } from 'svelte';
  import { formatCount } from '@shared/common/format';
  import type { Remedy } from '@shared/formats/read/options';
  import { mapReaches } from '../map/content';
  import MapCanvas from '../map/MapCanvas.svelte';
  import { openMission } from '../state/mission.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { focusInvalid } from '../ui/forms';
  import FileButton from './FileButton.svelte';
  import { incoming, type Source } from './incoming.svelte';
  import { ZonePreview } from './zone-preview.svelte';
  import ZoneFields from './ZoneFields.svelte';
  import ZoneFindings from './ZoneFindings.svelte';

  const { source }: { source: Source } = $props();

  const preview = new ZonePreview();
  $effect(() => preview.reader.read({ name: source.name, bytes: source.bytes }, openMission.mission, preview.answers));
  $effect(() => {
    if (preview.after && !preview.needsKind && !preview.reader.isBusy) preview.checker.read(preview.after);
  });
  onDestroy(() => preview.stop());

  const { after, unreachable } = $derived(preview);
  const count = $derived(preview.zoneImport?.zones.length ?? 0);
  const isCompact = $derived(!after && !preview.asksKind && !preview.fault?.remedy && !preview.guesses.layers);
  const tones = $derived(new Map(unreachable?.map(({ id }) => [id, 'caution' as const])));
  const blamedZones = $derived(new Set(unreachable?.flatMap(({ zone }) => zone ?? [])));
  let body: HTMLElement | undefined = $state();

  function focusOn(name: Remedy): void {
    body?.querySelector<HTMLElement>(`[data-remedy="${name}"] :is(select, input)`)?.focus();
  }

  function accept(): void {
    if (!focusInvalid(body) && preview.accept()) incoming.close();
  }
</script>

<Dialog
  onclose={incoming.close}
  title="Import zones"
  description={[source.name, preview.guesses.format].filter(Boolean).join(' · ')}
  width={isCompact ? 540 : 1180}
>
  <div class={['layout', { compact: isCompact }]} aria-busy={preview.reader.isBusy} bind:this={body}>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
    <section class="findings stack" aria-label="Findings" tabindex="0">
      {#if preview.reader.result || preview.fault}
        <ZoneFields {preview} />
        <ZoneFindings {preview} onremedy={focusOn} />
      {:else}
        <p class="muted" role="status">Reading…</p>
      {/if}
    </section>
    {#if !isCompact}
      <div class="map frame grow">
        {#if after}
          <MapCanvas
            sites={after.sites}
            base={after.base}
            zones={after.zones}
            clearance={after.fleet.clearance}
            reaches={mapReaches(after)}
            {tones}
            {blamedZones}
            label="Preview map"
          />
        {:else}
          <EmptyState icon={MapPinOff} title="No zones to show yet" />
        {/if}
      </div>
    {/if}
  </div>
  {#snippet footer()}
    <FileButton variant="secondary">Choose another file…</FileButton>
    <span class="grow"></span>
    <Button onclick={incoming.close}>Cancel</Button>
    {#if !isCompact}
      <Button variant="primary" disabled={!preview.canAccept} onclick={accept}>
        {count > 0 && !preview.needsKind ? `Import ${formatCount(count, 'zone')}` : 'Import'}
      </Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .layout {
    display: flex;
    gap: 14px;
    height: min(660px, 100vh - 200px);
  }

  .findings {
    flex: none;
    gap: 14px;
    width: 370px;
    padding: 2px 6px 2px 2px;
    overflow-y: auto;
    overflow-wrap: anywhere;
  }

  .compact,
  .compact .findings {
    width: 100%;
    height: auto;
  }

  .map {
    background: var(--surface-sunken);
  }
</style>
