import { formatCount, formatObjective, formatRate, formatSpeed } from '../../../common/format';
import type { PackedWorld } from '../../../geo/world-pack';
import { clockOf } from '../clock';
import { listedLaps } from '../laps';
import type { ExportOptions } from '../options';
import { STRAIGHT_LINES, type Export } from '../output';
import { countCalls, type Itinerary, type Schedule } from '../schedule';
import { element } from '../text';
import { mapSvg } from './map';
import { STYLE } from './style';
import { ferrySection, launchTable, type Briefed } from './tables';

/** About a hundred pages. */
const MOST_ROWS = 4000;
const MAP_CREDIT =
  'Not for navigation. Scale true at the centre. Coasts © OpenStreetMap contributors; lakes and borders, Natural Earth.';

/** Whose timetables are listed, and for how many laps. */
interface Listing {
  itineraries: Itinerary[];
  laps: number;
  omission?: string;
}

function listingOf({ itineraries }: Schedule, laps: number): Listing {
  if (countCalls(itineraries, laps) <= MOST_ROWS) return { itineraries, laps };
  const rest = 'The CSV timetable has every call.';
  const leaders = itineraries.filter(({ ferry, lap, catchUp }) => catchUp || ferry === lap.ferries[0]);
  if (countCalls(itineraries, 1) > MOST_ROWS && leaders.length < itineraries.length) {
    const omission = `Each route is listed for one lap of its first ferry. The others follow by their launch times. ${rest}`;
    return { itineraries: leaders, laps: 1, omission };
  }
  return { itineraries, laps: 1, omission: laps > 1 ? `Only the first lap is listed. ${rest}` : undefined };
}

function overview({ mission, plan, itineraries }: Schedule, { units }: Briefed): string {
  const { speed, linkRate } = mission.fleet;
  const facts = [
    ['Sites', mission.sites.length.toLocaleString('en-US')],
    ['Ferries', String(itineraries.length)],
    ['Speed', formatSpeed(speed, units)],
    ...(linkRate === undefined ? [] : [['Link', formatRate(linkRate)]]),
    [
      mission.objective === 'fill' ? 'Fullest buffer' : 'Largest buffer',
      formatObjective(plan.objective, mission.objective),
    ],
  ];
  return `<dl>${facts.map(([name, value]) => `<div>${element('dt', name)}${element('dd', value)}</div>`).join('')}</dl>\n`;
}

function* page(schedule: Schedule, briefed: Briefed, listing: Listing, world?: PackedWorld): Generator<string> {
  const { mission, plan, itineraries } = schedule;
  const { clock, units } = briefed;
  const timeZero = clock.day(0) ? `Starts at ${clock.time(0)} on ${clock.day(0)}` : 'Times count from the start';
  yield '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n';
  yield `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">\n`;
  yield '<meta name="viewport" content="width=device-width, initial-scale=1">\n';
  yield `${element('title', `${mission.name}: briefing`)}\n<style>${STYLE}</style>\n</head>\n<body>\n`;
  yield `${element('h1', mission.name || 'Mission')}\n<p class="muted">Ferry briefing · ${timeZero}</p>\n`;
  yield overview(schedule, briefed);
  const map = mapSvg(schedule, units, world);
  if (map) yield `<figure>${map}${world ? element('figcaption', MAP_CREDIT) : ''}</figure>\n`;
  if (itineraries.length === 0) {
    yield '<p>The plan has no routes.</p>\n';
  } else {
    yield `<p class="caution">${STRAIGHT_LINES} Times allow nothing for wind, current, climbing or turning.</p>\n`;
    yield '<h2>Launch times</h2>\n';
    if (schedule.laps.some(({ ferries }) => ferries.length > 1)) {
      yield '<p class="muted">These keep ferries that share a route from meeting at a site.</p>\n';
    }
    yield launchTable(itineraries, briefed);
  }
  for (const note of [...(plan.notes ?? []), listing.omission]) if (note) yield `${element('p', note)}\n`;
  for (const itinerary of listing.itineraries) yield* ferrySection(itinerary, listing.laps, briefed);
  yield '</body>\n</html>\n';
}

/** One self-contained page: the map, the launch times and each ferry's timetable. */
export function briefingExport(schedule: Schedule, options: ExportOptions, world?: PackedWorld): Export {
  const { units, coordinates, start, timeZone } = options;
  const laps = listedLaps(schedule, options, Infinity);
  const briefed: Briefed = { mission: schedule.mission, laps, clock: clockOf(start, timeZone), units, coordinates };
  const listing = listingOf(schedule, laps);
  const summary = `map, launch times and ${formatCount(listing.itineraries.length, 'timetable')}`;
  return {
    files: [{ name: 'briefing.html', summary, text: () => page(schedule, briefed, listing, world) }],
    warnings: listing.omission ? [listing.omission] : [],
  };
}
