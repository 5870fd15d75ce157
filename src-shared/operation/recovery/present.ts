import { remembered } from '../../common/remembered';
import type { ForecastEvent } from '../../forecast/events';
import { Forecast } from '../../forecast/forecast';
import { longestPeriod } from '../../forecast/settled';
import type { Stage } from '../../forecast/stage';
import { fingerprintOf } from '../../mission/fingerprint';
import { placesOf } from '../../mission/places';
import type { Mission, Place } from '../../mission/schema';
import { withSites } from '../../mission/with-sites';
import { Shifts } from '../../mission/shifts';
import { ferriesOf } from '../../plan/ferries';
import type { Route } from '../../plan/schema';
import type { Travel, TravelTimes } from '../../travel/model';
import { horizonAt } from '../horizon';
import { OpenTime } from './open-time';
import { starterOf, type Harbour, type Starter } from './starter';

/** An operation at one moment, as the start of a forecast of its own. Trying routes on it needs no replay of the log. */
export class Present {
  /** With the levels and rates of the moment. */
  readonly mission: Mission;
  readonly places: Place[];
  readonly placeIndexes: Map<string, number>;
  readonly starters: Starter[];
  readonly travel: Travel;
  /** The indexes of the places that no ferry can get within reach of. */
  readonly unreachable: ReadonlySet<number>;
  readonly openTime: OpenTime;
  private readonly tables = new Map<string, TravelTimes>();
  private readonly events: ForecastEvent[];
  private readonly aboard: Map<number, number>;

  /** `ferries` are those to be given routes. */
  constructor(
    private readonly past: Forecast,
    readonly at: number,
    ferries = past.ferriesUp(at),
    readonly horizon = horizonAt(past, at),
  ) {
    const [levels, rates] = [past.levelsAt(at), past.ratesAt(at)];
    this.mission = withSites(past.mission, (_, site) => ({ level: levels[site], rate: rates[site] }));
    this.places = placesOf(this.mission);
    this.placeIndexes = past.timetable.placeIndexes;
    this.aboard = past.aboardAt(at);
    this.travel = past.timetable.travel;
    const stranded = new Set(this.travel.unreachableAmong(this.places).map(({ id }) => id));
    this.unreachable = new Set([...this.places.keys()].filter((place) => stranded.has(this.places[place].id)));
    const spares = this.harbour();
    this.starters = ferries.map((ferry) => starterOf(past, ferry, at, spares));
    const { hours } = this.mission.fleet;
    const weather = past.timetable.weather
      .filter(({ to }) => to > at)
      .map(({ from, to }) => ({ from: Math.max(0, from - at), to: to - at }));
    this.openTime = new OpenTime(hours && new Shifts(hours, this.start), weather);
    this.events = [
      ...weather.map(({ from, to }) => ({ type: 'weather' as const, at: from, until: to })),
      ...ferries.flatMap((ferry) => this.outageOf(ferry)),
      ...past.events.flatMap((event) => this.ahead(event)),
    ];
  }

  /** This moment in milliseconds since 1970, unrounded, so that its shifts are exactly the operation's. */
  private get start(): number {
    return this.past.start + 1000 * this.at;
  }

  /** The routes in force and their ferries, with times from this moment. One that only stays at the base is left out. */
  routesInForce(): { routes: Route[]; crew: number[] } {
    const stage = this.past.stageAt(this.at);
    const works = ({ stops }: Route): boolean => stops.some(({ site }) => site !== this.mission.base?.id);
    const crew = ferriesOf(stage).flatMap(({ route, number }) => (works(route) ? stage.ferryNumbers[number - 1] : []));
    return { routes: movedRoutes(stage.routes.filter(works), stage.at - this.at), crew };
  }

  /** A plan's routes, with their times counted from this moment if they are tied to working hours. */
  routesOf(planned: Route[]): Route[] {
    return movedRoutes(planned, -(this.openTime.shifts?.phase ?? 0));
  }

  /** The sites whose calls have been called off, from a lap ago to the horizon, in the order of those calls. */
  calledOff(ferry: number): number[] {
    const { past, at } = this;
    if (!past.timetable.ferryStages.get(ferry)?.some(({ groundings }) => groundings.length > 0)) return [];
    const calls = past.calls(at - longestPeriod(past.stageAt(at).routes), at + this.horizon, { ferry });
    const places = calls.flatMap(({ grounding, site }) => (grounding && this.placeIndexes.get(site)) ?? []);
    return [...new Set(places)].filter((place) => place < this.mission.sites.length);
  }

  /** Routes that call at the same points share one table, which among zones takes a while to make. */
  timesAmong(points: readonly Place[]): TravelTimes {
    return remembered(this.tables, fingerprintOf(points), () => this.travel.timesAmong(points));
  }

  /** What follows from some routes, with time 0 at this moment. */
  forecast(stage: Stage): Forecast {
    const options = { events: this.events, start: this.start, stages: [{ ...stage, at: 0 }] };
    return new Forecast(
      this.mission,
      { routes: [] },
      { ...options, aboard: this.aboard, ways: this.past.timetable.ways },
    );
  }

  private harbour(): Harbour {
    const place = this.sparesAt();
    const [stranded] = this.unreachable.has(place) ? this.travel.unreachableAmong([this.places[place]]) : [];
    const { lat, lon } = stranded ? (stranded.nearest ?? this.places[place]) : this.travel.berthOf(this.places[place]);
    return { place, point: { lat, lon } };
  }

  /** A spare is taken to be where routes begin: at the base, or else at the first stop of the first route. */
  private sparesAt(): number {
    if (this.mission.base) return this.mission.sites.length;
    const first = this.past.stages[0].routes.at(0)?.stops[0].site;
    const place = first === undefined ? undefined : this.past.roster.indexOf(first, 0);
    return place !== undefined && place < this.mission.sites.length ? place : 0;
  }

  private outageOf(ferry: number): ForecastEvent[] {
    return this.past.timetable.outageAt(ferry, this.at) ? [{ type: 'ferry-down', at: 0, ferry }] : [];
  }

  /** An event that is yet to come or to end, in this forecast's time and under its site's present name. */
  private ahead(event: ForecastEvent): ForecastEvent[] {
    const { roster } = this.past;
    if (event.type === 'weather') return [];
    if ((event.type === 'site-down' ? event.until : event.at) <= this.at) return [];
    const at = Math.max(0, event.at - this.at);
    if (!('site' in event)) return [{ ...event, at }];
    const site = roster.latest.places[roster.indexOf(event.site, event.at) ?? -1]?.id;
    if (site === undefined) return [];
    return [event.type === 'site-down' ? { ...event, at, site, until: event.until - this.at } : { ...event, at, site }];
  }
}

function movedRoutes(routes: Route[], seconds: number): Route[] {
  return routes.map((route) => ({ ...route, offsets: route.offsets.map((offset) => offset + seconds) }));
}
