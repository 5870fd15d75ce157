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
const HIT_SLACK_PIXELS = 4;

/** Where the sites go and how large, largest first. It projects once, and lays out once a frame. */
export class SiteLayout {
  private readonly flat: Marker[];
  private shrink = { scale: 0, factor: 1 };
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
    const factor = this.shrinkAt(scale);
    const shifts = visibleCopies(frame, [-1, -Infinity, 1, Infinity], RADIUS_PIXELS.most);
    const markers: Marker[] = [];
    for (const { place, index, x, y, radius } of this.flat) {
      // The largest keep more of their size, since they are the ones to watch.
      const kept = index < 0 ? 1 : Math.max(factor, 0.6 * ((radius - RADIUS_PIXELS.least) / 8));
      const down = Math.round(y * scale - top);
      if (down < -radius || down > height + radius) continue;
      const size = Math.max(RADIUS_PIXELS.dot, Math.round(2 * radius * kept) / 2);
      for (const shift of shifts) {
        const across = Math.round((x + shift) * scale - left);
        if (across >= -radius && across <= width + radius)
          markers.push({ place, index, x: across, y: down, radius: size });
      }
    }
    this.latest = { key, markers };
    return markers;
  }

  /** Markers shrink as they crowd, by the same factor all over the map, so that panning changes no size. */
  private shrinkAt(scale: number): number {
    if (this.shrink.scale !== scale) {
      const counts = new Map<number, number>();
      const perUnit = scale / CROWD_CELL_PIXELS;
      for (const { x, y } of this.flat) {
        const cell = Math.floor(x * perUnit) * 2 ** 26 + Math.floor(y * perUnit);
        counts.set(cell, (counts.get(cell) ?? 0) + 1);
      }
      // How many share a typical marker's cell: the geometric mean over the markers.
      let logs = 0;
      for (const count of counts.values()) logs += count * Math.log(count);
      const crowding = Math.exp(logs / Math.max(1, this.flat.length));
      this.shrink = { scale, factor: Math.max(0.2, Math.min(1, 1.2 / Math.sqrt(crowding))) };
    }
    return this.shrink.factor;
  }
}

/** The markers under a pixel, nearest first. */
export function markersAt(markers: readonly Marker[], x: number, y: number): Marker[] {
  const distance = (marker: Marker): number => Math.sqrt((marker.x - x) ** 2 + (marker.y - y) ** 2);
  return markers
    .filter((marker) => distance(marker) <= marker.radius + HIT_SLACK_PIXELS)
    .sort((a, b) => distance(a) - distance(b));
}
