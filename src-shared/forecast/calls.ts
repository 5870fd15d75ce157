import { countWhile } from '../common/sorted';
import { timesOf, type FerryStage, type PlannedCall, type FerryRoute } from './ferry-stage';
import type { IndexedStop } from './indexed-route';
import type { Timetable } from './timetable';

/** A call in a ferry's timetable, in real time. */
export interface Call {
  ferry: number;
  routeIndex: number;
  /** The id of a site, or of the base. */
  site: string;
  arrive: number;
  /** When data begins to flow: after the site's overhead. */
  start: number;
  end: number;
  /** `reported`: the log has it as made or missed. `down`: its ferry is down from start to end. */
  status: 'planned' | 'reported' | 'down';
}

export interface CallFilter {
  ferry?: number;
  /** The id of a site, or of the base. */
  site?: string;
  /** The most calls to give for each ferry, earliest first. */
  limit?: number;
}

const DEFAULT_LIMIT = 20_000;

/** The calls that overlap a window, by time of arrival. */
export function callsBetween(timetable: Timetable, from: number, to: number, filter: CallFilter = {}): Call[] {
  const place = filter.site === undefined ? undefined : (timetable.placeIndexes.get(filter.site) ?? -1);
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
export function isAhead(timetable: Timetable, { status, ferry, end }: Call, time: number): boolean {
  return status === 'planned' && (timetable.outageAt(ferry, time)?.to ?? -Infinity) < end;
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

function describeCall(timetable: Timetable, { ferry, routeIndex }: FerryStage, planned: PlannedCall): Call {
  const { ferryRoute, stop, lap } = planned;
  const { arrive, start, end } = timesOf(planned);
  const down = (timetable.outageAt(ferry, start)?.to ?? -Infinity) >= end;
  const status = ferryRoute.cancelled[stop]?.has(lap) ? 'reported' : down ? 'down' : 'planned';
  return {
    ferry,
    routeIndex,
    site: timetable.places[ferryRoute.route.stops[stop].place].id,
    arrive,
    start,
    end,
    status,
  };
}
