import { formatCount, formatDuration } from '../../common/format';
import { sumOf } from '../../common/lists';
import type { LatLon } from '../../geo/distance';
import { placesOf } from '../../mission/places';
import type { Mission, Place } from '../../mission/schema';
import type { Leg } from '../../travel/leg';
import { routeCaveat } from './caveat';
import { isoDate } from './dates/days';
import { callsOfSortie } from './dates/named-sorties';
import {
  callsOf,
  countCalls,
  finishTime,
  isFromAfar,
  legsAfter,
  type ExportCall,
  type ExportFerry,
  type ExportPlan,
  type NamedSortie,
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

/** What one file holds. */
interface GpxRoute {
  stem: string;
  title: string;
  shortTitle: string;
  places: Place[];
  /** Of its points. */
  count: number;
  points: () => Iterable<string>;
  calls: () => ExportCall[];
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

function turnPoint(mark: Place, settings: Settings): string {
  return point('rtept', mark, naming(mark, settings) + element('type', 'turning-point'));
}

function callPoint(call: ExportCall, seconds: number, description: string, settings: Settings): string {
  const { start, marks } = settings;
  const place = isFromAfar(call) ? marks.ofCall(call) : call.place;
  const time = start === undefined ? '' : element('time', utcTime(start, seconds));
  const type = isFromAfar(call) ? element('type', 'call-point') : '';
  return point('rtept', place, time + naming(place, settings) + element('desc', description) + type);
}

function describeStay({ arrive, depart }: ExportCall): string {
  return depart - arrive >= 0.05 ? `Stay ${formatDuration(depart - arrive)}` : 'No stay';
}

function* lapPoints(exportFerry: ExportFerry, settings: Settings): Generator<string> {
  const { laps, returns } = lapsAndReturn(exportFerry, settings);
  const { marks } = settings;
  const turn = (mark: Place): string => turnPoint(mark, settings);
  yield* marks.before(exportFerry).map(turn);
  for (const call of callsOf(exportFerry, laps)) {
    const goesOn = returns || call.lap === 0;
    const phase = call.lap === 0 && exportFerry.leadIn?.kind === 'launch' ? 'Launch. ' : '';
    yield callPoint(call, call.arrive, phase + (goesOn ? describeStay(call) : 'Stay here'), settings);
    if (goesOn) yield* marks.along(call.leg).map(turn);
  }
  if (returns)
    yield callPoint(exportFerry.route.calls[0], finishTime(exportFerry, laps), 'Back at the first stop', settings);
  yield* marks.after(exportFerry).map(turn);
}

function* sortiePoints({ exportFerry, before, calls, after }: NamedSortie, settings: Settings): Generator<string> {
  const turns = (marks: Place[]): string[] => marks.map((mark) => turnPoint(mark, settings));
  if (before) yield callPoint(before, before.depart, 'Leave', settings);
  yield* turns(before ? settings.marks.along(before.leg) : settings.marks.before(exportFerry));
  for (const call of calls) {
    yield callPoint(call, call.arrive, describeStay(call), settings);
    yield* turns(settings.marks.along(call.leg));
  }
  yield callPoint(after, after.arrive, 'Return', settings);
}

function lapsRoute(exportFerry: ExportFerry, settings: Settings): GpxRoute {
  const { ferry, leadIn, route } = exportFerry;
  return {
    stem: `ferry-${ferry}`,
    title: `Ferry ${ferry}`,
    shortTitle: `F${ferry}`,
    places: [...(leadIn?.calls ?? []), ...route.calls].map(({ place }) => place),
    count: countPoints(exportFerry, settings),
    points: () => lapPoints(exportFerry, settings),
    calls: () => [...callsOf(exportFerry, 1)],
  };
}

function sortieRoute(sortie: NamedSortie, settings: Settings): GpxRoute {
  const { exportFerry, before, calls, name, day, numberInDay } = sortie;
  const { marks } = settings;
  const wayOut = before ? marks.along(before.leg).length + 1 : marks.before(exportFerry).length;
  return {
    stem: name,
    title: name,
    // The month, the day and which sortie, since a plotter keeps one route of each name.
    shortTitle: `${isoDate(day).slice(5).replace('-', '')}F${exportFerry.ferry}${numberInDay > 1 ? `.${numberInDay}` : ''}`,
    places: callsOfSortie(sortie).map(({ place }) => place),
    count: wayOut + sumOf(calls, ({ leg }) => 1 + marks.along(leg).length) + 1,
    points: () => sortiePoints(sortie, settings),
    calls: () => calls,
  };
}

function* routeFile(
  { title, shortTitle, places, count: total, points }: GpxRoute,
  settings: Settings,
): Generator<string> {
  const { mission, names, routePoints: limit = Infinity } = settings;
  yield `${HEADER}  <metadata>${element('name', `${mission.name}: ${title.toLowerCase()}`)}${element('desc', routeCaveat(mission))}</metadata>\n`;
  for (const place of new Set(places)) yield `  ${waypoint(place, settings)}`;

  const isSplit = total > limit;
  const open = (part: number): string => {
    const name = names ? `${shortTitle}${isSplit ? `-${part}` : ''}` : `${title}${isSplit ? ` part ${part}` : ''}`;
    return `  <rte>\n    ${element('name', name)}\n`;
  };
  let [part, count, previous] = [1, 0, ''];
  yield open(part);
  for (const current of points()) {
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

/** GPX 1.1: for each ferry, or each sortie of a range, its places as waypoints and its calls as a route. */
export function gpxExport(exportPlan: ExportPlan, options: ExportOptions): Export {
  const { mission, exportFerries, range } = exportPlan;
  // Those of the whole plan, so that a name means one point in every week's files.
  const marks = new Marks({ ...exportPlan, range: undefined });
  const names = options.shortNames ? shortNamesOf([...placesOf(mission), ...marks.all]) : undefined;
  const settings: Settings = { ...options, laps: listedLaps(exportPlan, options), mission, names, marks };
  const routes = range
    ? range.sorties.map((sortie) => sortieRoute(sortie, settings))
    : exportFerries.map((exportFerry) => lapsRoute(exportFerry, settings));
  const files = routes.map((route): ExportFile => {
    const parts = Math.ceil((route.count - 1) / ((options.routePoints ?? Infinity) - 1));
    return {
      name: `${route.stem}.gpx`,
      calls: route.calls,
      summary: `a route of ${formatCount(route.count, 'point')}${parts > 1 ? `, in ${formatCount(parts, 'part')}` : ''}`,
      text: () => routeFile(route, settings),
    };
  });
  const longest = Math.max(...routes.map(({ count }) => count));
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
