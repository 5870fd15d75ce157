import type { Place } from '@shared/mission/schema';
import { visibleCopies, type Frame } from '../geometry/frame';
import type { Projection } from '../geometry/projection';
import type { MapSite } from '../types';

/** A site or the base, where it falls in a frame. */
export interface Marker {
  place: MapSite;
  /** Its place among the sites, or −1 for the base. */
  index: number;
  x: number;
  y: number;
  radius: number;
}

const RADIUS_PIXELS = { least: 6.5, most: 14.5, unrated: 7, base: 9, dot: 1.5 };
const CROWD_CELL_PIXELS = 40;
const KEPT_SIZE = 0.6;
const HIT_SLACK_PIXELS = 4;

/** Where the sites go and how large, largest first. It projects once, and lays out once a frame. */
export class SiteLayout {
  private readonly flat: Marker[];
  private sized?: { scale: number; radii: number[] };
  private latest?: { key: string; markers: Marker[] };

  constructor(projection: Projection, sites: readonly MapSite[], base: Place | undefined) {
    const topRate = sites.reduce((top, { rate = 0 }) => Math.max(top, rate), 0);
    const even = sites.every(({ rate = 0 }) => rate === topRate);
    const { least, most, unrated } = RADIUS_PIXELS;
    const marker = (place: MapSite, index: number, radius: number): Marker => {
      const [x, y] = projection.project(place.lat, place.lon);
      return { place, index, x, y, radius };
    };
    this.flat = sites
      .map((site, index) =>
        marker(site, index, even ? unrated : least + (most - least) * Math.sqrt((site.rate ?? 0) / topRate)),
      )
      .sort((a, b) => b.radius - a.radius);
    if (base) this.flat.unshift(marker(base, -1, RADIUS_PIXELS.base));
  }

  markersIn(frame: Frame): Marker[] {
    const { scale, left, top, width, height } = frame;
    const key = [scale, left, top, width, height].join();
    if (this.latest?.key === key) return this.latest.markers;
    const radii = this.radiiAt(scale);
    const shifts = visibleCopies(frame, [-1, -Infinity, 1, Infinity], RADIUS_PIXELS.most);
    const markers: Marker[] = [];
    this.flat.forEach(({ place, index, x, y }, at) => {
      const radius = radii[at];
      const down = Math.round(y * scale - top);
      if (down < -radius || down > height + radius) return;
      for (const shift of shifts) {
        const across = Math.round((x + shift) * scale - left);
        if (across >= -radius && across <= width + radius) markers.push({ place, index, x: across, y: down, radius });
      }
    });
    this.latest = { key, markers };
    return markers;
  }

  /** Markers shrink as they crowd. It is judged over the whole map, so that panning changes no size. */
  private radiiAt(scale: number): number[] {
    if (this.sized?.scale === scale) return this.sized.radii;
    const perUnit = scale / CROWD_CELL_PIXELS;
    const cells = new Map<number, { count: number }>();
    const homes = this.flat.map(({ x, y }) => {
      const key = Math.floor(x * perUnit) * 2 ** 26 + Math.floor(y * perUnit);
      const cell = cells.get(key) ?? { count: 0 };
      if (cell.count === 0) cells.set(key, cell);
      cell.count++;
      return cell;
    });
    // How many share a typical marker's cell: the geometric mean over the markers.
    let logs = 0;
    for (const { count } of cells.values()) logs += count * Math.log(count);
    const factor = Math.min(1, 1.2 / Math.sqrt(Math.exp(logs / Math.max(1, homes.length))));
    const { least, most, dot } = RADIUS_PIXELS;
    const radii = this.flat.map(({ index, radius }, at) => {
      // The largest keep more of their size, as the ones to watch, and so do outliers, which would be missed.
      const floor = Math.max((radius - least) / (most - least), 1 / Math.sqrt(homes[at].count)) * KEPT_SIZE;
      return index < 0 ? radius : Math.max(dot, Math.round(2 * radius * Math.max(factor, floor)) / 2);
    });
    this.sized = { scale, radii };
    return radii;
  }
}

/** The markers under a pixel, nearest first. */
export function markersAt(markers: readonly Marker[], x: number, y: number): Marker[] {
  const distance = (marker: Marker): number => Math.sqrt((marker.x - x) ** 2 + (marker.y - y) ** 2);
  return markers
    .filter((marker) => distance(marker) <= marker.radius + HIT_SLACK_PIXELS)
    .sort((a, b) => distance(a) - distance(b));
}
