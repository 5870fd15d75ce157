<!-- The map. It draws what it is given, reports what the operator does, and fills its positioned parent. -->
<script lang="ts">
  import 'leaflet/dist/leaflet.css';
  import './map.css';
  import { untrack, type Snippet } from 'svelte';
  import worldUrl from 'virtual:world?url';
  import { formatCount } from '@shared/common/format';
  import type { LatLon } from '@shared/geo/distance';
  import type { Zone } from '@shared/mission/schema';
  import { mapLayers } from '../state/map-layers.svelte';
  import { preferences } from '../state/preferences.svelte';
  import { theme } from '../state/theme.svelte';
  import { attempt } from '../ui/toasts.svelte';
  import type { Frame } from './geometry/frame';
  import { projectionFor } from './geometry/projection';
  import { KEYBOARD_HELP, keyAction } from './keyboard';
  import { lineScene } from './lines/scene';
  import MapButtons from './MapButtons.svelte';
  import MapEdges from './MapEdges.svelte';
  import MapHover from './MapHover.svelte';
  import { MapSurface } from './MapSurface';
  import { SiteLayout } from './marks/layout';
  import { MapPointer, type Controls } from './pointer.svelte';
  import TileNotices from './TileNotices.svelte';
  import type { DetailRow, MapActions, MapContent } from './types';
  import { cornersAround } from './zones/pick';
  import { zoneScene } from './zones/scene';
  import ZoneHover from './zones/ZoneHover.svelte';

  interface Props extends MapContent, MapActions, Partial<Pick<Controls, 'placing' | 'boxing' | 'editor'>> {
    label?: string;
    /** The map fits its places at first, or its zones if it has no places, and again whenever this changes. */
    fitKey?: unknown;
    /** More rows for the card that shows when the pointer is on a site. */
    details?: (id: string) => DetailRow[];
    /** More buttons for the corner. */
    tools?: Snippet;
    /** Drawn over the map. `aim` is the pointer's position, or else that of the keyboard's cross. */
    overlay?: Snippet<[{ surface: MapSurface; view: Frame; aim: LatLon | undefined }]>;
  }

  const {
    label = 'Map',
    fitKey,
    details,
    tools,
    overlay,
    editor,
    placing = false,
    boxing = false,
    ...given
  }: Props = $props();

  // Each is derived apart, so that a layer is redrawn only when its own content is new.
  const sites = $derived(given.sites);
  const base = $derived(given.base);
  const routes = $derived(given.routes);
  const areas = $derived(given.areas);
  const zones = $derived(given.zones);
  const clearance = $derived(given.clearance);
  const selectedZone = $derived(given.selectedZone);
  const blamedZones = $derived(given.blamedZones);
  const channels = $derived(given.channels);
  const selectedChannel = $derived(given.selectedChannel);
  const reaches = $derived(given.reaches);
  const openings = $derived(given.openings);
  const fills = $derived(given.fills);
  const marks = $derived(given.marks);
  const tones = $derived(given.tones);
  const selected = $derived(given.selected);
  const parkedFerries = $derived(given.parked ? given.ferries : undefined);
  const fitted = $derived(fitKey);

  const BUILT_IN_CREDITS = ['© OpenStreetMap contributors', 'Natural Earth'];
  const id = $props.id();
  const places = $derived(base ? [...sites, base] : sites);
  const projection = $derived(projectionFor(places));
  const layout = $derived(new SiteLayout(projection, sites, base));
  const palette = $derived({ ...theme.colours, dark: theme.dark });
  const grid = $derived(
    !mapLayers.grid.value ? 'none' : preferences.coordinateStyle.value === 'minutes' ? 'minutes' : 'degrees',
  );
  // Tiles exist only in Mercator.
  const sources = $derived(projection.wraps ? mapLayers.sources : []);
  const tiled = $derived(sources.length > 0);
  const credits = $derived(
    [...new Set([...sources.map(({ attribution }) => attribution), ...BUILT_IN_CREDITS])].filter(Boolean),
  );
  const announcement = $derived(
    selected?.size === 1
      ? `${[...selected][0]} selected`
      : selected?.size
        ? `${formatCount(selected.size, 'site')} selected`
        : '',
  );

  let surface: MapSurface | undefined = $state.raw();
  let pointer: MapPointer | undefined = $state.raw();
  let view: Frame | undefined = $state.raw();

  let corner = $state({ width: 0, height: 0 });

  const controls = (): Controls => ({ ...given, placing, boxing, editor });

  /** Whether a key was used since the pointer last moved. */
  let byKeys = $state(false);
  const aim = $derived(byKeys && view ? surface?.positionAt(view.width / 2, view.height / 2) : pointer?.position);
  const editCursor = $derived(
    surface && pointer?.resting && editor?.cursorAt(surface, pointer.resting, pointer.hovered.length > 0),
  );

  export function focus(): void {
    surface?.map.getContainer().focus({ preventScroll: true });
  }

  export function revealZone(zone: Zone): void {
    surface?.revealArea(cornersAround(projection, zone));
  }

  export function fit(): void {
    surface?.fit(places.length > 0 ? places : (zones ?? []).flatMap((zone) => cornersAround(projection, zone)));
  }

  /** Brings positions into view, if they are not. */
  export function reveal(positions: readonly LatLon[]): void {
    surface?.reveal(positions);
  }

  /** Keeps the places in sight, after these have moved and others may have gone. */
  export function follow(moved: readonly LatLon[]): void {
    surface?.follow(places, moved);
  }

  function mount(container: HTMLElement): () => void {
    const mounted = new MapSurface(
      container,
      untrack(() => projection),
    );
    mounted.map.on('move resize', () => (view = mounted.view));
    surface = mounted;
    pointer = new MapPointer(mounted, controls);
    return () => mounted.destroy();
  }

  function onkeydown(event: KeyboardEvent): void {
    const dropsGesture = event.key === 'Escape' && pointer?.cancel();
    const action = surface && keyAction(event, surface, controls(), fit);
    if (!dropsGesture && !action) return;
    byKeys = true;
    event.preventDefault();
    event.stopPropagation();
    if (!dropsGesture && action) void attempt(action);
  }

  $effect(() => {
    // Only a new surface or a new key fits the map again, not an edit of its places.
    void [surface, fitted];
    untrack(fit);
  });
  $effect(() => surface?.world.setScene({ url: new URL(worldUrl, location.href).href, palette }));
  $effect(() =>
    surface?.lines.setScene(lineScene({ routes, areas, reaches, openings }, { palette, grid, halo: tiled })),
  );
  $effect(() =>
    surface?.showZones(zoneScene({ zones, clearance, selectedZone, blamedZones, channels, selectedChannel }, palette)),
  );
  $effect(() =>
    surface?.labels.setScene({
      layout,
      palette,
      routes,
      marks,
      selected,
      ferries: parkedFerries,
      corner: { ...corner },
    }),
  );
  $effect(() => surface?.sites.setScene({ layout, palette, fills, marks, tones, selected }));
  $effect(() => surface?.ferries.show(given.ferries ?? [], given.selectedFerry, theme.dark));
  $effect(() => {
    void layout;
    if (pointer) pointer.hovered = [];
  });
</script>

<div class="map-canvas">
  {#key projection}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (an application takes the keys) -->
    <div
      class="map-surface"
      role="application"
      tabindex="0"
      aria-label={label}
      aria-describedby="{id}-help"
      style:cursor={editCursor ?? (pointer?.hovered.length ? 'pointer' : placing || boxing ? 'crosshair' : undefined)}
      data-by-keys={byKeys || undefined}
      onpointermove={() => (byKeys = false)}
      {onkeydown}
      {@attach mount}
    ></div>
  {/key}
  <div class="focus"></div>
  <p id="{id}-help" hidden>{editor?.help ?? KEYBOARD_HELP}</p>
  <p class="visually-hidden" aria-live="polite">{announcement}</p>
  {#if surface && view && pointer}
    <MapEdges {view} {grid} pointer={aim} {credits} {tiled} />
    <TileNotices {surface} {sources} {palette} />
    {@render overlay?.({ surface, view, aim })}
    <MapHover {view} {pointer} {details} />
    {#if zones && pointer.position && pointer.resting && pointer.hovered.length === 0 && !editCursor && !byKeys}
      <ZoneHover {zones} {view} position={pointer.position} at={pointer.resting} />
    {/if}
  {/if}
  <div class="corner stack" bind:clientWidth={corner.width} bind:clientHeight={corner.height}>
    <MapButtons {surface} hasTiles={projection.wraps} onfit={fit} {tools} />
  </div>
</div>

<style>
  .map-canvas {
    position: absolute;
    inset: 0;
    overflow: hidden;
    contain: strict;
  }
  .corner {
    position: absolute;
    top: 0;
    right: 0;
    padding: 10px 10px 0 0;
  }
  /* For the keyboard: a frame, and a cross where Enter acts. */
  .map-surface:is(:focus-visible, [data-by-keys]:focus) + .focus {
    position: absolute;
    inset: 0;
    border: 2px solid var(--accent);
    background:
      linear-gradient(var(--accent) 0 0) center / 15px 1px no-repeat,
      linear-gradient(var(--accent) 0 0) center / 1px 15px no-repeat;
    pointer-events: none;
  }
</style>
