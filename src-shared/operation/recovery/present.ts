import type { ForecastEvent } from '../../forecast/events';
import { Forecast } from '../../forecast/forecast';
import { lastPositionAt } from '../../forecast/positions';
import { longestPeriod } from '../../forecast/settled';
import type { Stage } from '../../forecast/stage';
import type { LatLon } from '../../geo/distance';
import { placesOf } from '../../mission/places';
import type { Mission, Place } from '../../mission/schema';
import { withSites } from '../../mission/with-sites';
import { horizonAt } from '../horizon';
import { instantAt } from '../schema';

/** A ferry as a recovery finds it. Times count from the recovery. */
export interface Starter {
  ferry: number;
  from: LatLon;
  freeAt: number;
  /** When it left the base: 0 or less. */
  leftBase: number;
  /** The place where it is, if it is at one. */
  place?: number;
  /** Seconds of travel to a place. */
  secondsTo: (place: number) => number;
}

/** An operation at one moment, as the start of a forecast of its own. Trying routes on it needs no replay of the log. */
export class Present {
  /** With the levels and rates of the moment. */
  readonly mission: Mission;
  readonly places: Place[];
  readonly placeIndexes: Map<string, number>;
  readonly starters: Starter[];
  readonly horizon: number;
  private readonly events: ForecastEvent[];

  constructor(
    private readonly past: Forecast,
    readonly at: number,
  ) {
    const [levels, rates] = [past.levelsAt(at), past.ratesAt(at)];
    this.mission = withSites(past.mission, (_, site) => ({ level: levels[site], rate: rates[site] }));
    this.places = placesOf(this.mission);
    this.placeIndexes = past.timetable.placeIndexes;
    this.horizon = horizonAt(past, at);
    this.starters = past.ferriesUp(at).map((ferry) => this.starter(ferry));
    this.events = past.events.flatMap((event): ForecastEvent[] => {
      if (event.type !== 'site-down') return event.at > at ? [{ ...event, at: event.at - at }] : [];
      return event.until > at ? [{ ...event, at: Math.max(0, event.at - at), until: event.until - at }] : [];
    });
  }

  seconds(from: number, to: number): number {
    return this.past.timetable.travel.seconds(this.places[from], this.places[to]);
  }

  /** What follows from some routes, with time 0 at this moment. */
  forecast(stage: Stage): Forecast {
    const options = { events: this.events, start: instantAt(this.past, this.at), stages: [{ ...stage, at: 0 }] };
    return new Forecast(this.mission, { routes: [] }, options);
  }

  private starter(ferry: number): Starter {
    const { past, at, places, mission } = this;
    const { timetable } = past;
    const position = lastPositionAt(timetable, ferry, at);
    // A spare is taken to be where routes begin: at the base, or else at the first stop.
    const site = position?.site ?? mission.base?.id ?? past.stages[0].routes.at(0)?.stops[0].site ?? places[0].id;
    const target = this.placeIndexes.get(site) ?? 0;
    const { lat, lon } = position ?? places[target];
    const recent = at - 2 * longestPeriod(past.stageAt(at).routes) - (position?.late ?? 0);
    const atBase = mission.base && past.calls(recent, at, { ferry, site: mission.base.id }).at(-1);
    const starter = {
      ferry,
      from: { lat, lon },
      freeAt: (timetable.ferryStageAt(ferry, at)?.clock.freeAt(at) ?? at) - at,
      leftBase: Math.min(0, (atBase?.end ?? at) - at),
    };

    if (!position?.leg) return { ...starter, place: target, secondsTo: (place) => this.seconds(target, place) };
    const { from, fraction } = position.leg;
    const left = from === undefined ? undefined : this.placeIndexes.get(from);
    const underWay = { position, from: left === undefined ? undefined : places[left], to: places[target], fraction };
    return { ...starter, secondsTo: (place) => timetable.travel.secondsFromLeg(underWay, places[place]) };
  }
}
