import { formatCount, formatObjective, formatRate, formatSpeed } from '../../../common/format';
import { formatIn } from '../../../common/shown-units';
import { hasStartingLevels, peaksFromStart } from '../../../forecast/starting-levels';
import type { PackedWorld } from '../../../geo/world-pack';
import { hasZones } from '../../../mission/zones';
import { replayPlan } from '../../../plan/replay';
import { breachWarnings } from '../breaches';
import { routeCaveat } from '../caveat';
import { clockOf } from '../clock';
import { countCalls, isUnderWay, type ExportFerry, type ExportPlan } from '../export-plan';
import { listedLaps } from '../laps';
import type { ExportOptions } from '../options';
import type { Export } from '../output';
import { element } from '../text';
import { mapKey, mapSvg } from './map';
import { STYLE } from './style';
import { ferrySection, launchTable, type Briefed } from './tables';

/** About a hundred pages. */
const MOST_ROWS = 4000;
const MAP_CREDIT =
  'Not for navigation. Scale true at the centre. Coasts © OpenStreetMap contributors; lakes and borders, Natural Earth.';

/** Whose timetables are listed, and for how many laps. */
interface Listing {
  exportFerries: ExportFerry[];
  laps: number;
  omission?: string;
}

function listingOf({ exportFerries }: ExportPlan, laps: number): Listing {
  if (countCalls(exportFerries, laps) <= MOST_ROWS) return { exportFerries, laps };
  const rest = 'The CSV timetable has every call.';
  const leaders = exportFerries.filter((one) => isUnderWay(one) || one.ferry === one.route.ferries[0]);
  if (countCalls(exportFerries, 1) > MOST_ROWS && leaders.length < exportFerries.length) {
    const omission = `Each route is listed for one lap of its first ferry. The others follow by their launch times. ${rest}`;
    return { exportFerries: leaders, laps: 1, omission };
  }
  return { exportFerries, laps: 1, omission: laps > 1 ? `Only the first lap is listed. ${rest}` : undefined };
}

function peakFacts({ mission, plan, exportFerries }: ExportPlan): string[][] {
  const title = mission.objective === 'fill' ? 'Fullest buffer' : 'Largest buffer';
  const objective = formatObjective(plan.objective, mission.objective);
  // Ferries that are under way already have left the starting levels behind.
  if (!hasStartingLevels(mission) || exportFerries.some(isUnderWay)) return [[title, objective]];
  const settled = replayPlan(mission, plan.routes);
  const fromStart = peaksFromStart(mission, plan, settled);
  if (fromStart.objective === settled.objective) return [[title, objective]];
  return [
    [title, formatObjective(fromStart.objective, mission.objective)],
    ['With no backlog', objective],
  ];
}

function overview(exportPlan: ExportPlan, { units, speedUnit, linkUnit }: Briefed): string {
  const { mission, exportFerries } = exportPlan;
  const { speed, linkRate } = mission.fleet;
  const facts = [
    ['Sites', mission.sites.length.toLocaleString('en-US')],
    ['Ferries', String(exportFerries.length)],
    ['Speed', speedUnit ? formatIn('speed', speed, speedUnit) : formatSpeed(speed, units)],
    ...(linkRate === undefined
      ? []
      : [['Link', linkUnit ? formatIn('rate', linkRate, linkUnit) : formatRate(linkRate)]]),
    ...peakFacts(exportPlan),
  ];
  return `<dl>${facts.map(([name, value]) => `<div>${element('dt', name)}${element('dd', value)}</div>`).join('')}</dl>\n`;
}

function* page(exportPlan: ExportPlan, briefed: Briefed, listing: Listing, world?: PackedWorld): Generator<string> {
  const { mission, plan, exportFerries } = exportPlan;
  const { clock, units } = briefed;
  const timeZero = clock.day(0) ? `Starts at ${clock.time(0)} on ${clock.day(0)}` : 'Times count from the start';
  yield '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n';
  yield `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">\n`;
  yield '<meta name="viewport" content="width=device-width, initial-scale=1">\n';
  yield `${element('title', `${mission.name}: briefing`)}\n<style>${STYLE}</style>\n</head>\n<body>\n`;
  yield `${element('h1', mission.name || 'Mission')}\n<p class="muted">Ferry briefing · ${timeZero}</p>\n`;
  yield overview(exportPlan, briefed);
  const breaches = breachWarnings(exportPlan, units);
  if (breaches.length > 0) {
    yield `<div class="caution"><b>Plan again before a ferry leaves.</b>${breaches.map((breach) => element('p', breach)).join('')}</div>\n`;
  }
  const caption = [...mapKey(exportPlan, units), ...(world ? [MAP_CREDIT] : [])].join(' ');
  const map = mapSvg(exportPlan, units, world);
  if (map) yield `<figure>${map}${caption && element('figcaption', caption)}</figure>\n`;
  if (exportFerries.length === 0) {
    yield '<p>The plan has no routes.</p>\n';
  } else {
    yield `<p class="caution">${routeCaveat(mission)} Times allow nothing for wind, current, climbing or turning.</p>\n`;
    if (hasZones(mission)) {
      yield '<p class="muted">Legs are measured along the ways on the map. The GPX and autopilot files have their turning points.</p>\n';
    }
    yield '<h2>Launch times</h2>\n';
    if (exportPlan.routes.some(({ ferries }) => ferries.length > 1)) {
      yield '<p class="muted">These keep ferries that share a route from meeting at a site.</p>\n';
    }
    yield launchTable(exportFerries, briefed);
  }
  for (const note of [...(plan.notes ?? []), listing.omission]) if (note) yield `${element('p', note)}\n`;
  for (const exportFerry of listing.exportFerries) yield* ferrySection(exportFerry, listing.laps, briefed);
  yield '</body>\n</html>\n';
}

/** One self-contained page: the map, the launch times and each ferry's timetable. */
export function briefingExport(exportPlan: ExportPlan, options: ExportOptions, world?: PackedWorld): Export {
  const { start, timeZone } = options;
  const laps = listedLaps(exportPlan, options, Infinity);
  const briefed: Briefed = {
    ...options,
    mission: exportPlan.mission,
    groundwork: exportPlan.groundwork,
    laps,
    clock: clockOf(start, timeZone),
  };
  const listing = listingOf(exportPlan, laps);
  const summary = `map, launch times and ${formatCount(listing.exportFerries.length, 'timetable')}`;
  return {
    files: [{ name: 'briefing.html', summary, text: () => page(exportPlan, briefed, listing, world) }],
    warnings: listing.omission ? [listing.omission] : [],
  };
}
