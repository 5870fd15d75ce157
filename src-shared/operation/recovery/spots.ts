import { append } from '../../common/lists';
import { geodesicMetres, type LatLon } from '../../geo/distance';
import { reachOf } from '../../mission/places';
import type { Place } from '../../mission/schema';
import { hasZones } from '../../mission/zones';
import { stopFieldsFor } from '../../plan/legs';
import type { Route, Stop } from '../../plan/schema';
import type { Present } from './present';

/**
 * The points that a recovery into some routes moves between, by index. The first are where the starters set out. A place
 * on those routes is served from the points that they chose for it, and any other from its berth.
 */
export class Spots {
  private readonly points: Place[];
  private readonly choices = new Map<number, number[]>();
  private readonly ofCallPoint = new Map<LatLon, number>();
  private readonly waysOut: number[];
  private readonly hasZones: boolean;
  private readonly times: { seconds(from: number, to: number): number };

  /** Among zones, times come from a table unless they are to be `exact`: a way is too slow to find in each trial. */
  constructor(
    private readonly present: Present,
    routes: readonly Route[],
    exact = false,
  ) {
    const { travel, places, starters } = present;
    this.points = starters.map(({ from, wayOut }) => ({ id: '', ...(wayOut.at(-1) ?? from) }));
    this.waysOut = starters.map(({ from, wayOut }) => travel.along([from, ...wayOut]).seconds);
    this.hasZones = hasZones(present.mission);

    const called = new Map<number, LatLon[]>();
    for (const stop of routes.flatMap(({ stops }) => stops)) append(called, this.placeOf(stop), this.pointOf(stop));
    places.forEach((place, index) => {
      const points = called.get(index) ?? (present.unreachable.has(index) ? [] : [travel.berthOf(place)]);
      for (const point of points) this.add(index, point);
    });

    const { points } = this;
    if (!this.hasZones) this.times = { seconds: (from, to) => travel.seconds(points[from], points[to]) };
    else if (!exact) this.times = present.timesAmong(points);
    else this.times = { seconds: (from, to) => travel.seconds(this.positionOf(from), this.positionOf(to)) };
  }

  seconds(from: number, to: number): number {
    const starter = this.hasZones ? undefined : this.present.starters.at(from);
    if (!starter) return this.times.seconds(from, to);
    return from === to ? 0 : starter.secondsTo(this.points[to]);
  }

  /** What a starter needs to get out of any zone, and so to its own spot. */
  secondsOut(starter: number): number {
    return this.waysOut[starter];
  }

  /** Where a stop of the routes is made. */
  of(stop: Stop): number {
    const spot = this.ofCallPoint.get(this.pointOf(stop));
    if (spot === undefined) throw new Error(`The routes do not call at ${stop.site}`);
    return spot;
  }

  /** Where a ferry at `from` can soonest call at a place: where it is, if that is within reach. */
  nearestAt(place: number, from: number): number {
    const { mission, places } = this.present;
    const reach = reachOf(mission, places[place]);
    if (reach > 0 && geodesicMetres(this.points[from], places[place]) <= reach) return from;
    const choices = this.choices.get(place);
    if (!choices) throw new Error(`No ferry can reach ${places[place].id}`);
    return choices.reduce((nearest, spot) => (this.seconds(from, spot) < this.seconds(from, nearest) ? spot : nearest));
  }

  /** The start of a stop for a call at a place from a spot. */
  callFrom(spot: number, place: number): Pick<Stop, 'site' | 'at'> {
    const called = this.present.places[place];
    return { site: called.id, ...stopFieldsFor(called, { path: [this.points[spot]] }) };
  }

  placeOf({ site }: Stop): number {
    return this.present.placeIndexes.get(site) ?? 0;
  }

  /** Without its id, which would make it stand for its place's berth. */
  private positionOf(spot: number): LatLon {
    return { lat: this.points[spot].lat, lon: this.points[spot].lon };
  }

  private pointOf(stop: Stop): LatLon {
    return stop.at ?? this.present.places[this.placeOf(stop)];
  }

  private add(place: number, point: LatLon): void {
    const { points } = this;
    const { lat, lon } = point;
    let spot = this.choices.get(place)?.find((other) => points[other].lat === lat && points[other].lon === lon);
    if (spot === undefined) {
      spot = points.push({ id: this.present.places[place].id, lat, lon }) - 1;
      append(this.choices, place, spot);
    }
    this.ofCallPoint.set(point, spot);
  }
}
