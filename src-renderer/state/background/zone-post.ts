import { isRecord } from '@shared/common/json';
import type { Mission, Zone } from '@shared/mission/schema';

/** A mission on its way to a worker that has most of its zones already. */
interface Parcel {
  withoutZones: Mission;
  keys: number[];
  added: Map<number, Zone>;
  dropped: number[];
}

/** The open mission's zones, a plan's, and those before the last edits to them. */
const LISTS_KEPT = 4;

function isMissionWithZones(value: unknown): value is Mission & { zones: Zone[] } {
  return isRecord(value) && value.format === 'ferrydeck-mission' && Array.isArray(value.zones);
}

function isParcel(value: unknown): value is Parcel {
  return isRecord(value) && 'withoutZones' in value;
}

/** Sends each zone once: copying all of them at every edit would stall the window. Parcels must be opened in order. */
export class ZoneSender {
  private readonly keys = new Map<Zone, number>();
  private lists: Zone[][] = [];
  private nextKey = 0;

  /** Anything but a mission with zones goes as it is. */
  pack(value: unknown): unknown {
    if (!isMissionWithZones(value)) return value;
    const { zones, ...withoutZones } = value;
    this.lists = [...this.lists.filter((list) => list !== zones), zones].slice(-LISTS_KEPT);
    const wanted = new Set(this.lists.flat());
    const parcel: Parcel = { withoutZones, keys: [], added: new Map(), dropped: [] };
    for (const [zone, key] of this.keys) {
      if (wanted.has(zone)) continue;
      this.keys.delete(zone);
      parcel.dropped.push(key);
    }
    for (const zone of zones) {
      const key = this.keys.get(zone) ?? this.nextKey++;
      if (!this.keys.has(zone)) parcel.added.set(key, zone);
      this.keys.set(zone, key);
      parcel.keys.push(key);
    }
    return parcel;
  }
}

/** The worker's side. A zone stays the same object, so what is remembered about it is found again at once. */
export class ZoneReceiver {
  private readonly zones = new Map<number, Zone>();

  unpack(value: unknown): unknown {
    if (!isParcel(value)) return value;
    for (const key of value.dropped) this.zones.delete(key);
    for (const [key, zone] of value.added) this.zones.set(key, zone);
    return { ...value.withoutZones, zones: value.keys.map((key) => this.zones.get(key)) };
  }
}
