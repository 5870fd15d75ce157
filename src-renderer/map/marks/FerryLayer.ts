import L from 'leaflet';
import { routeColour } from '@shared/plan/route-colours';
import type { Projection } from '../geometry/projection';
import type { MapFerry } from '../types';

const ROW_LENGTH = 5;

/** A badge for each ferry. They are elements, so moving one redraws nothing else. */
export class FerryLayer {
  private readonly badges = new Map<number, { marker: L.Marker; badge: HTMLElement }>();
  private ferries: readonly MapFerry[] = [];

  constructor(
    private readonly map: L.Map,
    private readonly projection: Projection,
  ) {
    map.on('moveend', () => this.place());
  }

  show(ferries: readonly MapFerry[], selected: number | undefined, dark: boolean): void {
    this.ferries = ferries;
    const numbers = new Set(ferries.map(({ number }) => number));
    for (const [number, { marker }] of this.badges) {
      if (!numbers.has(number)) {
        marker.remove();
        this.badges.delete(number);
      }
    }
    const atSpot = new Map<string, number>();
    for (const { number, colour, lat, lon, calling = false, down = false } of ferries) {
      const { badge } = this.badges.get(number) ?? this.add(number);
      // Ferries that wait at one spot stand side by side, in rows.
      const before = atSpot.get(`${lat},${lon}`) ?? 0;
      atSpot.set(`${lat},${lon}`, before + 1);
      badge.style.margin = `${-22 * Math.floor(before / ROW_LENGTH)}px 0 0 ${30 * (before % ROW_LENGTH)}px`;
      badge.style.setProperty('--route', routeColour(colour, dark));
      badge.classList.toggle('calling', calling);
      badge.classList.toggle('down', down);
      badge.classList.toggle('selected', number === selected);
    }
    this.place();
  }

  private add(number: number): { badge: HTMLElement } {
    const badge = document.createElement('span');
    badge.className = 'ferry-badge';
    badge.textContent = `F${number}`;
    badge.dataset.ferry = String(number);
    const icon = L.divIcon({ html: badge, className: '', iconSize: [0, 0] });
    const marker = L.marker([0, 0], { icon, interactive: false, keyboard: false }).addTo(this.map);
    this.badges.set(number, { marker, badge });
    return { badge };
  }

  private place(): void {
    const centre = this.map.getCenter().lng;
    for (const { number, lat, lon } of this.ferries) {
      const turns = this.projection.wraps ? Math.round((centre - lon) / 360) : 0;
      this.badges.get(number)?.marker.setLatLng([lat, lon + 360 * turns]);
    }
  }
}
