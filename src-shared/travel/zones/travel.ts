import { InputError } from '../../common/errors';
import type { LatLon } from '../../geo/distance';
import { placesOf } from '../../mission/places';
import type { Mission, Place, Zone } from '../../mission/schema';
import { SteadyLeg, type Leg, type Point } from '../leg';
import type { Berths, Travel, TravelTimes, UnderWay, Unreachable } from '../model';
import { zonedBerths } from './berths';
import type { Anchor } from './chart/anchor';
import type { Chart } from './chart/chart';
import type { Guard } from './chart/guard';
import { chartOf, guardOf } from './charts';
import { Moorings } from './moorings';
import { ZonedTimes } from './times';
import { describeUnreachable, whyUnreachable } from './unreachable';

/** Ferries take the shortest way round the zones. The chart is made only when a way is wanted, not to draw a plan. */
export class ZonedTravel implements Travel {
  readonly knowsPaths = true;
  private readonly places: ReadonlyMap<string | undefined, Place>;
  private readonly knownTimes = new WeakMap<readonly Place[], TravelTimes>();
  private knownChart: Chart | undefined;
  private knownGuard: Guard | undefined;
  private knownMoorings: Moorings | undefined;

  constructor(private readonly mission: Mission) {
    this.places = new Map(placesOf(mission).map((place) => [place.id, place]));
  }

  get chart(): Chart {
    return (this.knownChart ??= chartOf(this.mission));
  }

  seconds(from: Point, to: Point): number {
    return this.leg(from, to).seconds;
  }

  leg(from: Point, to: Point): Leg {
    const way = this.chart.wayBetween(this.anchorOf(from), this.anchorOf(to));
    return this.along([this.berthOf(from), ...way.slice(1, -1), this.berthOf(to)]);
  }

  along(path: readonly Point[]): Leg {
    return new SteadyLeg(path, this.mission.fleet.speed);
  }

  berthOf(point: Point): Point {
    const place = this.placeAt(point);
    const position = place && this.anchorOf(place).position;
    return !position || position === place ? point : { id: point.id, ...position };
  }

  secondsFromLeg({ position }: UnderWay, to: Point): number {
    return this.seconds(position, to);
  }

  slowdownAt(speed: number): number {
    return this.mission.fleet.speed / speed;
  }

  timesAmong(places: readonly Place[]): TravelTimes {
    const times = this.knownTimes.get(places) ?? new ZonedTimes(this.mission, places, this);
    this.knownTimes.set(places, times);
    return times;
  }

  berthsAround(places: readonly Place[]): Berths {
    return zonedBerths(this.mission, places, this);
  }

  isOpen(from: LatLon, to: LatLon): boolean {
    const [start, end] = [this.chart.anchorAt(from), this.chart.anchorAt(to)];
    return start !== undefined && end !== undefined && this.chart.mesh.isClear(start.point, end.point);
  }

  zoneBrokenBy(path: readonly LatLon[]): Zone | undefined {
    const broken = this.guard.zoneBrokenBy(path);
    return broken && this.mission.zones?.find(({ id }) => id === broken.id);
  }

  unreachableAmong(places: readonly Place[]): Unreachable[] {
    const { moorings } = this;
    const stranded = places.filter((place) => !moorings.of(place));
    return stranded.map((place) => whyUnreachable(place, moorings, this.guard));
  }

  anchorOf(point: Point): Anchor {
    const place = this.placeAt(point);
    const anchor = place ? this.moorings.of(place) : this.moorings.near({ lat: point.lat, lon: point.lon });
    if (anchor) return anchor;
    throw new InputError(
      place
        ? describeUnreachable(this.unreachableAmong([place])[0])
        : 'The zones leave no room for a ferry to move in.',
    );
  }

  private get guard(): Guard {
    return (this.knownGuard ??= guardOf(this.mission));
  }

  private get moorings(): Moorings {
    return (this.knownMoorings ??= new Moorings(this.mission, this.chart, () => this.guard));
  }

  /** A point that has a place's id but lies elsewhere is a berth that a planner chose. */
  private placeAt({ id, lat, lon }: Point): Place | undefined {
    const place = this.places.get(id);
    return place?.lat === lat && place.lon === lon ? place : undefined;
  }
}
