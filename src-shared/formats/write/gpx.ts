import { formatCount, formatDuration } from '../../common/format';
import { sumOf } from '../../common/lists';
import type { LatLon } from '../../geo/distance';
import { placesOf } from '../../mission/places';
import type { Mission, Place } from '../../mission/schema';
import type { Leg } from '../../travel/leg';
import { routeCaveat } from './caveat';
import {
  callsOf,
  countCalls,
  finishTime,
  isFromAfar,
  legsAfter,
  type ExportCall,
  type ExportFerry,
  type ExportPlan,
} from './export-plan';
import { listedLaps } from './laps';
import { Marks } from './marks';
import type { ExportOptions } from './options';
import type { Export, ExportFile } from './output';
import { trafficOf } from './properties';
import { SHORT_NAME_LENGTH, shortNamesOf } from './short-names';
import { degrees, element, utcTime } from './text';

export const PLOTTER_ROUTE_POINTS = 250;

const HEADER =
  '<?xml version="1.0" encoding="UTF-8"?>\n' +
  '<gpx version="1.1" creator="Ferrydeck" xmlns="http://www.topografix.com/GPX/1/1" xmlns:fd="urn:ferrydeck:gpx:1">\n';

interface Settings extends ExportOptions {
  laps: number;
  mission: Mission;
  names?: Map<string, string>;
  marks: Marks;
}

/** The schema fixes the order of a point's children: time, name, cmt, desc, type, extensions. */
function point(tag: string, { lat, lon }: LatLon, children: string): string {
  const east = degrees(lon);
  return `<${tag} lat="${degrees(lat)}" lon="${east === '180' ? '-180' : east}">${children}</${tag}>\n`;
}

function naming({ id }: Place, { names }: Settings): string {
  return names ? element('name', names.get(id) ?? id) + element('cmt', id) : element('name', id);
}

function waypoint(place: Place, settings: Settings): string {
  const traffic = trafficOf(place).map(([field, value]) => element(`fd:${field}`, String(value)));
  const type = element('type', place === settings.mission.base ? 'base' : 'site');
  const extensions = traffic.length > 0 ? `<extensions>${traffic.join('')}</extensions>` : '';
  return point('wpt', place, naming(place, settings) + type + extensions);
}

/** A ferry that stays at one stop has nowhere to repeat or return to. */
function lapsAndReturn({ route }: ExportFerry, { laps }: Settings): { laps: number; returns: boolean } {
  return route.calls.length > 1 && !route.isStay ? { laps, returns: true } : { laps: 1, returns: false };
}

function countPoints(exportFerry: ExportFerry, settings: Settings): number {
  const { laps, returns } = lapsAndReturn(exportFerry, settings);
  const { leadIn, route } = exportFerry;
  const countTurns = (legs: Leg[]): number => sumOf(legs, (leg) => settings.marks.along(leg).length);
  const turns = countTurns(legsAfter(leadIn?.calls ?? [])) + (returns ? laps * countTurns(legsAfter(route.calls)) : 0);
  const ways = settings.marks.before(exportFerry).length + settings.marks.after(exportFerry).length;
  return ways + countCalls([exportFerry], laps) + turns + Number(returns);
}

function* routePoints(exportFerry: ExportFerry, settings: Settings): Generator<string> {
  const { laps, returns } = lapsAndReturn(exportFerry, settings);
  const { start, marks } = settings;
  const turn = (mark: Place): string => point('rtept', mark, naming(mark, settings) + element('type', 'turning-point'));
  const visit = (call: ExportCall, arrive: number, description: string): string => {
    const place = isFromAfar(call) ? marks.ofCall(call) : call.place;
    const time = start === undefined ? '' : element('time', utcTime(start, arrive));
    const type = isFromAfar(call) ? element('type', 'call-point') : '';
    return point('rtept', place, time + naming(place, settings) + element('desc', description) + type);
  };
  yield* marks.before(exportFerry).map(turn);
  for (const call of callsOf(exportFerry, laps)) {
    const { arrive, depart, lap, leg } = call;
    const stay = depart - arrive >= 0.05 ? `Stay ${formatDuration(depart - arrive)}` : 'No stay';
    const phase = lap === 0 && exportFerry.leadIn?.kind === 'launch' ? 'Launch. ' : '';
    yield visit(call, arrive, phase + (returns || lap === 0 ? stay : 'Stay here'));
    if (returns || lap === 0) yield* marks.along(leg).map(turn);
  }
  if (returns) yield visit(exportFerry.route.calls[0], finishTime(exportFerry, laps), 'Back at the first stop');
  yield* marks.after(exportFerry).map(turn);
}

function* ferryFile(exportFerry: ExportFerry, settings: Settings): Generator<string> {
  const { ferry, leadIn, route } = exportFerry;
  const { mission, names, routePoints: limit = Infinity } = settings;
  yield `${HEADER}  <metadata>${element('name', `${mission.name}: ferry ${ferry}`)}${element('desc', routeCaveat(mission))}</metadata>\n`;
  const places = new Set([...(leadIn?.calls ?? []), ...route.calls].map(({ place }) => place));
  for (const place of places) yield `  ${waypoint(place, settings)}`;

  const isSplit = countPoints(exportFerry, settings) > limit;
  const open = (part: number): string => {
    const name = names ? `F${ferry}${isSplit ? `-${part}` : ''}` : `Ferry ${ferry}${isSplit ? ` part ${part}` : ''}`;
    return `  <rte>\n    ${element('name', name)}\n`;
  };
  let [part, count, previous] = [1, 0, ''];
  yield open(part);
  for (const current of routePoints(exportFerry, settings)) {
    if (count === limit) {
      // The next part begins where this one ends, so that no leg is lost.
      yield `  </rte>\n${open(++part)}    ${previous}`;
      count = 1;
    }
    yield `    ${current}`;
    [count, previous] = [count + 1, current];
  }
  yield '  </rte>\n</gpx>\n';
}

function namesClash(places: Place[]): boolean {
  return new Set(places.map(({ id }) => id.slice(0, SHORT_NAME_LENGTH).toUpperCase())).size < places.length;
}

/** GPX 1.1: for each ferry, its places as waypoints and its calls as a route. */
export function gpxExport(exportPlan: ExportPlan, options: ExportOptions): Export {
  const { mission, exportFerries } = exportPlan;
  const marks = new Marks(exportPlan);
  const names = options.shortNames ? shortNamesOf([...placesOf(mission), ...marks.all]) : undefined;
  const settings: Settings = { ...options, laps: listedLaps(exportPlan, options), mission, names, marks };
  const files = exportFerries.map((exportFerry): ExportFile => {
    const points = countPoints(exportFerry, settings);
    const parts = Math.ceil((points - 1) / ((options.routePoints ?? Infinity) - 1));
    return {
      name: `ferry-${exportFerry.ferry}.gpx`,
      calls: () => [...callsOf(exportFerry, 1)],
      summary: `a route of ${formatCount(points, 'point')}${parts > 1 ? `, in ${formatCount(parts, 'part')}` : ''}`,
      text: () => ferryFile(exportFerry, settings),
    };
  });
  const longest = Math.max(...exportFerries.map((exportFerry) => countPoints(exportFerry, settings)));
  const warnings = [
    routeCaveat(mission),
    options.routePoints === undefined &&
      longest > PLOTTER_ROUTE_POINTS &&
      `A route has ${formatCount(longest, 'point')}, and many plotters take ${PLOTTER_ROUTE_POINTS}. Set a limit on route points to split it.`,
    !names &&
      namesClash(placesOf(mission)) &&
      'Some names begin with the same six characters, and some plotters would merge those points. Short names avoid that.',
  ].filter((warning) => warning !== false);
  return { files, warnings: files.length > 0 ? warnings : [] };
}
