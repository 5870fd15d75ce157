import { formatCount, formatObjective, formatRate, formatSpeed } from '../../../common/format';
import { formatIn } from '../../../common/shown-units';
import { hasStartingLevels, peaksFromStart } from '../../../forecast/starting-levels';
import type { PackedWorld } from '../../../geo/world-pack';
import { describeHours, toLocalHours, utcOffsetAt } from '../../../mission/local-hours';
import { hasZones } from '../../../mission/zones';
import { hasCalendar } from '../../../plan/calendar';
import { replayPlan } from '../../../plan/replay';
import { breachWarnings } from '../breaches';
import { routeCaveat } from '../caveat';
import { clockOf } from '../clock';
import { datingOf, exportZone, spellDay, spellDays, type Dating } from '../dates/days';
import { hoursWarnings } from '../dates/hours-warnings';
import { listedSorties } from '../dates/named-sorties';
import { countCalls, isUnderWay, type ExportFerry, type ExportPlan } from '../export-plan';
import { listedLaps } from '../laps';
import type { ExportOptions } from '../options';
import type { Export } from '../output';
import { element, escapeMarkup } from '../text';
import { callsAtBase } from '../timed-sorties';
import { byDay, countRows, daySheet, dayTable, type Day } from './day-sheets';
import { mapKey, mapSvg } from './map';
import { STYLE } from './style';
import { ferrySection, launchTable, type Briefed } from './tables';

/** About a hundred pages. */
const MOST_ROWS = 4000;
const MOST_CALLS_BY_DAY = 200_000;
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

/** On the clocks that the briefing's times are in, as they are when it begins. */
function hoursFacts({ mission, range }: ExportPlan, briefed: Briefed): string[][] {
  const { hours } = mission.fleet;
  if (!hours) return [];
  const { start } = briefed;
  const begins = start === undefined ? undefined : start + 1000 * (range?.begins ?? 0);
  const utcOffset = begins === undefined ? 0 : utcOffsetAt(exportZone(mission, briefed), begins);
  return [
    [begins === undefined ? 'Hours, in UTC' : 'Hours', describeHours(toLocalHours({ ...hours, utcOffset }, utcOffset))],
  ];
}

function overview(exportPlan: ExportPlan, briefed: Briefed): string {
  const { units, speedUnit, linkUnit } = briefed;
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
    ...hoursFacts(exportPlan, briefed),
  ];
  return `<dl>${facts.map(([name, value]) => `<div>${element('dt', name)}${element('dd', value)}</div>`).join('')}</dl>\n`;
}

/** What follows the map. */
interface Contents {
  /** For the line under the title. */
  times: string;
  summary: string;
  omission?: string;
  /** On the first page. */
  table(): string;
  sections(): Iterable<string>;
}

function ferryContents(exportPlan: ExportPlan, briefed: Briefed): Contents {
  const { clock } = briefed;
  const { exportFerries, laps, omission } = listingOf(exportPlan, briefed.laps);
  const isShared = exportPlan.routes.some(({ ferries }) => ferries.length > 1);
  const purpose = isShared
    ? '<p class="muted">These keep ferries that share a route from meeting at a site.</p>\n'
    : '';
  return {
    times: clock.day(0) ? `Starts at ${clock.time(0)} on ${clock.day(0)}` : 'Times count from the start',
    summary: `map, launch times and ${formatCount(exportFerries.length, 'timetable')}`,
    omission,
    table: () => `<h2>Launch times</h2>\n${purpose}${launchTable(exportPlan.exportFerries, briefed)}`,
    *sections() {
      for (const exportFerry of exportFerries) yield* ferrySection(exportFerry, laps, briefed);
    },
  };
}

function dayContents(exportPlan: ExportPlan, days: Day[], briefed: Briefed, dating: Dating): Contents {
  let rows = 0;
  const sheets = days.filter((day, index) => (rows += countRows(day)) <= MOST_ROWS || index === 0);
  const [first, last, lastSheet] = [days[0], days[days.length - 1], sheets[sheets.length - 1]].map(([{ day }]) => day);
  return {
    times: `${spellDays(exportPlan.range ?? { first, last })} · Times in ${dating.zone.name}`,
    summary: `map and ${formatCount(sheets.length, 'day sheet')}`,
    omission:
      sheets.length < days.length
        ? `Day sheets stop after ${spellDay(lastSheet)}, to keep the briefing printable. Export the later dates on their own.`
        : undefined,
    table: () => `<h2>Days with sorties</h2>\n${dayTable(days, briefed, dating)}`,
    *sections() {
      for (const day of sheets) yield* daySheet(day, briefed, dating);
    },
  };
}

/** A plan with a calendar is read by the day, once it has a start. */
function contentsOf(exportPlan: ExportPlan, briefed: Briefed, options: ExportOptions): Contents {
  const { mission, routes } = exportPlan;
  if (!hasCalendar(mission) || options.start === undefined || !routes.every(callsAtBase))
    return ferryContents(exportPlan, briefed);
  const dating = datingOf(mission, options);
  const days = byDay(listedSorties(exportPlan, listedLaps(exportPlan, options, MOST_CALLS_BY_DAY), dating));
  return days.length > 0 ? dayContents(exportPlan, days, briefed, dating) : ferryContents(exportPlan, briefed);
}

function* page(exportPlan: ExportPlan, briefed: Briefed, contents: Contents, world?: PackedWorld): Generator<string> {
  const { mission, plan, exportFerries } = exportPlan;
  const { units } = briefed;
  yield '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n';
  yield `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">\n`;
  yield '<meta name="viewport" content="width=device-width, initial-scale=1">\n';
  yield `${element('title', `${mission.name}: briefing`)}\n<style>${STYLE}</style>\n</head>\n<body>\n`;
  yield `${element('h1', mission.name || 'Mission')}\n<p class="muted">Ferry briefing · ${escapeMarkup(contents.times)}</p>\n`;
  yield overview(exportPlan, briefed);
  const breaches = breachWarnings(exportPlan, units);
  if (breaches.length > 0) {
    yield `<div class="caution"><b>Plan again before a ferry leaves.</b>${breaches.map((breach) => element('p', breach)).join('')}</div>\n`;
  }
  for (const warning of hoursWarnings(exportPlan, briefed)) yield `<p class="caution">${escapeMarkup(warning)}</p>\n`;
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
    yield contents.table();
  }
  for (const note of [...(plan.notes ?? []), contents.omission]) if (note) yield `${element('p', note)}\n`;
  yield* contents.sections();
  yield '</body>\n</html>\n';
}

/** One self-contained page: the map, and then each ferry's timetable or each day's sheet. */
export function briefingExport(exportPlan: ExportPlan, options: ExportOptions, world?: PackedWorld): Export {
  const { mission, groundwork, range } = exportPlan;
  const briefed: Briefed = {
    ...options,
    mission,
    groundwork,
    laps: listedLaps(exportPlan, options, Infinity),
    clock: clockOf(options.start, options.timeZone),
    hasDatedFiles: range !== undefined,
  };
  const contents = contentsOf(exportPlan, briefed, options);
  const { summary, omission } = contents;
  return {
    files: [{ name: 'briefing.html', summary, text: () => page(exportPlan, briefed, contents, world) }],
    warnings: omission ? [omission] : [],
  };
}
