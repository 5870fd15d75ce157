import { wrapLongitude, type LatLon } from '@shared/geo/distance';
import L from 'leaflet';
import { boxOfPlaces, type Frame } from './geometry/frame';
import { nearestCopy, type Projection } from './geometry/projection';
import { crsOf, frameOf } from './layers/view';
import { WorkerLayer } from './layers/WorkerLayer';
import type { LineScene } from './lines/scene';
import { FerryLayer } from './marks/FerryLayer';
import { LABEL_FONT, LabelLayer } from './marks/LabelLayer';
import { SiteLayer } from './marks/SiteLayer';
import { TileLayers } from './tiles/TileLayers';
import type { WorldScene } from './world/worker';
import type { ZoneScene } from './zones/scene';

const ZOOM = { least: 0, most: 20, onePlace: 11, tightestFit: 17, step: 0.125 };
const FIT_PADDING_PIXELS = { x: 76, y: 40 };
/** An area narrower than this is too small to work on, and is shown at about four times the size. */
const LEAST_AREA_PIXELS = 50;
/** Among Leaflet's panes, of which tiles are at 200 and the ferries at 600. */
const DEPTH = { world: 100, zones: 250, lines: 300, sites: 400, labels: 500 };

// Every map shares these, so that a second one finds the coasts already unpacked.
const worldWorker = new Worker(new URL('./world/worker.ts', import.meta.url), { type: 'module' });
const lineWorker = new Worker(new URL('./lines/worker.ts', import.meta.url), { type: 'module' });
let zoneWorker: Worker | undefined;

/** A Leaflet map in one projection, with its layers. */
export class MapSurface {
  readonly map: L.Map;
  readonly world: WorkerLayer<WorldScene>;
  readonly tiles: TileLayers;
  readonly lines: WorkerLayer<LineScene>;
  readonly labels: LabelLayer;
  readonly sites: SiteLayer;
  readonly ferries: FerryLayer;
  private zones?: WorkerLayer<ZoneScene>;
  /** What was last fitted, for as long as the operator leaves the view alone: a resize fits it again. */
  private fitted?: readonly LatLon[];
  private readonly resizes = new ResizeObserver(() => {
    const { fitted } = this;
    this.map.invalidateSize({ animate: false });
    if (fitted) this.fit(fitted);
  });

  constructor(
    container: HTMLElement,
    readonly projection: Projection,
  ) {
    const map = L.map(container, {
      crs: crsOf(projection),
      center: [0, 0],
      zoom: ZOOM.least,
      minZoom: ZOOM.least,
      maxZoom: ZOOM.most,
      zoomSnap: ZOOM.step,
      zoomAnimation: !matchMedia('(prefers-reduced-motion: reduce)').matches,
      wheelPxPerZoomLevel: 90,
      zoomControl: false,
      attributionControl: false,
      boxZoom: false,
      doubleClickZoom: false,
      keyboard: false,
      trackResize: false,
      fadeAnimation: false,
    });
    this.map = map;
    this.world = new WorkerLayer(map, projection, 'world', DEPTH.world, worldWorker);
    this.tiles = new TileLayers(map);
    this.lines = new WorkerLayer(map, projection, 'lines', DEPTH.lines, lineWorker);
    this.labels = new LabelLayer(map, projection, 'labels', DEPTH.labels);
    this.sites = new SiteLayer(map, projection, 'sites', DEPTH.sites);
    this.ferries = new FerryLayer(map, projection);
    map.on('movestart', () => this.holdView());
    this.resizes.observe(container);
    void document.fonts.load(LABEL_FONT).then(() => this.labels.repaint());
  }

  get view(): Frame {
    return frameOf(this.map, this.projection);
  }

  /** A map that never has a zone never pays for the layer. */
  showZones(scene: ZoneScene): void {
    if (!this.zones && scene.zones.length === 0) return;
    zoneWorker ??= new Worker(new URL('./zones/worker.ts', import.meta.url), { type: 'module' });
    this.zones ??= new WorkerLayer(this.map, this.projection, 'zones', DEPTH.zones, zoneWorker);
    this.zones.setScene(scene);
  }

  positionAt(x: number, y: number): LatLon {
    const { lat, lng } = this.map.containerPointToLatLng([x, y]);
    return { lat, lon: wrapLongitude(lng) };
  }

  /** The position that lies so many pixels from another. */
  shift({ lat, lon }: LatLon, dx: number, dy: number): LatLon {
    const scale = 256 * 2 ** this.map.getZoom();
    const [x, y] = this.projection.project(lat, lon);
    return this.projection.unproject(x + dx / scale, y + dy / scale);
  }

  /** Where a position falls in the view, in the copy of the world nearest its middle. */
  pointOf({ lat, lon }: LatLon): L.Point {
    const { scale, left, top, width } = this.view;
    const [x, y] = this.projection.project(lat, lon);
    return L.point(nearestCopy(this.projection, x, (left + width / 2) / scale) * scale - left, y * scale - top);
  }

  /** Shows all of the places, or the whole world if there are none. */
  fit(places: readonly LatLon[]): void {
    const { map, projection } = this;
    const [left, top, right, bottom] = places.length > 0 ? boxOfPlaces(projection, places) : [0.1, 0.25, 0.9, 0.7];
    const room = map.getSize().subtract([2 * FIT_PADDING_PIXELS.x, 2 * FIT_PADDING_PIXELS.y]);
    const scale = Math.min(Math.max(40, room.x) / (right - left), Math.max(40, room.y) / (bottom - top));
    const step = map.options.zoomSnap ?? 1;
    const zoom = scale === Infinity ? ZOOM.onePlace : Math.floor(Math.log2(scale / 256) / step) * step;
    const { lat, lon } = projection.unproject((left + right) / 2, (top + bottom) / 2);
    map.setView([lat, lon], Math.min(ZOOM.tightestFit, zoom), { animate: false });
    this.fitted = places;
  }

  /** Moves as little as it takes to have the places in view. */
  reveal(places: readonly LatLon[]): void {
    if (places.every((place) => this.shows(place))) return;
    if (places.length > 1) this.fit(places);
    else this.map.panBy(this.pointOf(places[0]).subtract(this.map.getSize().divideBy(2)));
  }

  /** The same for the box between two corners, which is also brought close enough to work on. */
  revealArea(corners: readonly LatLon[]): void {
    const [left, top, right, bottom] = boxOfPlaces(this.projection, corners);
    const pixels = Math.max(right - left, bottom - top) * this.view.scale;
    if (pixels >= LEAST_AREA_PIXELS) return this.reveal(corners);
    const { lat, lon } = this.projection.unproject((left + right) / 2, (top + bottom) / 2);
    const zoom = this.map.getZoom() + Math.log2((4 * LEAST_AREA_PIXELS) / pixels);
    this.map.setView([lat, lon], Math.min(ZOOM.most, zoom), { animate: false });
  }

  /** After some places have moved or gone: fits them all again if the view was fitted or is empty, or else shows those. */
  follow(places: readonly LatLon[], moved: readonly LatLon[]): void {
    if (places.length === 0) return;
    if (this.fitted || !places.some((place) => this.shows(place))) this.fit(places);
    else this.reveal(moved);
  }

  private shows(place: LatLon): boolean {
    return L.bounds([20, 20], this.map.getSize().subtract([20, 20])).contains(this.pointOf(place));
  }

  /** Keeps the view as it is when the map is resized. */
  holdView(): void {
    this.fitted = undefined;
  }

  /** Tiles are sharp only at whole zoom levels. */
  setWholeZooms(whole: boolean): void {
    this.map.options.zoomSnap = whole ? 1 : ZOOM.step;
    if (whole && this.map.getZoom() % 1) this.map.setZoom(Math.floor(this.map.getZoom()), { animate: false });
  }

  destroy(): void {
    this.resizes.disconnect();
    // Leaflet ends a zoom from a timer that outlives the map, unless it finds no zoom under way.
    Object.assign(this.map, { _animatingZoom: false }).remove();
  }
}
