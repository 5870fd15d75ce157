<script lang="ts">
  import FleetPanel from '../fleet/FleetPanel.svelte';
  import ForecastPanel from '../forecast/ForecastPanel.svelte';
  import GroupsPanel from '../groups/GroupsPanel.svelte';
  import MapOverCharts from '../map/MapOverCharts.svelte';
  import MapView from '../map/MapView.svelte';
  import StartOperationButton from '../operate/StartOperationButton.svelte';
  import ResultsPanel from '../plans/ResultsPanel.svelte';
  import RouteEditor from '../routes/RouteEditor.svelte';
  import SitesPanel from '../sites/SitesPanel.svelte';
  import { openMission } from '../state/mission.svelte';
  import { panelSize } from '../state/panel-size';
  import { plans } from '../state/plans.svelte';
  import { routeEditor } from '../state/route-editor.svelte';
  import { shell } from '../state/shell.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import ResizablePanel from '../ui/ResizablePanel.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import ZonesPanel from '../zones/ZonesPanel.svelte';

  const missionWidth = panelSize('Mission');
  const resultsWidth = panelSize('Results');
  const tabs = $derived([
    { id: 'sites', label: `Sites ${openMission.sites.length.toLocaleString('en-US')}` },
    { id: 'fleet', label: 'Fleet' },
    { id: 'groups', label: 'Radio groups' },
  ] as const);
</script>

<ResizablePanel label="Mission" side="left" bind:chosen={missionWidth.value} initial={316} min={290} max={860}>
  {#key openMission.id}
    <Tabs label="Parts of the mission" {tabs} bind:value={shell.tab}>
      {#snippet children(tab)}
        {#if tab === 'sites'}<SitesPanel />{:else if tab === 'fleet'}<FleetPanel />{:else}<GroupsPanel />{/if}
      {/snippet}
    </Tabs>
    <ZonesPanel />
  {/key}
</ResizablePanel>
<MapOverCharts chartsLabel="Forecast">
  {#snippet map()}<MapView />{/snippet}
  {#snippet charts()}{#if !plans.opening}<ForecastPanel />{/if}{/snippet}
</MapOverCharts>

<ResizablePanel label="Results" side="right" bind:chosen={resultsWidth.value} initial={324} min={300} max={520}>
  {#if plans.opening}
    <EmptyState title="Opening the plan…" />
  {:else if routeEditor.isOpen}
    <RouteEditor />
  {:else}
    <ResultsPanel>
      {#snippet actions()}<StartOperationButton />{/snippet}
    </ResultsPanel>
  {/if}
</ResizablePanel>
