<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import FileButton from './FileButton.svelte';
  import { incoming } from './incoming.svelte';

  const KINDS = {
    sites: [
      ['Spreadsheets', 'CSV, other delimited text, xlsx, xls and ods'],
      ['GPS units and maps', 'GPX, KML, KMZ and GeoJSON'],
      ['GIS', 'GeoPackage, and Shapefile: zipped, or all its parts at once'],
      ['Seismic networks', 'StationXML'],
      ['Ground stations', 'QGroundControl .plan and Mission Planner .waypoints'],
      ['Ferrydeck', 'A saved mission, with its fleet and plan'],
    ],
    zones: [
      ['Maps', 'GeoJSON, KML and KMZ'],
      ['GIS', 'GeoPackage, and Shapefile: zipped, or all its parts at once'],
      ['Fences', 'QGroundControl .plan, and Mission Planner .poly and .fen'],
      ['Airspace', 'ED-269, ED-318 and OpenAir. A whole country’s file will do.'],
    ],
    distances: [
      ['A grid', 'Site ids across the top and down the side. One half is enough.'],
      ['A list of pairs', 'From, to and distance on each row'],
    ],
  };
</script>

<Dialog
  onclose={incoming.close}
  title="Import {incoming.kind}"
  description="You will see a preview before anything changes."
  width={540}
>
  <div class="zone">
    <EmptyState
      icon={FileDown}
      title="Drop a file here"
      text={incoming.kind === 'zones'
        ? 'The shapes near your sites become zones.'
        : 'Or paste cells from a spreadsheet.'}
    >
      <FileButton variant="primary">Choose file…</FileButton>
    </EmptyState>
  </div>
  <dl class="small">
    {#each KINDS[incoming.kind] as [origin, formats] (origin)}
      <dt>{origin}</dt>
      <dd class="muted">{formats}</dd>
    {/each}
  </dl>
</Dialog>

<style>
  .zone {
    display: flex;
    height: 200px;
    border: 1px dashed var(--border-strong);
    border-radius: 8px;
    background: var(--surface-sunken);
  }

  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 4px 16px;
    margin-top: 16px;
  }

  dt {
    font-weight: 500;
  }
</style>
