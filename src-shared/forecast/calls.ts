import { countWhile } from '../common/sorted';
import type { Place } from '../mission/schema';
import { timesOf, type FerryStage, type Grounding, type PlannedCall, type FerryRoute } from './ferry-stage';
import { UNLOADING } from './groundings';
import type { IndexedStop } from './indexed-route';
import { placeIn } from './roster';
import { groundingAt } from './sorties';
import type { Timetable } from './timetable';

/** A call in a ferry's timetable, in real time. */
export interface Call extends Pick<IndexedStop, 'point' | 'path'> {
  ferry: number;
  routeIndex: number;
  /** The latest id of a site, or of the base. */
  site: string;
  /** That place as it was at the time. */
  place: Place;
  arrive: number;
  /** When data begins to flow: after the site's overhead. */
  start: number;
  end: number;
  /**
   * `reported` or `missed`: the log has it so. `down`: its ferry is down throughout, is still on its way back, or
   * stays at the base.
   */
  status: 'planned' | 'reported' | 'missed' | 'down';
  /** Set if it is `down` because its sortie is not made. */
  grounding?: Grounding;
}

export interface CallFilter {
  ferry?: number;
  /** The id of a site, or of the base. */
  site?: string;
  /** The most calls to give for each ferry, earliest first. */
  limit?: number;
}

const DEFAULT_LIMIT = 20_000;
/** How many of a ferry's calls to look through for one that it will make. */
const MOST_PASSED_OVER = 4000;
const MOST_LOGGED_EARLY = 20;

/** The calls that overlap a window, by time of arrival. */
export function callsBetween(timetable: Timetable, from: number, to: number, filter: CallFilter = {}): Call[] {
  const place = filter.site === undefined ? undefined : (timetable.roster.indexOf(filter.site, Infinity) ?? -1);
  const calls: Call[] = [];
  for (const ferryStages of timetable.ferryStages.values()) {
    const most = calls.length + (filter.limit ?? DEFAULT_LIMIT);
    for (const ferryStage of ferryStages) {
      if ((filter.ferry ?? ferryStage.ferry) !== ferryStage.ferry || ferryStage.from > to || ferryStage.to <= from)
        continue;
      for (const ferryRoute of ferryStage.ferryRoutes) {
        visitPlanned(ferryRoute, from, place, (planned) => {
          const call = describeCall(timetable, ferryStage, planned);
          if (call.arrive > to || call.arrive >= ferryStage.to || calls.length >= most) return false;
          if (call.end >= from) calls.push(call);
          return true;
        });
      }
    }
  }
  return calls.sort((a, b) => a.arrive - b.arrive || a.ferry - b.ferry);
}

/** Whether any of a call is still to be made at a moment. One in which its ferry went down for good is not. */
function isAhead(timetable: Timetable, { status, ferry, end }: Call, time: number): boolean {
  return status === 'planned' && (timetable.outageAt(ferry, time)?.to ?? -Infinity) < end;
}

/** The calls still to be made after a moment, by time of arrival: at least the first `limit` of each ferry's. */
export function callsAhead(
  timetable: Timetable,
  from: number,
  to: number,
  { limit, site, ferry: only }: CallFilter & { limit: number },
): Call[] {
  const calls = (only === undefined ? [...timetable.ferryStages.keys()] : [only]).flatMap((ferry) => {
    const back = timetable.outageAt(ferry, from)?.to ?? from;
    if (back > to) return [];
    for (let most = limit; ; most *= 4) {
      const planned = callsBetween(timetable, back, to, { ferry, site, limit: most });
      const ahead = planned.filter((call) => isAhead(timetable, call, from));
      if (ahead.length >= limit || planned.length < most || most >= MOST_PASSED_OVER) return ahead;
    }
  });
  return calls.sort((a, b) => a.arrive - b.arrive || a.ferry - b.ferry);
}

/** Where a ferry goes next, if the log already has the call that its timetable has it making or heading for. */
export function siteAfterEarlyCall(timetable: Timetable, ferry: number, time: number): string | undefined {
  const calls = callsBetween(timetable, time, Infinity, { ferry, limit: MOST_LOGGED_EARLY });
  const due = calls.filter(({ status }) => status !== 'down');
  if (due.at(0)?.status !== 'reported') return undefined;
  const next = due.find(({ status }) => status !== 'reported');
  return next?.site === due[0].site ? undefined : next?.site;
}

/** A ferry's calls on one route, in order, from the last one to arrive before `time`, for as long as `visit` gives true. */
function visitPlanned(
  ferryRoute: FerryRoute,
  time: number,
  place: number | undefined,
  visit: (call: PlannedCall) => boolean,
): void {
  const { stops, stopsAt, period } = ferryRoute.route;
  const chosen = place === undefined ? undefined : (stopsAt.get(place) ?? []);
  const count = chosen?.length ?? stops.length;
  if (count === 0) return;
  const elapsed = ferryRoute.clock.timetableTime(time) - ferryRoute.origin;
  const first = Math.max(0, Math.min(ferryRoute.laps - 1, Math.ceil((elapsed - stops[0].arrive) / period) - 1));
  const isPast = ({ start, dwell }: IndexedStop): boolean => start + dwell < elapsed - first * period;
  const passed = chosen ? countWhile(chosen, (stop) => isPast(stops[stop])) : countWhile(stops, isPast);
  for (let lap = first, index = Math.max(0, passed - 1); lap < ferryRoute.laps; lap++, index = 0) {
    for (; index < count; index++) if (!visit({ ferryRoute, stop: chosen ? chosen[index] : index, lap })) return;
  }
}

function describeCall(timetable: Timetable, ferryStage: FerryStage, planned: PlannedCall): Call {
  const { ferry, routeIndex, era } = ferryStage;
  const { place, point, path } = planned.ferryRoute.route.stops[planned.stop];
  const { arrive, start, end } = timesOf(planned);
  const status = statusOf(timetable, ferryStage, planned, start, end);
  const site = timetable.roster.nameOf(place);
  const call = { ferry, routeIndex, site, place: placeIn(era, place), point, path, arrive, start, end, status };
  const grounding = status === 'down' && groundingOf(ferryStage, planned);
  return grounding ? { ...call, grounding } : call;
}

/** What keeps a call from being made. The stay that a grounded sortie would have left from is made as planned. */
function groundingOf(ferryStage: FerryStage, { ferryRoute, stop, lap }: PlannedCall): Grounding | undefined {
  const { route, origin } = ferryRoute;
  return groundingAt(ferryStage, origin + lap * route.period + route.stops[stop].arrive - UNLOADING / 2);
}

function statusOf(
  timetable: Timetable,
  ferryStage: FerryStage,
  { ferryRoute, stop, lap }: PlannedCall,
  start: number,
  end: number,
): Call['status'] {
  const { ferry, clock, approaches } = ferryStage;
  if (ferryRoute.cancelled[stop]?.has(lap)) return ferryRoute.made[stop]?.has(lap) ? 'reported' : 'missed';
  if ((timetable.outageAt(ferry, start)?.to ?? -Infinity) >= end) return 'down';
  if (groundingOf(ferryStage, { ferryRoute, stop, lap })) return 'down';
  const isOutOfReach = approaches.some(({ at, idle }) => {
    const absentFrom = timetable.outages.get(ferry)?.findLast(({ to }) => to === at)?.from ?? at;
    const back = clock.realStart(idle.to);
    return absentFrom <= start && start < back && end <= back;
  });
  return isOutOfReach ? 'down' : 'planned';
}
