import { append } from '../../common/lists';
import { STEPS_IN_A_METRE } from '../../geo/decimetres';
import type { LatLon } from '../../geo/distance';
import { placesOf, reachOf } from '../../mission/places';
import type { Mission, Place } from '../../mission/schema';
import { needsVisits } from '../../mission/traffic';
import type { Anchor } from './chart/anchor';
import type { Chart } from './chart/chart';
import { WIDEST_MARGIN } from './chart/free-space';
import { triangleOf } from './chart/mesh';
import type { Guard } from './chart/guard';

/** A berth may be this far from free space, in metres. In a corner, the margin is wider than along an edge. */
const LONGEST_LEAD = 4 * WIDEST_MARGIN;

/** Where on a chart each of a mission's places is served from, unless a planner chooses better. */
export class Moorings {
  /** The basin that the ferries work in: the one that serves the base and the most sites. */
  readonly basin: number | undefined;
  private readonly known = new Map<string, Anchor | undefined>();

  constructor(
    private readonly mission: Mission,
    private readonly chart: Chart,
    private readonly guard: () => Guard,
  ) {
    const { sites, base } = mission;
    const served = sites.filter(needsVisits);
    const voters = new Map<number, Place[]>();
    for (const place of served.length > 0 || base ? [...served, ...(base ? [base] : [])] : placesOf(mission)) {
      for (const basin of this.basinsServing(place)) append(voters, basin, place);
    }
    // A base in a pond is the odd one out, and is reported as such, unless as many sites are with it.
    const votes = (places: Place[]): number => places.length + (places.at(-1) === base ? 0.5 : 0);
    const [chosen] = [...voters].sort(([, a], [, b]) => votes(b) - votes(a));
    this.basin = chosen ? chosen[0] : chart.anchorNear(placesOf(mission)[0] ?? { lat: 0, lon: 0 })?.basin;
  }

  /** The place itself, or else the nearest point that ferries can get to. Undefined if that is beyond its reach. */
  of(place: Place): Anchor | undefined {
    if (!this.known.has(place.id)) this.known.set(place.id, this.inBasin(place, this.basin));
    return this.known.get(place.id);
  }

  /** For any position. If it is outside the ferries' basin, its lead is the shortest way in. */
  near(position: LatLon): Anchor | undefined {
    return this.chart.anchorNear(position, this.basin);
  }

  private inBasin(place: Place, basin: number | undefined): Anchor | undefined {
    const anchor = this.chart.anchorNear(place, basin);
    if (!anchor || anchor.leadMetres === 0) return anchor;
    if (anchor.leadMetres <= reachOf(this.mission, place)) return anchor.atEntry();
    // Free space keeps a few metres more than the clearance. A place within those is still fit to call at.
    const isFit = anchor.leadMetres <= LONGEST_LEAD && !this.guard().zoneBrokenBy([place, anchor.entry]);
    return isFit ? anchor : undefined;
  }

  private basinsServing(place: Place): number[] {
    const { chart } = this;
    const reach = reachOf(this.mission, place);
    const own = chart.anchorAt(place);
    if (own && reach === 0) return [own.basin];
    const walls = chart.mesh.wallsNear(chart.pointOf(place), 1.01 * Math.max(reach, LONGEST_LEAD) * STEPS_IN_A_METRE);
    const basins = new Set(walls.map((wall) => chart.mesh.basinOf[triangleOf(wall)]));
    if (own) basins.add(own.basin);
    return [...basins].filter((basin) => this.inBasin(place, basin));
  }
}
