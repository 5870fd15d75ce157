<script lang="ts">
  import MapPinOff from '@lucide/svelte/icons/map-pin-off';
  import { onDestroy, tick, untrack } from 'svelte';
  import { formatCount } from '@shared/common/format';
  import type { Remedy } from '@shared/formats/read/options';
  import MapCanvas from '../map/MapCanvas.svelte';
  import { openMission } from '../state/mission.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { focusInvalid } from '../ui/forms';
  import Select from '../ui/Select.svelte';
  import { nextFrame } from '../workers/next-task';
  import ColumnFields from './ColumnFields.svelte';
  import FileButton from './FileButton.svelte';
  import FileFields from './FileFields.svelte';
  import Findings from './Findings.svelte';
  import { incoming, type Source } from './incoming.svelte';
  import { type PreviewRow, tonesOf } from './preview';
  import PreviewTables from './PreviewTables.svelte';
  import { SiteImport } from './site-import.svelte';

  const { source }: { source: Source } = $props();

  const siteImport = new SiteImport(untrack(() => source));
  $effect(() => siteImport.reader.read(source.bytes, siteImport.options, source.name));
  $effect(() => {
    if (siteImport.reader.result?.isZones) incoming.kind = 'zones';
  });
  onDestroy(() => siteImport.reader.stop());

  const { guesses, contents, rows } = $derived(siteImport);
  const hasFields = $derived(Boolean(guesses.headers || guesses.delimiter || guesses.sheets || guesses.layers));
  const isCompact = $derived(!hasFields && !contents);
  const sites = $derived(rows.map(({ site }) => site));
  const tones = $derived(tonesOf(siteImport.isUpdate ? rows : []));
  const hasTables = $derived(siteImport.update !== undefined || guesses.sample !== undefined);
  let selectedId: string | undefined = $state();
  let body: HTMLElement | undefined = $state();
  let map: MapCanvas | undefined = $state();

  // The fields, the table and the map each get a frame, so that the window never waits for all three.
  let isTableDue = $state(false);
  let isMapDue = $state(false);
  $effect(() => {
    if (!isTableDue && hasTables) void nextFrame().then(() => (isTableDue = true));
  });
  $effect(() => {
    if (!isMapDue && isTableDue && siteImport.update) void nextFrame().then(() => (isMapDue = true));
  });

  const action = $derived.by(() => {
    if (!contents) return 'Import';
    if (siteImport.isUpdate) return 'Update sites';
    return contents.mission ? 'Open mission' : `Import ${formatCount(contents.sites.length, 'site')}`;
  });

  function focusOn(name: Remedy | 'rate'): void {
    body?.querySelector<HTMLElement>(`[data-remedy~="${name}"] :is(select, input)`)?.focus();
  }

  let hasAsked = false;
  $effect(() => {
    if (!siteImport.needsRate || hasAsked) return;
    hasAsked = true;
    void tick().then(() => focusOn('rate'));
  });

  function select({ site }: PreviewRow): void {
    selectedId = site.id;
    map?.reveal([site]);
  }

  async function accept(): Promise<void> {
    if (!focusInvalid(body) && (await siteImport.accept())) incoming.close();
  }
</script>

<Dialog
  onclose={incoming.close}
  title="Import sites"
  description={[source.name, guesses.format].filter(Boolean).join(' · ')}
  width={isCompact ? 540 : 1180}
>
  <div class={['layout', { compact: isCompact }]} aria-busy={siteImport.reader.isBusy} bind:this={body}>
    {#if hasFields}
      <div class="fields stack">
        {#if guesses.headers}<h3>Columns</h3>
          <ColumnFields {guesses} bind:options={siteImport.options} />{/if}
        <h3>File</h3>
        <FileFields {guesses} bind:options={siteImport.options} isPasted={source.isPasted} />
      </div>
    {/if}
    <div class="preview grow">
      {#if !isCompact}
        <div class="map frame">
          {#if siteImport.update && isMapDue}
            <MapCanvas
              {sites}
              base={siteImport.base}
              {tones}
              selected={new Set(selectedId === undefined ? [] : [selectedId])}
              fitKey={contents}
              label="Preview map"
              onselect={(ids) => (selectedId = ids.at(-1))}
              bind:this={map}
            />
          {:else if !siteImport.update}
            <EmptyState icon={MapPinOff} title="No sites to show yet" />
          {/if}
        </div>
      {/if}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
      <section class="findings stack" aria-label="Findings" tabindex="0">
        {#if siteImport.reader.result || siteImport.fault}<Findings {siteImport} onremedy={focusOn} />{:else}<p
            class="muted"
            role="status"
          >
            Reading…
          </p>{/if}
      </section>
      {#if hasTables && isTableDue}
        <div class="table frame">
          <PreviewTables {siteImport} {selectedId} onselect={select} />
        </div>
      {/if}
    </div>
  </div>
  {#snippet footer()}
    <FileButton variant="secondary">Choose another file…</FileButton>
    <span class="grow"></span>
    {#if contents}
      <div class="destination">
        <Select
          label="Import into"
          hideLabel
          options={[
            { value: 'new', label: 'Into a new mission' },
            { value: 'open', label: `Into the open mission, ${openMission.mission.name.slice(0, 60)}` },
          ]}
          value={siteImport.destination}
          onchange={(destination) => (siteImport.chosenDestination = destination)}
        />
      </div>
    {/if}
    <Button onclick={incoming.close}>Cancel</Button>
    {#if !isCompact}<Button variant="primary" disabled={!siteImport.canAccept} onclick={accept}>{action}</Button>{/if}
  {/snippet}
</Dialog>

<style>
  .layout {
    display: flex;
    gap: 14px;
    height: min(660px, 100vh - 200px);
  }

  .fields {
    flex: none;
    width: 320px;
    padding-right: 6px;
    overflow-y: auto;
  }

  h3:not(:first-child) {
    margin-top: 2px;
  }

  .preview {
    display: grid;
    grid-template: minmax(0, 1fr) minmax(0, 0.9fr) / minmax(0, 1fr) 320px;
    gap: 14px;
  }

  .compact,
  .compact .preview {
    display: block;
    height: auto;
  }

  .map {
    background: var(--surface-sunken);
  }

  .findings {
    gap: 10px;
    overflow-y: auto;
  }

  .table {
    grid-column: 1 / -1;
  }

  .destination {
    width: 280px;
  }
</style>
