<script lang="ts">
  import { untrack } from 'svelte';
  import { mapFerries, mapFills, mapReaches, mapRoutes } from '../map/content';
  import MapCanvas from '../map/MapCanvas.svelte';
  import MapCaption from '../map/MapCaption.svelte';
  import type { DetailRow, MapRoute, Mark } from '../map/types';
  import { selection } from '../state/selection.svelte';
  import { catchUpLegs, waysBack } from './catch-up-legs';
  import { comparedName, type DeskProps } from './panel/panel';
  import { withAddedZones } from './revision/pending';
  import { siteFacts, siteStatus } from './sites/site-facts';

  const { desk, forecast, situation }: DeskProps = $props();
  const { monitor } = $derived(desk);
  let canvas: MapCanvas;

  const time = $derived(desk.cursor ?? monitor.now);
  /** Looking ahead in another future shows that one. */
  const shown = $derived((desk.cursor !== undefined && desk.compared) || forecast);
  const mission = $derived(shown.roster.eraAt(time).mission);
  const reaches = $derived(mapReaches(mission));
  const isLatest = $derived(shown.roster.eraAt(time) === shown.roster.latest);
  const zones = $derived(isLatest ? withAddedZones(monitor) : mission.zones);
  const levels = $derived(shown.levelsThen(time));
  const largestPeak = $derived(situation?.sites.reduce((most, { peak }) => Math.max(most, peak), 0));
  const fills = $derived(mapFills(mission.sites, levels, largestPeak ?? Infinity));
  const ferries = $derived(mapFerries(shown, time));

  const marks = $derived.by(() => {
    if (!situation || desk.cursor !== undefined || monitor.ended) return undefined;
    const marked = forecast.mission.sites.map(
      ({ id }, site) => [id, siteStatus(situation.sites[site], situation.now)] as const,
    );
    const harmed = desk.tab === 'what-if' ? (desk.whatIf.result?.harmed ?? []) : [];
    return new Map<string, Mark>([
      ...marked.flatMap(([id, status]) => (status === 'ok' ? [] : [[id, status] as const])),
      ...harmed.map(({ site }) => [site, 'urgent'] as const),
    ]);
  });

  const stage = $derived(shown.stageAt(time));
  const proposed = $derived(
    desk.tab === 'recover' && desk.cursor === undefined ? desk.compared?.stages.at(-1) : undefined,
  );
  const minutesIn = $derived(stage.catchUps.length > 0 ? Math.floor((time - stage.at) / 60) : 0);
  const drawn = $derived(proposed ?? stage);
  const { timetable } = $derived((proposed && desk.compared) || shown);
  const colours = $derived(timetable.routeIndexes.get(drawn) ?? []);
  const planRoutes = $derived(
    mapRoutes(timetable.eraOf(drawn).mission, drawn.routes).map((route, index) => ({
      ...route,
      colour: colours[index],
    })),
  );
  /** It stands still unless a ferry has been reported somewhere, so that the routes are not redrawn for nothing. */
  const minute = $derived(timetable.sightings.size > 0 ? Math.ceil(time / 60) : 0);
  const legs = $derived([
    ...catchUpLegs(timetable, drawn, proposed ? 0 : 60 * minutesIn),
    ...(proposed ? [] : waysBack(timetable, 60 * minute)),
  ]);
  /** A route with every ferry down is drawn faint. As text, so that the routes are redrawn only when it changes. */
  const served = $derived(
    colours.map((index) => Number(ferries.some(({ colour, down }) => colour === index && !down))).join(''),
  );
  const routes = $derived([
    ...planRoutes.map((route, index): MapRoute =>
      proposed || served[index] === '1' ? route : { ...route, style: 'faint' },
    ),
    ...legs,
  ]);

  function details(id: string): DetailRow[] {
    const { sites } = forecast.mission;
    const site = forecast.timetable.placeIndexes.get(id) ?? Infinity;
    return situation && site < sites.length
      ? siteFacts(monitor, sites[site], situation.sites[site], shown.levelsAt(time)[site])
      : [];
  }

  let handled = untrack(() => desk.revealed);
  $effect(() => {
    const request = desk.revealed;
    if (request === handled) return;
    handled = request;
    untrack(() => canvas.reveal(forecast.timetable.places.filter(({ id }) => id === request?.site)));
  });
</script>

<MapCanvas
  bind:this={canvas}
  label="Map of the operation"
  sites={mission.sites}
  base={mission.base}
  {zones}
  channels={mission.channels}
  clearance={mission.fleet.clearance}
  {reaches}
  {routes}
  {fills}
  {marks}
  {ferries}
  {details}
  selected={selection.siteIds}
  selectedFerry={selection.ferry}
  fitKey={monitor}
  onselect={(ids) => selection.selectSites(ids)}
  onferry={(number) => (selection.ferry = selection.ferry === number ? undefined : number)}
/>
{#if proposed}
  <MapCaption>Proposed routes. Catch-up calls are dashed.</MapCaption>
{:else if desk.cursor !== undefined}
  <MapCaption>Showing {monitor.clockAt(time)}{shown === forecast ? '' : `, ${comparedName(desk)}`}</MapCaption>
{/if}
