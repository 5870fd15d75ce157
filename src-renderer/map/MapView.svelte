<!-- The Plan view's map: the open mission and the plan on show. -->
<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import MapPinPlus from '@lucide/svelte/icons/map-pin-plus';
  import Pentagon from '@lucide/svelte/icons/pentagon';
  import SquareDashed from '@lucide/svelte/icons/square-dashed';
  import { untrack } from 'svelte';
  import type { LatLon } from '@shared/geo/distance';
  import { placesOf } from '@shared/mission/places';
  import { ferriesOf } from '@shared/plan/ferries';
  import { calendarPick } from '../forecast/calendar/picked.svelte';
  import { planForecast } from '../forecast/plan-forecast.svelte';
  import { breaches } from '../state/breaches.svelte';
  import { runCommand } from '../state/commands';
  import { cursor } from '../state/cursor.svelte';
  import { mapTools } from '../state/map-tools.svelte';
  import { openMission } from '../state/mission.svelte';
  import { newLegs } from '../state/new-legs.svelte';
  import { plans } from '../state/plans.svelte';
  import { routeEditor } from '../state/route-editor.svelte';
  import { selection } from '../state/selection.svelte';
  import { shell } from '../state/shell.svelte';
  import { addSiteAt, deleteSites, moveSites, placeBase } from '../state/site-edits';
  import { unreachable } from '../state/unreachable.svelte';
  import Button from '../ui/Button.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import { zoneTools } from '../zones/zone-tools.svelte';
  import { mapFerries, mapFills, mapReaches, mapRoutes, mapSorties } from './content';
  import { zoneEditor } from './editing/zone-editor.svelte';
  import ZoneOverlay from './editing/ZoneOverlay.svelte';
  import { launchRoutes } from './launch-routes';
  import MapCanvas from './MapCanvas.svelte';
  import { withNewLegs } from './new-legs';
  import { parkedFerries } from './parking';
  import { clusterAreas, radioAreas } from './plan-areas';
  import PlanCaption from './PlanCaption.svelte';
  import { siteDetails } from './site-details';
  import type { MapRoute } from './types';

  let canvas: MapCanvas;
  let boxing = $state(false);

  const base = $derived(openMission.mission.base);
  const reaches = $derived(mapReaches(openMission.mission));
  const placing = $derived(mapTools.tool === 'add-site' || mapTools.tool === 'place-base');
  const isBoxing = $derived(boxing && mapTools.tool === 'select');
  const isOnZones = $derived((zoneTools.tool ?? zoneTools.zone) !== undefined);
  const { outOfDate } = $derived(plans);
  const { mission, plan, forecast } = $derived(planForecast);

  const parked = $derived(cursor.seconds === undefined);
  const planRoutes = $derived(mission && plan ? mapRoutes(mission, plan.routes) : []);
  const selectedRoute = $derived(plan && ferriesOf(plan).find(({ number }) => number === selection.ferry)?.routeIndex);
  const launches = $derived(forecast && !parked ? launchRoutes(forecast.mission, forecast.plan) : []);
  /** The launch is drawn while the time cursor is within it. */
  const isLaunching = $derived(
    !outOfDate && !routeEditor.isOpen && launches.some(({ ends }) => (cursor.seconds ?? Infinity) < ends),
  );
  const wholePlan: MapRoute[] = $derived([
    ...(isLaunching ? launches : []),
    ...planRoutes.flatMap((route, index) => withNewLegs({ ...route, style: styleOf(index) }, newLegs.byRoute?.[index])),
    ...breaches.legs.map(({ routeIndex, stopIndex }): MapRoute => ({
      legs: [planRoutes[routeIndex].legs[stopIndex]],
      colour: routeIndex,
      style: 'broken',
    })),
  ]);
  const routes = $derived(
    mission && calendarPick.current ? mapSorties(mission, calendarPick.current.sorties) : wholePlan,
  );
  const blamedZones = $derived(new Set([...unreachable.zones, ...breaches.legs.map(({ zone }) => zone)]));
  const marks = $derived(
    unreachable.ids.size > 0 ? new Map([...unreachable.ids].map((id) => [id, 'caution'] as const)) : undefined,
  );

  const clusters = $derived(plan?.hierarchy?.levels[mapTools.clusterLevel ?? -1]);
  const areas = $derived.by(() => {
    const groups = radioAreas(openMission.sites, mapTools.radioPreview);
    const all = mission && clusters ? [...clusterAreas(mission, clusters), ...groups] : groups;
    // A new empty list at each edit would redraw the routes.
    return all.length > 0 ? all : undefined;
  });

  // An out-of-date plan says nothing true about the buffers, so its rings are empty.
  const levels = $derived(outOfDate ? undefined : (planForecast.levels ?? planForecast.peaks));
  const fills = $derived(mission && levels && mapFills(mission.sites, levels, planForecast.largestPeak));
  const ferries = $derived.by(() => {
    if (!plan || !forecast || outOfDate) return [];
    return cursor.seconds === undefined ? parkedFerries(plan.routes, planRoutes) : mapFerries(forecast, cursor.seconds);
  });

  function styleOf(routeIndex: number): MapRoute['style'] {
    if (routeEditor.isOpen) return routeIndex === routeEditor.drawnRoute ? 'dashed' : 'faint';
    const isInBackground = outOfDate || mapTools.radioPreview || isOnZones;
    return isInBackground || (selectedRoute ?? routeIndex) !== routeIndex ? 'faint' : undefined;
  }

  function place(position: LatLon): void {
    void attempt(() => (mapTools.tool === 'place-base' ? placeBase(position) : addSiteAt(position)));
  }

  function move(positions: Map<string, LatLon>): void {
    const basePosition = base && positions.get(base.id);
    void attempt(() => (basePosition ? placeBase(basePosition) : moveSites(positions)));
  }

  function select(ids: string[]): void {
    selection.selectSites(ids);
    if (ids.length === 0) selection.ferry = undefined;
    boxing = false;
  }

  function toggleBoxing(): void {
    boxing = !isBoxing;
    mapTools.tool = 'select';
  }

  let handledRequest = untrack(() => mapTools.revealed);
  $effect(() => {
    const request = mapTools.revealed;
    if (!request || request === handledRequest) return;
    handledRequest = request;
    const ids = new Set(request.ids);
    untrack(() => {
      const places = placesOf(openMission.mission).filter(({ id }) => ids.has(id));
      if (request.hasMoved) canvas.follow(places);
      else if (request.ids) canvas.reveal(places);
      else canvas.fit();
    });
  });

  $effect(() => {
    const request = zoneTools.revealed;
    if (!request) return;
    zoneTools.revealed = undefined;
    untrack(() => ('zone' in request ? canvas.revealZone(request.zone) : canvas.reveal(request.positions)));
  });

  $effect(() => {
    if (!zoneTools.wantsMapFocus) return;
    zoneTools.wantsMapFocus = false;
    untrack(() => canvas.focus());
  });
</script>

<MapCanvas
  bind:this={canvas}
  sites={openMission.sites}
  {base}
  {routes}
  {areas}
  zones={openMission.mission.zones}
  clearance={openMission.mission.fleet.clearance}
  channels={openMission.mission.channels}
  selectedChannel={zoneTools.channel?.id}
  {blamedZones}
  {marks}
  openings={unreachable.openings}
  {reaches}
  {fills}
  {ferries}
  {parked}
  selected={selection.siteIds}
  selectedFerry={selection.ferry}
  fitKey={openMission.id}
  {placing}
  boxing={isBoxing}
  editor={zoneEditor}
  selectedZone={zoneTools.zone?.id}
  details={siteDetails}
  onselect={select}
  onferry={(number) => (selection.ferry = selection.ferry === number ? undefined : number)}
  onplace={place}
  onmove={move}
  ondelete={deleteSites}
>
  {#snippet overlay(where)}<ZoneOverlay {...where} />{/snippet}
  {#snippet tools()}
    <Button
      variant="quiet"
      small
      icon={MapPinPlus}
      label="Place sites by clicking"
      aria-pressed={mapTools.tool === 'add-site'}
      onclick={() => mapTools.toggle('add-site')}
    />
    <Button
      variant="quiet"
      small
      icon={Pentagon}
      label="Draw a zone"
      aria-pressed={zoneTools.tool === 'draw-polygon'}
      onclick={() => runCommand('draw-polygon')}
    />
    <Button
      variant="quiet"
      small
      icon={SquareDashed}
      label="Select with a box"
      aria-pressed={isBoxing}
      onclick={toggleBoxing}
    />
    <Button variant="quiet" small icon={Layers} label="Map layers" onclick={() => (shell.dialog = 'settings')} />
  {/snippet}
</MapCanvas>
{#if !zoneTools.tool}<PlanCaption boxing={isBoxing} {isLaunching} />{/if}
