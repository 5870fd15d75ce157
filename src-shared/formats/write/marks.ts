import { remembered } from '../../common/remembered';
import type { LatLon } from '../../geo/distance';
import { placesOf } from '../../mission/places';
import type { Place } from '../../mission/schema';
import type { Leg } from '../../travel/leg';
import {
  callsFromAfar,
  leadInLegs,
  legsAfter,
  type ExportCall,
  type ExportFerry,
  type ExportPlan,
} from './export-plan';
import { positionKey } from './groundwork';
import { joiningWays } from './sorties';
import { turnsOn } from './turns';

/** Names for a plan's turning points, and its calls from afar. Plotters merge points by name, so each has its own. */
export class Marks {
  private readonly known = new Map<string, Place>();
  private readonly taken: Set<string>;
  private readonly counts = { T: 0, C: 0 };

  constructor(private readonly exportPlan: ExportPlan) {
    const { mission, routes, exportFerries } = exportPlan;
    this.taken = new Set(placesOf(mission).map(({ id }) => id.toUpperCase()));
    for (const call of callsFromAfar(exportPlan)) this.ofCall(call);
    for (const leg of routes.flatMap(({ calls }) => legsAfter(calls))) this.along(leg);
    for (const leg of exportFerries.flatMap(leadInLegs)) this.along(leg);
    for (const exportFerry of exportFerries) {
      this.before(exportFerry);
      this.after(exportFerry);
    }
  }

  get all(): Place[] {
    return [...this.known.values()];
  }

  ofCall({ point, place }: ExportCall): Place {
    return this.mark('C', point, ` ${place.id}`);
  }

  along(leg: Leg): Place[] {
    return turnsOn(this.exportPlan, leg).map((turn) => this.mark('T', turn));
  }

  /** The start and the turns of a ferry's way to its first call, unless that is straight. */
  before(exportFerry: ExportFerry): Place[] {
    const { out } = joiningWays(this.exportPlan, exportFerry);
    return out.path.length > 2 ? [this.end(out.from), ...this.along(out)] : [];
  }

  /** The turns and the end of its way home from its route's first stop, unless that is straight. */
  after(exportFerry: ExportFerry): Place[] {
    const { back } = joiningWays(this.exportPlan, exportFerry);
    return back.path.length > 2 ? [...this.along(back), this.end(back.to)] : [];
  }

  private end(position: LatLon): Place {
    const { base } = this.exportPlan.mission;
    return base && positionKey(base) === positionKey(position) ? base : this.mark('T', position);
  }

  private mark(letter: 'T' | 'C', { lat, lon }: LatLon, suffix = ''): Place {
    return remembered(this.known, `${letter} ${positionKey({ lat, lon })}${suffix}`, () => {
      let id: string;
      do id = `${letter}${++this.counts[letter]}${suffix}`;
      while (this.taken.has(id.toUpperCase()));
      return { id, lat, lon };
    });
  }
}
